// Drives the demo with the official TypeScript client, and prints one line for each thing that it finds.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';

const client = new Client({ name: 'test', version: '1' }, { capabilities: { elicitation: {} } });
const answers = ['decline', 'accept'];
client.setRequestHandler(ElicitRequestSchema, request => {
  console.log('asked', request.params.message);
  return { action: answers.shift(), content: {} };
});
await client.connect(new StdioClientTransport({ command: 'demo', args: ['--aphelper-mcp'] }));

const { tools } = await client.listTools();
console.log(tools.map(tool => `${tool.name}(${Object.keys(tool.inputSchema.properties)})`).join(' '));
let progressed = false;
const largest = await client.callTool({ name: 'files_largest', arguments: { folder: 'data', top: 1 } }, undefined, {
  onprogress: () => (progressed = true),
});
console.log(JSON.stringify(largest.structuredContent), progressed);
for (let i = 0; i < 2; i++) {
  const tidied = await client.callTool({ name: 'files_tidy', arguments: { folder: 'data' } });
  console.log(tidied.isError, tidied.content[0].text.trim());
}
await client.close();
