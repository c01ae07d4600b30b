// Builds dist/addin and dist/node, unless they are up to date. --package adds the library's types.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { install } = require("./install.js");

const ROOT = resolve(__dirname, "..");
const INPUTS = ["src", "assets", "scripts", "manifest.xml", "webpack.config.js", "package.json", "tsconfig.json"];

/** A hash of the files under `paths`, given from the project's root. */
function fingerprint(paths) {
  const hash = createHash("sha256");
  const add = (path) => {
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name));
    else hash.update(path).update(readFileSync(path));
  };
  for (const path of paths) if (existsSync(join(ROOT, path))) add(join(ROOT, path));
  return hash.digest("hex");
}

/** Makes dist/`folder` when the sources have changed since it was last made. */
async function whenStale(folder, make) {
  const stamp = join(ROOT, ".cache", `${folder}.stamp`);
  const current = fingerprint(INPUTS);
  if (existsSync(join(ROOT, "dist", folder)) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  console.error(`Building dist/${folder}`);
  rmSync(stamp, { force: true });
  rmSync(join(ROOT, "dist", folder), { recursive: true, force: true });
  await make();
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  writeFileSync(stamp, current);
}

function runWebpack(name) {
  const config = require("../webpack.config.js").find((config) => config.name === name);
  return new Promise((done, fail) => {
    require("webpack")(config, (error, stats) => {
      if (error || stats.hasErrors()) fail(error ?? new Error(stats.toString("errors-only")));
      else done();
    });
  });
}

function emitTypes() {
  const tsc = require.resolve("typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) throw new Error("The library's types could not be written.");
}

async function build({ forPackage = false } = {}) {
  install();
  await whenStale("node", () => runWebpack("node"));
  await whenStale("addin", () => runWebpack("addin"));
  if (forPackage) await whenStale("types", emitTypes);
}

module.exports = { build, fingerprint };
if (require.main === module) {
  build({ forPackage: process.argv.includes("--package") }).catch((error) => {
    require("office-addin-cli").logErrorMessage(error);
    process.exitCode = 1;
  });
}
