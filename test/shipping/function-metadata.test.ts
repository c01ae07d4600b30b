import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { MESSAGES } from "../../src/messages";
import type { FunctionMetadata } from "../../workbench/host";
import { ROOT } from "../support/needs";
import { bootOffice } from "../support/office";
import { builtFile } from "../support/office-files";
import { elements, resourceOf, valueIn } from "./manifest";

/** The functions in the file that the manifest names for a language. */
function metadataIn(language: string): FunctionMetadata[] {
  const address = valueIn(language, resourceOf(elements("Metadata")[0]))!;
  return JSON.parse(builtFile(new URL(address).pathname)).functions;
}

/** What the source declares, read without the plugin that writes the metadata, which skips some forms in silence. */
function declared() {
  const text = readFileSync(join(ROOT, "src/functions/functions.ts"), "utf8");
  const { statements } = ts.createSourceFile("functions.ts", text, ts.ScriptTarget.Latest, true);
  return statements
    .filter((statement) => statement.getText().startsWith("export"))
    .map((statement) => {
      const [, id, name] = /@customfunction (\S+) (\S+)/.exec(statement.getFullText()) ?? [];
      const all = (statement as ts.FunctionDeclaration).parameters;
      const given = all.filter(({ type }) => !type!.getText().includes("Invocation"));
      const parameters = given.map(({ name, questionToken, type }) => ({
        name: name.getText(),
        optional: Boolean(questionToken),
        matrix: type!.getText().endsWith("[][]"),
      }));
      return { id, name, parameters, cancelable: given.length < all.length };
    });
}

const helpOf = (language: string) =>
  metadataIn(language).flatMap((entry) => [entry, ...entry.parameters].map(({ description }) => description));

describe.each(Object.keys(MESSAGES))("function metadata in %s", (language) => {
  it("lists the functions of the source, with their arguments", () => {
    const listed = metadataIn(language).map(({ id, name, parameters, options }) => ({
      id,
      name,
      parameters: parameters.map(({ name, optional = false, dimensionality }) => ({
        name,
        optional,
        matrix: dimensionality === "matrix",
      })),
      cancelable: options?.cancelable ?? false,
    }));
    expect(listed).toEqual(declared());
  });

  it("has names that Excel takes", () => {
    const names = metadataIn(language).map(({ name }) => name);
    expect(names.filter((name) => !/^[A-Z][A-Z\d._]{2,127}$/.test(name) || /^[A-Z]{1,3}\d+$/.test(name))).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  });

  it("has help of its own for every function and argument", () => {
    const others = Object.keys(MESSAGES)
      .filter((other) => other !== language)
      .flatMap(helpOf);
    expect(helpOf(language).filter((help) => !help || others.includes(help))).toEqual([]);
  });

  it("names only functions that the built page answers", async () => {
    const office = await bootOffice({ language });
    const functions = metadataIn(language);
    // An unknown id also gives #VALUE!, but never a message that names the argument.
    const answers = await Promise.all(
      functions.map((entry) =>
        office.host.functions.call(
          entry,
          entry.parameters.map(({ optional }, at) => (at === 0 ? "many" : optional ? undefined : 1)),
        ),
      ),
    ).finally(() => office.close());
    expect(answers).toEqual(functions.map(() => ({ error: "#VALUE!", message: expect.stringMatching(/^demand\b/) })));
  });
});
