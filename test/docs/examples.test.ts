import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { MESSAGES } from "../../src/messages";
import { calnec, example, scratchFolder } from "../support/cli";
import { ROOT } from "../support/needs";
import { bootOffice } from "../support/office";

const scratch = scratchFolder();
cpSync(example(""), scratch.folder, { recursive: true });

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, "g"))].map(([, block]) => block);
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

const documented = pages
  .flatMap((page) => blocksOf(page, "sh"))
  .flatMap((block) => block.replaceAll("\\\n", " ").split("\n"))
  .flatMap((line) => /^(?:npx )?calnec (.*?)(?:\s+#.*)?$/.exec(line)?.[1] ?? []);
const commands = [...new Set([...documented, ...Object.values(MESSAGES.en.cli.examples).flat()])];

// `serve` never ends, and has tests of its own.
it.each(commands.filter((line) => !line.startsWith("serve")))("calnec %s", (line) => {
  const { status, stdout, stderr } = calnec(wordsOf(line), scratch.folder);
  expect({ status, stderr: status === 0 ? "" : stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).not.toBe("");
});

it("shows an example in every command's help", () => {
  for (const [name, [line]] of Object.entries(MESSAGES.en.cli.examples))
    expect(calnec([name, "--help"]).stdout).toContain(`  calnec ${line}\n`);
});

it("the library's example prints what its comments say", () => {
  const [code] = blocksOf("docs/library.md", "js");
  mkdirSync(scratch.path("node_modules"));
  symlinkSync(ROOT, scratch.path("node_modules/calnec"), "junction");
  const { stdout, stderr } = spawnSync(process.execPath, [scratch.write("example.mjs", code)], { encoding: "utf8" });
  expect(stderr + stdout).toBe([...code.matchAll(/; \/\/ (.*)/g)].map(([, printed]) => `${printed}\n`).join(""));
});

it("the formulas' examples show what the page says", async () => {
  const ranges = { "B2:B7": [4, 6, 0, 12, 9, 7], "C2:C7": Array(6).fill(10), "C2:C25": Array(24).fill(10) };
  const argumentOf = (text) =>
    ranges[text]?.map((value) => [value]) ?? JSON.parse(text.replace("{", "[[").replace("}", "]]"));
  const rows = [...textOf("docs/functions.md").matchAll(/^\| `=(CALNEC[A-Z.]+)\((.*)\)` +\| (.*?) +\|/gm)];
  const office = await bootOffice();
  const answers = await Promise.all(
    rows.map(([, name, args]) => office.call(name, ...args.split(", ").map(argumentOf))),
  );
  office.close();
  const shown = (value) => (typeof value === "number" ? Number(value.toFixed(6)) : value);
  expect(rows).toHaveLength(6);
  expect(answers.map((answer) => [answer].flat(2).map(shown).join(", "))).toEqual(rows.map((row) => row[3]));
});

it.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
    return !existsSync(path) || (anchor !== "" && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
