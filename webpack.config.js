const { join } = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const Minimizer = require("minimizer-webpack-plugin");
const { dependencies } = require("./package.json");
const { copy, emit, functionHelp, licences } = require("./scripts/webpack-plugins.js");

const at = (path) => join(__dirname, path);

const common = {
  mode: "production",
  context: __dirname,
  cache: { type: "filesystem", cacheDirectory: at(".cache/webpack"), buildDependencies: { config: [__filename] } },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      // Types are checked by tsc in npm test, which keeps the build quick.
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
      { test: /\.css$/, use: ["style-loader", "css-loader"], sideEffects: true },
    ],
  },
  performance: false,
};

/** The page that Excel loads: functions first, the pane and the plan on demand. */
const addin = {
  ...common,
  name: "addin",
  entry: { addin: "./src/addin.ts" },
  output: { path: at("dist/addin"), chunkFilename: "[name].[contenthash:8].js" },
  optimization: {
    minimizer: [new Minimizer({ minify: Minimizer.esbuildMinify, parallel: false, extractComments: false })],
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: at("src/functions/functions.ts"), output: "functions.json" }),
    functionHelp(),
    copy({ "taskpane.html": at("src/taskpane.html"), "manifest.xml": at("manifest.xml"), "assets/": at("assets") }),
    licences(),
  ],
};

/** The command line, the library and their worker. */
const node = {
  ...common,
  name: "node",
  target: "node20",
  entry: { cli: "./src/cli/main.ts", index: "./src/index.ts", worker: "./src/batch/node-worker.ts" },
  output: { path: at("dist/node"), library: { type: "commonjs2" } },
  externals: Object.keys(dependencies),
  node: { __dirname: false },
  optimization: { minimize: false, chunkIds: "named" },
  plugins: [
    // One copy of the library serves both module systems, so its error class is the same in each.
    emit((compilation) => {
      const [entry] = compilation.chunkGraph.getChunkEntryModulesIterable(compilation.namedChunks.get("index"));
      const names = compilation.moduleGraph.getProvidedExports(entry).join(", ");
      return { "index.mjs": `import calnec from "./index.js";\n\nexport const { ${names} } = calnec;\n` };
    }),
    licences(),
  ],
};

module.exports = [addin, node];
