// Hands each case to answer.py in Pyodide, and writes or compares what comes back. Start it through `record`.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";

const [cache, mode, ...files] = process.argv.slice(2);
const { loadPyodide } = createRequire(resolve(cache, "package.json"))("pyodide");
const python = await loadPyodide();
python.runPython(readFileSync(new URL("answer.py", import.meta.url), "utf8"));
const answer = python.globals.get("answer");

let cases = 0;
let differing = 0;

// A case stays text on this side, since JavaScript would round large integers and turn 1.0 into 1.
function record(line, place) {
  let recorded;
  try {
    recorded = answer(line);
  } catch (failure) {
    throw new Error(`${place}: ${failure.message.trim().split("\n").at(-1)}`);
  }
  cases++;
  if (recorded !== line) {
    differing++;
    console.log(`${place}: ${JSON.parse(line).id}`);
  }
  return recorded;
}

try {
  for (const file of files) {
    const before = readFileSync(file, "utf8");
    const after = before
      .split("\n")
      .map((line, index) => (line.trim() ? record(line, `${basename(file)}:${index + 1}`) : line))
      .join("\n");
    if (mode === "write" && after !== before) {
      writeFileSync(file, after);
    }
  }
  console.log(`cases: ${cases}, ${mode === "write" ? "rewritten" : "differing"}: ${differing}`);
  process.exitCode = mode === "check" && differing > 0 ? 1 : 0;
} catch (failure) {
  console.error(`record: error: ${failure.message}`);
  process.exitCode = 2;
}
