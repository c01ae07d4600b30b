// Rewrites examples/ from src/sample. A test fails when the two differ.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");

async function main() {
  const files = await require("./load-ts.js")("scripts/example-files.ts").exampleFiles();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(__dirname, "..", "examples", name), content);
}

void main();
