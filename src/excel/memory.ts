import { pacer } from "../pacing";
import { type Control, inExcel, rangeOf } from "./connection";
import { readValues } from "./reading";
import { filledBlock, listSheets } from "./sheets";
import { unwrap, wrap } from "./storage";
import { Edits } from "./writing/edits";
import type { Transaction } from "./writing/transaction";

/**
 * What a run wrote, cell by cell, is too much for the workbook's settings, so it lies on a hidden sheet.
 * Each memo is JSON cut into the cells of one column, under a heading "owner|number|cells".
 */
const MEMORY_SHEET = "CalNec.memory";
const CELL_LENGTH = 8_000;
const CELLS_PER_READ = 100;

interface Slot {
  column: number;
  owner: string;
  number: number;
  cells: number;
}

interface Memo<T> {
  /** Later memos have higher numbers. */
  number: number;
  data: T;
}

async function openMemory(control: Control): Promise<{ sheetId?: string; slots: Slot[] }> {
  const sheetId = (await listSheets(control)).find(({ name }) => name === MEMORY_SHEET)?.id;
  const filled = sheetId && (await filledBlock(sheetId, undefined, control));
  if (!sheetId || !filled) return { sheetId, slots: [] };
  const [headings] = await readValues(sheetId, { ...filled, row: 0, rows: 1 }, control);
  const slots = headings.flatMap((heading, at) => {
    const parts = /^(.+)\|(\d+)\|([1-9]\d{0,4})$/.exec(String(heading));
    return parts
      ? [{ column: filled.column + at, owner: parts[1], number: Number(parts[2]), cells: Number(parts[3]) }]
      : [];
  });
  return { sheetId, slots };
}

/** The readable memos of the wanted owners, oldest first. An owner has two after a write that could be neither finished nor undone. */
export async function recall<T>(
  isWanted: (owner: string) => boolean,
  isValid: (data: unknown) => data is T,
  control: Control,
): Promise<Memo<T>[]> {
  const { sheetId = "", slots } = await openMemory(control);
  const memos: Memo<T>[] = [];
  for (const { column, number, cells } of slots.filter((slot) => isWanted(slot.owner))) {
    const rows = await readValues(sheetId, { row: 1, column, rows: cells, columns: 1 }, control, CELLS_PER_READ);
    const stored = unwrap(parsed(rows.map(([text]) => text).join("")), isValid);
    if ("data" in stored) memos.push({ number, data: stored.data });
  }
  return memos.sort((a, b) => a.number - b.number);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Adds a memo and returns its number. The owner's earlier ones go once the transaction has succeeded. */
export async function remember(transaction: Transaction, owner: string, data: object): Promise<number> {
  const { control } = transaction;
  const memory = await openMemory(control);
  const sheetId = memory.sheetId ?? (await transaction.addSheet(MEMORY_SHEET, "hidden"));
  const number = 1 + Math.max(0, ...memory.slots.map((slot) => slot.number));
  let column = 0;
  while (memory.slots.some((slot) => slot.column === column)) column++;
  await pacer(control.signal).rest();
  // As ASCII, so that no cut falls inside a character.
  const text = JSON.stringify(wrap(data)).replace(/[\u007f-\uffff]/g, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  const cells = Math.ceil(text.length / CELL_LENGTH);
  const edits = new Edits(sheetId);
  edits.set(0, column, `${owner}|${number}|${cells}`);
  for (let cell = 0; cell < cells; cell++)
    edits.set(cell + 1, column, text.slice(cell * CELL_LENGTH, (cell + 1) * CELL_LENGTH));
  await transaction.write(edits);
  transaction.afterwards(() => forget((other, earlier) => other === owner && earlier < number));
  return number;
}

export async function forget(isObsolete: (owner: string, number: number) => boolean): Promise<void> {
  const { sheetId, slots } = await openMemory({});
  const obsolete = slots.filter(({ owner, number }) => isObsolete(owner, number));
  if (!sheetId || obsolete.length === 0) return;
  await inExcel(async (context) => {
    for (const { column, cells } of obsolete) {
      rangeOf(context, sheetId, { row: 0, column, rows: cells + 1, columns: 1 }).clear("Contents");
    }
    await context.sync();
  });
}
