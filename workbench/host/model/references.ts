import { columnLetters, onSheet } from "../../../src/tables/address";
import { type Area, columnNumber, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import type { Shift } from "./types";

const SHEET = String.raw`'(?:[^']|'')+'|[\p{L}_][\p{L}\d_.]*`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const ADDRESS = String.raw`${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
/** A reference, with its sheet and its address as groups. */
const REFERENCE = String.raw`(?:(${SHEET})!)?(${ADDRESS})(?![\p{L}\d_.(])`;
const TEXT_OR_REFERENCE = new RegExp(String.raw`"(?:[^"]|"")*"|(?<![\p{L}\d_.$])${REFERENCE}`, "giu");

export const unquoted = (sheet: string) => (sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet);
export const sameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** Excel quotes a sheet's name only where it must. */
export function qualified(sheet: string, address: string): string {
  const bare = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && !/^[A-Z]{1,3}\d+$/i.test(sheet);
  return bare ? `${sheet}!${address}` : onSheet(sheet, address);
}

/** Gives each reference of a formula the text that `change` returns for it, if any. */
export function mapReferences(
  formula: string,
  change: (address: string, sheet?: string) => string | undefined,
): string {
  return formula.replace(TEXT_OR_REFERENCE, (whole, sheet?: string, address?: string) =>
    address ? (change(address, sheet && unquoted(sheet)) ?? whole) : whole,
  );
}

/** The formula as it reads when copied so many rows down and columns across. */
export function copied(formula: string, rows: number, columns: number): string {
  if (rows === 0 && columns === 0) return formula;
  return mapReferences(formula, (address, sheet) => {
    const moved = address.replace(/(\$?)([A-Z]+|\d+)/gi, (whole, fixed: string, part: string) => {
      if (fixed) return whole;
      const isRow = /\d/.test(part);
      const index = isRow ? Number(part) - 1 + rows : columnNumber(part) + columns;
      return index < 0 ? "#" : isRow ? String(index + 1) : columnLetters(index);
    });
    return moved.includes("#") ? "#REF!" : sheet ? qualified(sheet, moved) : moved;
  });
}

/** Where an address points after a shift. Its dollar signs stay. */
export function shiftedAddress(address: string, shift: Shift): string | undefined {
  const isRow = shift.axis === "row";
  const part = isRow ? /\d+/g : /[A-Z]+/gi;
  const ends = (address.match(part) ?? []).map((end) => (isRow ? Number(end) - 1 : columnNumber(end)));
  if (ends.length === 0) return address;
  const span = shiftedSpan(Math.min(...ends), Math.max(...ends), shift);
  return span && address.replace(part, () => (isRow ? String(span.shift()! + 1) : columnLetters(span.shift()!)));
}

export function shiftedArea(area: Area, shift: Shift): Area | undefined {
  const [start, size] = shift.axis === "row" ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const span = shiftedSpan(area[start], area[start] + area[size] - 1, shift);
  return span && { ...area, [start]: span[0], [size]: span[1] - span[0] + 1 };
}

export const shiftedIndex = (index: number, shift: Shift) => shiftedSpan(index, index, shift)?.[0];

function shiftedSpan(first: number, last: number, { axis, at, count }: Shift): number[] | undefined {
  const end = (axis === "row" ? SHEET_ROWS : SHEET_COLUMNS) - 1;
  if (first === 0 && last === end) return [first, last];
  const newFirst = first < at ? first : Math.max(at, first + count);
  const newLast = last < at ? last : Math.min(end, Math.max(at - 1, last + count));
  return newFirst <= newLast ? [newFirst, newLast] : undefined;
}
