import { say } from "../../messages";
import { addressOf, idOf } from "../cells";
import { ID_JOINT } from "../headings";
import type { ItemColumn, Series } from "../table";
import type { Tally } from "../tally";

/**
 * Tells repeated ids apart: by a column such as Store if one does that, else by a number after the id.
 * Returns the column that became part of the ids.
 */
export function makeIdsUnique(series: Series[], places: ItemColumn[], tally: Tally): ItemColumn | undefined {
  const taken = new Set<string>();
  for (const { id } of series) taken.add(id);
  if (taken.size === series.length) return undefined;
  const options = places
    .map((column) => ({ column, ids: idsWith(column, series) }))
    .map((option) => ({ ...option, distinct: new Set(option.ids) }));
  const best = options.reduce<(typeof options)[number] | undefined>(
    (top, option) => (option.distinct.size > (top?.distinct ?? taken).size ? option : top),
    undefined,
  );
  if (best) {
    series.forEach((item, index) => (item.id = best.ids[index]));
    tally.say(say.tables.idWithPlace(best.column.header, series[0].id));
  }
  numberRepeats(series, best?.distinct ?? taken, tally);
  return best?.column;
}

function idsWith({ cells }: ItemColumn, series: Series[]): string[] {
  let place = "";
  return series.map(({ id, index }) => `${(place = idOf(cells[index]) || place)}${ID_JOINT}${id}`);
}

function numberRepeats(series: Series[], taken: Set<string>, tally: Tally): void {
  const firsts = new Map<string, { item: Series; copies: number }>();
  for (const item of series) {
    const first = firsts.get(item.id);
    if (!first) {
      firsts.set(item.id, { item, copies: 1 });
      continue;
    }
    tally.add(say.tables.repeatedIds, `${item.id}: ${addressOf(first.item.cell)}, ${addressOf(item.cell)}`);
    do item.id = `${first.item.id} (${++first.copies})`;
    while (taken.has(item.id));
    taken.add(item.id);
  }
}
