import { appendFileSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "../..");

/** A file of the outside data, which lies beside the checkout and is never copied into it. */
export const sharedFile = (...parts: string[]) => join(ROOT, "..", "shared", ...parts);

// eslint-disable-next-line @typescript-eslint/no-require-imports
const { findProgram } = require("../../scripts/programs.js");

export const chromiumPath: string | undefined = findProgram("chromium");
export const libreOfficePath: string | undefined = findProgram("libreoffice");
export const xmllintPath: string | undefined = findProgram("xmllint");

const present = {
  shared: existsSync(sharedFile("data")),
  chromium: Boolean(chromiumPath),
  libreoffice: Boolean(libreOfficePath),
  xmllint: Boolean(xmllintPath),
};

/**
 * `describe`, skipped where something it needs is absent. `npm test` ends by naming those.
 * Read outside files inside the tests, since jest runs the body of a skipped block too.
 */
export function describeWith(needs: (keyof typeof present)[], name: string, body: () => void) {
  const missing = needs.filter((need) => !present[need]);
  if (missing.length === 0) return describe(name, body);
  const log = process.env.CALNEC_SKIP_LOG;
  if (log) for (const need of missing) appendFileSync(log, `${need}\t${name}\n`);
  describe.skip(`${name} (skipped: needs ${missing.join(", ")})`, body);
}
