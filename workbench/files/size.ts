import { InputError } from "../../src/messages/input-error";
import { SHEET_COLUMNS, SHEET_ROWS } from "../host";
import { words } from "../messages";

/** Univer keeps an object for each cell, and a browser tab runs out of memory not far beyond this. */
const MOST_CELLS = 5_000_000;

export function checkSize(rows: number, columns: number, cells: number): void {
  if (rows > SHEET_ROWS || columns > SHEET_COLUMNS || cells > MOST_CELLS)
    throw new InputError(words().tooLarge(MOST_CELLS));
}
