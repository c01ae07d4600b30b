import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import { damaged, openArchive, type Archive } from "./archive";
import { attribute, element, elements, isOn, textOfRuns } from "./xml";

export interface SheetPart {
  name: string;
  path: string;
  /** "visible", "hidden" or "veryHidden". */
  state: string;
}

/** What all the sheets of an xlsx file share. */
export interface OpenWorkbook {
  archive: Archive;
  path: string;
  sheets: SheetPart[];
  strings: string[];
  stylesXml: string;
  /** What to add to a date to count it from 1900. */
  dateOffset: number;
}

export interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  path: string;
}

const DAYS_FROM_1900_TO_1904 = 1462;
/** Ample for a row of 16,384 cells. */
const LONGEST_RECORD = 2 ** 25;

export async function openWorkbook(bytes: Uint8Array): Promise<OpenWorkbook> {
  const archive = openArchive(bytes);
  const path = (await relationsOf(archive, "")).find(({ kind }) => kind === "officeDocument")?.path;
  const xml = await archive.text(path);
  if (!path || !element(xml, "sheets")) throw new InputError(say.files.notWorkbook);

  const relations = await relationsOf(archive, path);
  const pathOf = (kind: string) => relations.find((relation) => relation.kind === kind)?.path;
  const sheets = elements(xml, "sheet").flatMap((sheet) => {
    const part = relations.find(({ id }) => id === attribute(sheet, "id"));
    if (!part || !archive.has(part.path)) throw damaged();
    const state = attribute(sheet, "state") ?? "visible";
    return part.kind === "worksheet" ? [{ name: attribute(sheet, "name") ?? "", path: part.path, state }] : [];
  });
  // Without its formats, dates would be read as quantities.
  const styles = pathOf("styles");
  if (styles && !archive.has(styles)) throw damaged();
  if (sheets.length === 0) throw new InputError(say.files.notWorkbook);

  return {
    archive,
    path,
    sheets,
    strings: await sharedStrings(archive, pathOf("sharedStrings")),
    stylesXml: await archive.text(styles),
    dateOffset: isOn(attribute(element(xml, "workbookPr"), "date1904")) ? DAYS_FROM_1900_TO_1904 : 0,
  };
}

/** The parts that the part at `path` refers to. */
export async function relationsOf(archive: Archive, path: string): Promise<Relation[]> {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const xml = await archive.text(`${folder}_rels/${path.slice(folder.length)}.rels`);
  return elements(xml, "Relationship").map((relation) => ({
    id: attribute(relation, "Id") ?? "",
    kind: attribute(relation, "Type")?.split("/").pop() ?? "",
    path: resolve(folder, attribute(relation, "Target") ?? ""),
  }));
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

async function sharedStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!path || !archive.has(path)) return strings;
  for await (const xml of records(archive.pieces(path), "si")) {
    for (const { content } of elements(xml, "si")) strings.push(textOfRuns(content));
  }
  return strings;
}

/** A long part in stretches, each cut just before a `name` element opens, so that none is split. */
export async function* records(pieces: AsyncIterable<string>, name: string): AsyncGenerator<string> {
  const opening = new RegExp(`<(?:\\w+:)?${name}[\\s/>]`, "y");
  let held = "";
  for await (const piece of pieces) {
    let cut = piece.lastIndexOf("<");
    for (; cut >= 0; cut = cut === 0 ? -1 : piece.lastIndexOf("<", cut - 1)) {
      opening.lastIndex = cut;
      if (opening.test(piece)) break;
    }
    if (cut >= 0) yield held + piece.slice(0, cut);
    held = cut >= 0 ? piece.slice(cut) : held + piece;
    if (held.length > LONGEST_RECORD) throw damaged();
  }
  yield held;
}
