import { say } from "../../messages";
import type { Skipped } from "../catalogue";
import { addressOf, quoted } from "../cells";
import { ID_JOINT } from "../headings";
import type { Sheet } from "../sheet";
import type { ItemColumn, Series } from "../table";
import type { Tally } from "../tally";
import { summaryKind } from "../vocabulary";

/** Totals are often rounded. */
const TOLERANCE = 0.002;

/**
 * Leaves out the lines that sum other lines. A plain "Total" goes by its name. One with no name, or
 * named like "Total North", goes only if it adds up, since "Colgate Total" is an item.
 */
export async function withoutTotals(
  series: Series[],
  columns: ItemColumn[],
  skipped: Skipped[],
  tally: Tally,
  pace: Sheet["pace"],
  nameOf: (item: Series) => string,
): Promise<Series[]> {
  const details = columns.filter(({ field }) => !field);
  const suspects: { at: number; kind: "sure" | "maybe"; named: boolean }[] = [];
  /** `running[i]` sums the fingerprints of the plain items before line i. */
  const running = new Float64Array(series.length + 1);
  for (let at = 0; at < series.length; at++) {
    const { id } = series[at];
    const byId = id.includes(ID_JOINT) ? id.split(ID_JOINT).map(summaryKind).find(Boolean) : summaryKind(id);
    const byDetail = byId ?? details.map(({ cells }) => summaryKind(cells[at])).find(Boolean);
    const kind = byId ?? (id === "" ? (byDetail ?? "maybe") : byDetail && "maybe");
    if (kind) suspects.push({ at, kind, named: byId !== undefined });
    running[at + 1] = running[at] + (kind ? 0 : fingerprint(series[at].recorded));
    if (at % 512 === 0 && pace.due()) await pace.rest();
  }
  const dropped = new Set<number>();
  const plain = series.length - suspects.length;
  for (const [index, { at, kind, named }] of suspects.entries()) {
    const item = series[at];
    const [from, to] = [(suspects[index - 1]?.at ?? -1) + 1, suspects[index + 1]?.at ?? series.length];
    const groups = [
      [running[at] - running[from], at - from],
      [running[to] - running[at], to - at - 1],
      [running[series.length], plain],
    ];
    const own = fingerprint(item.recorded);
    const near = (value: number) => own !== 0 && Math.abs(value - own) <= TOLERANCE * Math.abs(own);
    if (
      kind === "sure" ||
      ((named || item.id === "") && groups.some(([sum, size]) => near(sum) || near(sum / size))) ||
      groups.some(([sum, size]) => size > 1 && near(sum))
    ) {
      tally.add(say.tables.totalsLeftOut, quoted(item.id), item.cell);
    } else if (item.id === "") {
      skipped.push({ item: nameOf(item), reason: say.tables.noId(addressOf(item.cell)), cell: item.cell });
    } else {
      if (named && /^(sub-?)?tota/i.test(item.id)) tally.add(say.tables.namedLikeTotals, quoted(item.id), item.cell);
      continue;
    }
    dropped.add(at);
  }
  await noteSums(series, running, tally, pace);
  return dropped.size > 0 ? series.filter((_, at) => !dropped.has(at)) : series;
}

/** A weighted sum, so that the fingerprint of a total is the total of the fingerprints. */
function fingerprint(recorded: Float64Array): number {
  let sum = 0;
  for (let period = 0; period < recorded.length; period++) sum += (recorded[period] || 0) * (7 + ((period * 37) % 101));
  return sum;
}

/** A region above its states has no telling name. It stays an item, with a warning. */
async function noteSums(series: Series[], running: Float64Array, tally: Tally, pace: Sheet["pace"]): Promise<void> {
  for (let at = 0; at < series.length; at++) {
    const own = running[at + 1] - running[at];
    if (own <= 0) continue;
    const [from, to] = [
      placeOf(running, running[at] - own, 0, at),
      placeOf(running, running[at + 1] + own, at + 1, series.length),
    ];
    if ((from >= 0 && sums(series, at, from, at)) || (to >= 0 && sums(series, at, at + 1, to))) {
      tally.add(say.tables.sumsOfOthers, quoted(series[at].id), series[at].cell);
    }
    if (at % 512 === 0 && pace.due()) await pace.rest();
  }
}

/** Where `value` stands between `low` and `high` of rising values, or -1. */
function placeOf(running: Float64Array, value: number, low: number, high: number): number {
  const dust = 1e-12 * running[running.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (running[middle] < value - dust) low = middle + 1;
    else high = middle;
  }
  return Math.abs(running[low] - value) <= dust ? low : -1;
}

function sums(series: Series[], total: number, from: number, to: number): boolean {
  const { recorded } = series[total];
  if (to - from < 2) return false;
  let shared = 0;
  for (let period = 0; period < recorded.length; period++) {
    let [sum, parts] = [0, 0];
    for (let at = from; at < to; at++) {
      sum += series[at].recorded[period] || 0;
      parts += Number(series[at].recorded[period] > 0);
    }
    if (Math.abs(sum - (recorded[period] || 0)) > 1e-6 * sum) return false;
    shared += Number(parts > 1);
  }
  // Small or steady figures add up by chance.
  return shared >= 4 && new Set(recorded).size >= 4;
}
