// Lets a script require TypeScript source.
const { buildSync } = require("esbuild");
const { join, parse, resolve } = require("node:path");

const ROOT = resolve(__dirname, "..");

/** Bundles `path`, given from the project's root, and returns its exports. */
module.exports = function loadTs(path) {
  const outfile = join(ROOT, ".cache", "ts", `${parse(path.replace(/[\\/:]/g, "-")).name}.cjs`);
  buildSync({
    entryPoints: [resolve(ROOT, path)],
    outfile,
    bundle: true,
    platform: "node",
    external: ["playwright-core", "esbuild", "jsdom"],
  });
  return require(outfile);
};
