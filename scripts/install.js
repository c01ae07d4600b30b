// Installs the packages when they are missing or stale, so that every npm script works on a fresh clone.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { join, resolve } = require("node:path");

const ROOT = resolve(__dirname, "..");
const readJson = (...parts) => JSON.parse(readFileSync(join(ROOT, ...parts), "utf8"));

function installed() {
  const { dependencies, devDependencies } = readJson("package.json");
  // npm writes this file last, so it is absent after an install that was cut short.
  if (!existsSync(join(ROOT, "node_modules", ".package-lock.json"))) return false;
  const { packages } = readJson("node_modules", ".package-lock.json");
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => packages[`node_modules/${name}`]?.version === version,
  );
}

function install() {
  if (installed()) return;
  console.error("Installing packages. This happens once and takes about a minute.");
  const { status } = spawnSync("npm ci --ignore-scripts --include=dev --loglevel=error", {
    cwd: ROOT,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}

module.exports = { install };
if (require.main === module) install();
