import { say } from "../messages";
import { InputError } from "../messages/input-error";
import { MOST_PERIODS } from "../settings";

const MOST_ITEMS = 1_000_000;
const MOST_CELLS = 100_000_000;

/** Refuses a table as soon as any of the sizes known so far passes its limit. */
export function checkSize({
  items = 0,
  periods = 0,
  cells = items * periods,
}: Partial<Record<"items" | "periods" | "cells", number>>): void {
  if (items > MOST_ITEMS) throw new InputError(say.tables.tooManyItems(MOST_ITEMS));
  if (periods > MOST_PERIODS) throw new InputError(say.tables.tooManyPeriods(MOST_PERIODS));
  if (cells > MOST_CELLS) throw new InputError(say.tables.tooManyCells(MOST_CELLS));
}
