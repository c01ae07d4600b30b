// Bundles the workbench's page into .cache, which is never shipped, unless it is up to date.
const { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { fingerprint } = require("./build.js");

const ROOT = resolve(__dirname, "..");
const PAGE = join(ROOT, ".cache", "workbench");
const STAMP = `${PAGE}.stamp`;

async function buildWorkbench() {
  const current = fingerprint(["workbench", "src", "package.json", "scripts/build-workbench.js"]);
  if (existsSync(PAGE) && existsSync(STAMP) && readFileSync(STAMP, "utf8") === current) return;
  console.error("Building the workbench");
  for (const path of [STAMP, PAGE]) rmSync(path, { recursive: true, force: true });
  await require("esbuild").build({
    entryPoints: { main: "workbench/page/main.ts", "formula-worker": "workbench/grid/formula-worker.ts" },
    absWorkingDir: ROOT,
    outdir: PAGE,
    bundle: true,
    format: "esm",
    // Univer's hyphenation dictionaries, a third of its size, then stay unloaded.
    splitting: true,
    minifyWhitespace: true,
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  copyFileSync(join(ROOT, "workbench/page/index.html"), join(PAGE, "index.html"));
  writeFileSync(STAMP, current);
}

module.exports = { buildWorkbench };
if (require.main === module) void buildWorkbench();
