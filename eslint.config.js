const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

const BASE = ["engine", "settings", "messages"];

/** The folders of src that each may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  engine: [],
  settings: ["messages"],
  messages: [],
  tables: BASE,
  batch: [...BASE, "tables"],
  reports: [...BASE, "tables"],
  sample: [...BASE, "tables", "reports"],
  files: [...BASE, "tables", "reports"],
  excel: [...BASE, "tables", "reports"],
  serve: ["messages"],
  functions: [...BASE, "tables", "batch"],
  library: [...BASE, "tables", "batch", "reports"],
  workflows: [...BASE, "tables", "batch", "reports", "sample", "excel"],
  taskpane: [...BASE, "tables", "batch", "reports", "workflows"],
  cli: [...BASE, "tables", "batch", "reports", "files", "serve"],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const message = `src/${folder} may import only: ${allowed.join(", ") || "itself"}.`;
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message, allowTypeImports: folder !== "engine" },
    { regex: "/workbench(/|$)", message: "The add-in must not know of the workbench." },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});

module.exports = typescript.config(
  { ignores: ["dist", "deploy", ".cache"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { eqeqeq: "error" } },
  ...layers,
  {
    files: ["src/engine/**"],
    rules: { "no-restricted-globals": ["error", "Date", "performance", "process", "window", "document", "Office"] },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Excel", property: "run", message: "Only src/excel calls Excel." },
      ],
    },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
);
