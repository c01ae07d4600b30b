// Runs the named files of bench/, or the speed table.
const { install } = require("./install.js");

install();
const [name = "index", ...rest] = process.argv.slice(2);
process.argv.splice(2, Infinity, ...rest);
require("./build.js")
  .build()
  .then(() => require("./load-ts.js")(`bench/${name}.ts`));
