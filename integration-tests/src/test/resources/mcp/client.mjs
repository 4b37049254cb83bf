// Drives the demo with the official TypeScript client, and prints one line for each thing that it finds.
// With the argument "true" that is the current client, which asks for the revision 2026-07-28 first.
const current = process.argv[2] === 'true';
const { Client } = await import(current ? '@modelcontextprotocol/client' : '@modelcontextprotocol/sdk/client/index.js');
const { StdioClientTransport } = await import(current ? '@modelcontextprotocol/client/stdio' : '@modelcontextprotocol/sdk/client/stdio.js');
const elicitation = current ? 'elicitation/create' : (await import('@modelcontextprotocol/sdk/types.js')).ElicitRequestSchema;
const server = () => new StdioClientTransport({ command: 'demo', args: ['--aphelper-mcp'] });

if (current) {
  const pinned = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  await pinned.connect(server()).then(() => pinned.close(), () => console.log('a pinned client is refused'));
}

const client = new Client({ name: 'test', version: '1' }, { capabilities: { elicitation: {} }, versionNegotiation: { mode: 'auto' } });
const answers = ['decline', 'accept'];
client.setRequestHandler(elicitation, request => {
  console.log('asked', request.params.message);
  return { action: answers.shift(), content: {} };
});
await client.connect(server());

const { tools } = await client.listTools();
console.log(tools.map(tool => `${tool.name}(${Object.keys(tool.inputSchema.properties)})`).join(' '));
let progressed = false;
const options = { onprogress: () => (progressed = true) };
const largest = await client.callTool(
  { name: 'files_largest', arguments: { folder: 'data', top: 1 } },
  ...(current ? [options] : [undefined, options]),
);
console.log(JSON.stringify(largest.structuredContent), progressed);
for (let i = 0; i < 2; i++) {
  const tidied = await client.callTool({ name: 'files_tidy', arguments: { folder: 'data' } });
  console.log(tidied.isError, tidied.content[0].text.trim());
}
await client.close();
