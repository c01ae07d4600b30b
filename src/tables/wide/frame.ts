import type { CellRef } from "../grid";
import type { Heading } from "../headings";
import type { Label } from "../periods/labels";

/**
 * A table with a line for each item and a place in the line for each period. With items in rows,
 * a line is a row and a position a column; with items in columns it is the other way round.
 */
export interface Frame {
  layout: "rows" | "columns";
  at(line: number, position: number): CellRef;
  /** The line of the period labels or headers. */
  header: number | undefined;
  periodPositions: number[];
  /** One for each of `periodPositions`, or none. */
  labels: Label[] | undefined;
  /** Every other position that holds anything. */
  headings: Heading[];
  /** Those of `headings` that make up the id. */
  ids: Heading[];
  /** The heading that gives each line's year, where an item has a line for each year. */
  years?: Heading;
  /** How many cells a line of a CSV should have. */
  width?: number;
}

/** Labels such as January to December, which a line for each year may share. */
export function lacksYears(labels: Label[]): boolean {
  return labels.every(({ stamp }) => stamp.year === undefined && stamp.short === undefined);
}
