// npm start [-- FILE]: the add-in beside a live sheet. PORT picks the port, and BROWSER=none opens no browser.
const { spawn } = require("node:child_process");
const { accessSync, constants, statSync } = require("node:fs");
const { resolve } = require("node:path");
const { buildWorkbench } = require("./build-workbench.js");
const { build } = require("./build.js");
const { install } = require("./install.js");

const ROOT = resolve(__dirname, "..");

function fileToOpen([name, ...more]) {
  if (name === undefined) return undefined;
  if (more.length > 0 || !/\.(csv|tsv|txt|xlsx)$/i.test(name)) {
    throw new Error("Give one .csv, .tsv, .txt or .xlsx file: npm start -- FILE");
  }
  // npm runs scripts in the project's folder, and says here where the user was.
  const file = resolve(process.env.INIT_CWD ?? "", name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file ${file}`);
  accessSync(file, constants.R_OK);
  return file;
}

function chosenPort(text) {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new Error(`PORT takes a whole number up to 65535, not "${text}".`);
}

function openBrowser(address) {
  const { BROWSER, CI, DISPLAY, WAYLAND_DISPLAY } = process.env;
  const openers = { darwin: "open", win32: "explorer" };
  const opener = BROWSER || openers[process.platform] || (DISPLAY || WAYLAND_DISPLAY ? "xdg-open" : "none");
  if (opener === "none" || CI) return;
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => console.error("No browser could be opened. Open the address yourself."))
    .unref();
}

async function start() {
  const file = fileToOpen(process.argv.slice(2));
  install();
  const wanted = chosenPort(process.env.PORT);
  await build();
  await buildWorkbench();
  const { startServer } = require("./load-ts.js")("workbench/server.ts");
  const address = `http://localhost:${(await startServer(ROOT, file, wanted)).port}/`;
  console.log(`The CalNec workbench is at ${address}\nPress Ctrl+C to stop it.`);
  openBrowser(address);
}

start().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
