import type { Block } from "../../reports/report";
import { inExcel, type Control, rangeOf } from "../connection";
import { type Content, entryOf, isFormula, isSame } from "./content";

/** Each request stays far below Excel's 5 MB, and is built without a pause that the user would feel. */
const CELLS_PER_WRITE = 20_000;
const CHARACTERS_PER_WRITE = 600_000;

/** Cells to change on one sheet, and what they hold now. */
export class Edits {
  private readonly rows: (Content | undefined)[][] = [];

  constructor(
    readonly sheetId: string,
    readonly before: (row: number, column: number) => Content = () => null,
  ) {}

  /** A cell that already holds this is left alone. */
  set(row: number, column: number, content: Content): void {
    if (!isSame(content, this.before(row, column))) (this.rows[row] ??= [])[column] = content;
    else this.leave(row, column);
  }

  leave(row: number, column: number): void {
    if (this.rows[row]?.[column] !== undefined) this.rows[row][column] = undefined;
  }

  /** What a cell will hold. */
  after(row: number, column: number): Content {
    const content = this.rows[row]?.[column];
    return content === undefined ? this.before(row, column) : content;
  }

  get height(): number {
    return this.rows.length;
  }

  /** Blocks of consecutive rows that hold every edit, each small enough for one request. */
  *bands(): Generator<Block> {
    let [top, left, beyond, characters] = [0, Infinity, 0, 0];
    for (let row = 0; row < this.rows.length; row++) {
      if (beyond === 0) top = row;
      this.rows[row]?.forEach((content, column) => {
        if (content === undefined) return;
        [left, beyond] = [Math.min(left, column), Math.max(beyond, column + 1)];
        characters += isFormula(content) ? content.formula.length : typeof content === "string" ? content.length : 0;
      });
      const band = { row: top, column: left, rows: row - top + 1, columns: beyond - left };
      const full = band.rows * band.columns >= CELLS_PER_WRITE || characters >= CHARACTERS_PER_WRITE;
      if (beyond === 0 || !(full || row === this.rows.length - 1)) continue;
      yield band;
      [left, beyond, characters] = [Infinity, 0, 0];
    }
  }

  /** Writes a band's edits, or puts back what they replaced. Other cells go as null, which Excel leaves alone. */
  send(band: Block, side: "after" | "before", control: Control): Promise<void> {
    let formulas = false;
    const entries = Array.from({ length: band.rows }, (_, down) =>
      Array.from({ length: band.columns }, (_, across) => {
        const [row, column] = [band.row + down, band.column + across];
        if (this.rows[row]?.[column] === undefined) return null;
        const content = this[side](row, column);
        formulas ||= isFormula(content);
        return entryOf(content);
      }),
    );
    return inExcel(async (context) => {
      context.application.suspendApiCalculationUntilNextSync();
      rangeOf(context, this.sheetId, band)[formulas ? "formulas" : "values"] = entries;
      await context.sync();
    }, control);
  }
}
