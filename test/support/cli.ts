import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./needs";

export const BIN = join(ROOT, "bin", "calnec.js");
export const example = (name: string) => join(ROOT, "examples", name);

/** Runs the built command line. */
export function calnec(args: string[], cwd?: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  return { status, stdout, stderr };
}

export function calnecJson(...args: string[]) {
  const { status, stdout, stderr } = calnec([...args, "--json"]);
  if (status !== 0) throw new Error(`calnec ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** A folder that is removed after the file's tests. Call it at the top of a test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "calnec-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  return {
    folder,
    path,
    read: (name: string) => readFileSync(path(name), "utf8"),
    write(name: string, ...lines: string[]) {
      writeFileSync(path(name), `${lines.join("\n")}\n`);
      return path(name);
    },
  };
}
