#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const cli = join(__dirname, "..", "dist", "node", "cli.js");
if (existsSync(cli)) require(cli);
else {
  console.error('CalNec is not built yet. Run "npm run build" in its folder.');
  process.exitCode = 1;
}
