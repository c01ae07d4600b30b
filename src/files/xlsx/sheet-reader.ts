import type { Cell } from "../../tables/grid";
import { damaged } from "./archive";
import { MOST_COLUMNS, MOST_ROWS } from "./limits";
import { records, type OpenWorkbook, type SheetPart } from "./workbook-reader";
import { attribute, element, elements, textOfRuns, unescape, type Element } from "./xml";

/** A cell as the file has it. The same object is handed over for every cell. */
export interface StoredCell {
  row: number;
  column: number;
  /** Undefined where the file gives none. */
  value: Cell | undefined;
  /** Its place among the workbook's cell formats. */
  style: number;
  formula: Element | undefined;
}

export interface SheetVisitor {
  cell(cell: StoredCell): void;
  /** The XML before and after the rows: views, widths, links. */
  surroundings?(xml: string): void;
}

/** Nearly every cell is written just so, which saves parsing its attributes one by one. */
const USUAL_CELL = /<c r="([A-Z]{1,3})\d+"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|><v>([^<]*)<\/v><\/c>)/y;
const MS_A_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Hands every cell to the visitor in order, and yields after each row. */
export async function* visitSheet(
  workbook: OpenWorkbook,
  sheet: SheetPart,
  visitor: SheetVisitor,
): AsyncGenerator<Iterable<number>> {
  const cell: StoredCell = { row: -1, column: -1, value: undefined, style: 0, formula: undefined };
  function* rowsOf(xml: string) {
    for (const row of elements(xml, "row")) {
      const index = Number(attribute(row, "r") ?? cell.row + 2) - 1;
      if (!Number.isInteger(index) || index < cell.row || index < 0 || index >= MOST_ROWS) throw damaged();
      cell.row = index;
      cell.column = -1;
      visitRow(row.content, cell, workbook.strings, visitor);
      yield index;
    }
  }
  let last = "";
  for await (const xml of records(workbook.archive.pieces(sheet.path), "row")) {
    visitor.surroundings?.(outsideRows(xml));
    yield rowsOf((last = xml));
  }
  if (!/<\/(?:\w+:)?worksheet>/.test(last)) throw damaged();
}

function outsideRows(xml: string): string {
  const start = xml.search(/<(?:\w+:)?sheetData\b/);
  const end = xml.search(/<\/(?:\w+:)?sheetData>|<(?:\w+:)?sheetData\s*\/>/);
  return xml.slice(0, Math.max(0, start)) + (end < 0 ? "" : xml.slice(end));
}

function visitRow(xml: string, cell: StoredCell, strings: string[], visitor: SheetVisitor): void {
  const visit = (
    letters: string | undefined,
    style: string | undefined,
    value: Cell | undefined,
    formula?: Element,
  ) => {
    cell.column = letters ? columnOf(letters) : cell.column + 1;
    if (cell.column < 0 || cell.column >= MOST_COLUMNS) throw damaged();
    cell.style = style ? Number(style) : 0;
    cell.value = value;
    cell.formula = formula;
    visitor.cell(cell);
  };
  for (let at = 0; at < xml.length;) {
    USUAL_CELL.lastIndex = at;
    const usual = USUAL_CELL.exec(xml);
    if (usual) {
      at = USUAL_CELL.lastIndex;
      visit(usual[1], usual[2], valueOf(usual[3], usual[4], strings));
      continue;
    }
    const close = xml.indexOf("</c>", at);
    const end = close < 0 ? xml.length : close + 4;
    for (const other of elements(xml.slice(at, end), "c")) {
      const inline = element(other.content, "is");
      const value = inline
        ? textOfRuns(inline.content)
        : valueOf(attribute(other, "t"), element(other.content, "v")?.content, strings);
      visit(attribute(other, "r"), attribute(other, "s"), value, element(other.content, "f"));
    }
    at = end;
  }
}

/** The column of an address, or of its letters alone, counted from 0. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf(type: string | undefined, text: string | undefined, strings: string[]): Cell | undefined {
  if (text === undefined) return undefined;
  if (type === "str" || type === "inlineStr") return unescape(text);
  if (text.trim() === "") return undefined;
  if (type === "e") return { error: unescape(text) };
  if (type === "b") return text === "1" || text === "true";
  if (type === "s") {
    const shared = strings[Number(text)] as string | undefined;
    if (shared === undefined) throw damaged();
    return shared;
  }
  if (type === "d") {
    const time = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
    return Number.isNaN(time) ? text : { serial: time / MS_A_DAY + SERIAL_OF_1970 };
  }
  const number = Number(text);
  return Number.isFinite(number) ? number : unescape(text);
}
