import { readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import { REQUIREMENT_SETS } from "../../workbench/host/protocol/context";
import { ROOT } from "../support/needs";
import { scratchFolder } from "../support/serving";
import { requirementSets } from "./manifest";

const sample = join(scratchFolder(), "sample.ts");
const SAMPLE = `export function sample(range: Excel.Range, sheet: Excel.Worksheet) {
  const { valuesAsJson, values } = range;
  range.getExtendedRange("Down").select();
  sheet.pageLayout.set({ zoom: { scale: 90 } });
  sheet.set({ showDataTypeIcons: true });
  return [valuesAsJson, values, sheet.namedSheetViews];
}`;

/** A use of Office's API, and the requirement sets that Microsoft's typings give for it. Any one of them will do. */
interface Use {
  file: string;
  name: string;
  sets: string[][];
}

function usesIn(file: ts.SourceFile, checker: ts.TypeChecker): Use[] {
  const declarationOf = (node: ts.Node): ts.Declaration | undefined => {
    const memberOf = (type: ts.Type | undefined, name: ts.Node) =>
      type?.getNonNullableType().getProperty(name.getText());
    if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name)?.declarations?.[0];
    if (ts.isBindingElement(node))
      return memberOf(checker.getTypeAtLocation(node.parent), node.propertyName ?? node.name)?.declarations?.[0];
    if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return undefined;
    return memberOf(checker.getContextualType(node.parent), node.name)?.declarations?.[0];
  };
  const uses: Use[] = [];
  const visit = (node: ts.Node) => {
    const declaration = declarationOf(node);
    if (declaration && /@types\/(office-js|custom-functions-runtime)\//.test(declaration.getSourceFile().fileName)) {
      const comment = declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth());
      // "ExcelApi 1.1 for get, 1.7 for set" is held to its first figure here. The host checks each call as it is made.
      const sets = [...(/\[Api set: ([^\]]*)/.exec(comment)?.[1] ?? "").matchAll(/([A-Z]\w+) (\d+\.\d+|BETA)/g)].map(
        ([, ...set]) => set,
      );
      if (sets.length > 0)
        uses.push({ file: relative(ROOT, file.fileName), name: ts.getNameOfDeclaration(declaration)!.getText(), sets });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return uses;
}

const minor = (version: string) => Number(version.split(".")[1]);
const isAbove = ({ sets }: Use) =>
  !sets.some(([set, version]) => set in requirementSets && minor(version) <= minor(requirementSets[set]));

describe("the manifest's requirement sets", () => {
  let ours: Use[];
  let sampled: Use[];

  beforeAll(() => {
    writeFileSync(sample, SAMPLE);
    const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    // Checking types is slow, so only the files that can hold one of Office's objects are read.
    const sources = fileNames
      .filter((name) => resolve(name).startsWith(join(ROOT, "src")))
      .filter((name) => /\b(Excel|Office\w*|CustomFunctions)\.\w|[/.]excel\b/.test(name + readFileSync(name, "utf8")));
    const program = ts.createProgram([...sources, sample], {
      ...options,
      typeRoots: [join(ROOT, "node_modules/@types")],
    });
    const read = (name: string) => usesIn(program.getSourceFile(name)!, program.getTypeChecker());
    [ours, sampled] = [sources.flatMap(read), read(sample)];
  });

  it("cover every member of Office that the source names", () => {
    expect(ours.map(({ name }) => name)).toEqual(expect.arrayContaining(["worksheets", "values", "invalidValue"]));
    expect(ours.filter(isAbove)).toEqual([]);
  });

  it("would not cover a newer member, however it is named", () => {
    const names = sampled.filter(isAbove).map(({ name }) => name);
    expect(names).toEqual(["valuesAsJson", "getExtendedRange", "showDataTypeIcons", "namedSheetViews"]);
  });

  it("are those that the stand-in host holds every test to", () => {
    const lowered = Object.entries(requirementSets).map(([set, version]) => [set.toLowerCase(), version]);
    expect(REQUIREMENT_SETS).toMatchObject(Object.fromEntries(lowered));
  });
});
