// What the build adds to webpack's own output.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Compilation, sources } = require("webpack");
const loadTs = require("./load-ts.js");

/** A plugin that writes the files of `filesOf(compilation)`, given as { name: content }. */
function emit(filesOf) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emit", (compilation) =>
      compilation.hooks.processAssets.tap({ name: "emit", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
        for (const [name, content] of Object.entries(filesOf(compilation))) {
          const source = new sources.RawSource(content);
          if (compilation.getAsset(name)) compilation.updateAsset(name, source);
          else compilation.emitAsset(name, source);
        }
      }),
    );
}

/** Copies files as they are. `paths` maps each name in the output to its source, which may be a folder. */
function copy(paths) {
  const filesOf = ([name, path]) =>
    name.endsWith("/") ? readdirSync(path).map((file) => [name + file, join(path, file)]) : [[name, path]];
  return emit(() =>
    Object.fromEntries(
      Object.entries(paths)
        .filter(([, path]) => existsSync(path))
        .flatMap(filesOf)
        .map(([name, path]) => [name, readFileSync(path)]),
    ),
  );
}

/** The metadata plugin writes one language only, so the help text of each is laid over its output. */
const functionHelp = () =>
  emit((compilation) => {
    const { metadataFiles } = loadTs("src/functions/metadata.ts");
    return metadataFiles(JSON.parse(compilation.getAsset("functions.json").source.source()));
  });

/** The licences of the packages that end up inside the bundles. */
const licences = () =>
  emit((compilation) => {
    const folders = [...compilation.modules]
      .flatMap((module) => module.modules ?? module)
      .flatMap(({ resource }) => /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(resource ?? "")?.[0] ?? []);
    const holders = new Map();
    for (const folder of [...new Set(folders)].sort()) {
      const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      const text = file ? readFileSync(join(folder, file), "utf8") : license;
      holders.set(text, [...(holders.get(text) ?? []), name]);
    }
    return {
      "licences.txt": [...holders].map(([text, names]) => `${names.join(", ")}\n\n${text}`).join("\n-----\n\n"),
    };
  });

module.exports = { copy, emit, functionHelp, licences };
