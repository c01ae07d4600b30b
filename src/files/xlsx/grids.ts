import { say } from "../../messages";
import { numberReader, type NumberReader } from "../../tables/formatted-numbers";
import type { Cell, Grid } from "../../tables/grid";
import { numberFormats } from "./number-formats";
import { visitSheet, type StoredCell } from "./sheet-reader";
import { openWorkbook, type OpenWorkbook, type SheetPart } from "./workbook-reader";

export interface SheetGrid extends Grid {
  hidden: boolean;
}

const CELLS_A_CHUNK = 20_000;

/** A grid for each sheet, from A1. Its rows are unpacked afresh each time that they are read. */
export async function xlsxGrids(bytes: Uint8Array): Promise<SheetGrid[]> {
  const workbook = await openWorkbook(bytes);
  const readers = numberFormats(workbook.stylesXml).map((code) => numberReader(code, workbook.dateOffset));
  return workbook.sheets.map((sheet) => ({
    name: sheet.name,
    hidden: sheet.state !== "visible",
    top: 0,
    left: 0,
    chunks: () => chunksOf(workbook, sheet, readers),
  }));
}

function cellOf({ value, style, formula }: StoredCell, readers: NumberReader[]): Cell {
  // Some programs write formulas and leave Excel to work them out. Reading those as blank would hide demand.
  if (value === undefined) return formula ? { error: say.files.noSavedValue } : null;
  return typeof value === "number" ? (readers[style]?.(value) ?? value) : value;
}

async function* chunksOf(workbook: OpenWorkbook, sheet: SheetPart, readers: NumberReader[]): AsyncGenerator<Cell[][]> {
  let chunk: Cell[][] = [];
  let size = 0;
  let row: Cell[] = [];
  let next = 0;
  const cell = (stored: StoredCell) => {
    const value = cellOf(stored, readers);
    if (value === null) return;
    while (row.length < stored.column) row.push(null);
    row[stored.column] = value;
  };
  for await (const indices of visitSheet(workbook, sheet, { cell })) {
    for (const index of indices) {
      if (row.length === 0) continue;
      for (; next < index; next++) chunk.push([]);
      chunk.push(row);
      next++;
      size += row.length;
      row = [];
      if (size < CELLS_A_CHUNK) continue;
      yield chunk;
      chunk = [];
      size = 0;
    }
  }
  if (chunk.length > 0) yield chunk;
}
