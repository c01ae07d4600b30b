import type { Block } from "../../reports/report";
import { columnAfter, rowAfter } from "../area";

/**
 * One view of both layouts. Each item stands at a position, and a line crosses all the items.
 * With items in rows a position is a row and a line a column; with items in columns it is the other way round.
 */
export class Axes {
  constructor(readonly layout: "rows" | "columns") {}

  cell(position: number, line: number): [row: number, column: number] {
    return this.layout === "rows" ? [position, line] : [line, position];
  }

  block(positions: Span, lines: Span): Block {
    const [row, column] = this.cell(positions.first, lines.first);
    const [rows, columns] = this.cell(positions.end - positions.first, lines.end - lines.first);
    return { row, column, rows, columns };
  }

  spans(block: Block): { positions: Span; lines: Span } {
    const down = { first: block.row, end: rowAfter(block) };
    const across = { first: block.column, end: columnAfter(block) };
    return this.layout === "rows" ? { positions: down, lines: across } : { positions: across, lines: down };
  }
}

/** From `first` up to, but without, `end`. */
export interface Span {
  first: number;
  end: number;
}

export const only = (at: number): Span => ({ first: at, end: at + 1 });
