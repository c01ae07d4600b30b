import { say } from "../../messages";
import type { Skipped } from "../catalogue";
import { addressOf, quoted } from "../cells";
import { ID_JOINT } from "../headings";
import type { Sheet } from "../sheet";
import type { ItemColumn, Series } from "../table";
import type { Tally } from "../tally";
import { summaryKind } from "../vocabulary";

/** Totals are often rounded, but an item must not pass for one by chance. */
const TOLERANCE = 0.0002;

interface Surroundings {
  columns: ItemColumn[];
  skipped: Skipped[];
  tally: Tally;
  pace: Sheet["pace"];
  nameOf: (item: Series) => string;
}

/** A line that may be a total, going by its id, by the lack of one, or by another of its cells. */
interface Suspect {
  at: number;
  sure: boolean;
  by: "id" | "no id" | "description";
}

/**
 * Leaves out the lines that sum other lines. A plain "Total" goes by its name. One with no name, or
 * named like "Total North", goes only if it adds up, since "Colgate Total" is an item.
 */
export async function withoutTotals(
  series: Series[],
  { columns, skipped, tally, pace, nameOf }: Surroundings,
): Promise<Series[]> {
  const descriptions = columns.filter(({ field }) => !field);
  const suspects: Suspect[] = [];
  /** `running[i]` sums the fingerprints of the lines before line i that are no suspects. */
  const running = new Float64Array(series.length + 1);
  for (let at = 0; at < series.length; at++) {
    const suspect = suspectOf(series[at].id, descriptions, at);
    if (suspect) suspects.push(suspect);
    running[at + 1] = running[at] + (suspect ? 0 : fingerprint(series[at].recorded));
    if (at % 512 === 0 && pace.due()) await pace.rest();
  }
  const dropped = new Set<number>();
  for (const [index, { at, sure, by }] of suspects.entries()) {
    const item = series[at];
    if (sure || addsUp(fingerprint(item.recorded), suspects, index, running)) {
      tally.add(say.tables.totalsLeftOut, quoted(item.id), item.cell);
      dropped.add(at);
    } else if (by === "no id") {
      skipped.push({ item: nameOf(item), reason: say.tables.noId(addressOf(item.cell)), cell: item.cell });
      dropped.add(at);
    } else if (/^(sub-?)?tota/i.test(item.id)) {
      tally.add(say.tables.namedLikeTotals, quoted(item.id), item.cell);
    }
  }
  await noteSums(series, running, tally, pace);
  return dropped.size > 0 ? series.filter((_, at) => !dropped.has(at)) : series;
}

function suspectOf(id: string, descriptions: ItemColumn[], at: number): Suspect | undefined {
  const byId = id.includes(ID_JOINT) ? id.split(ID_JOINT).map(summaryKind).find(Boolean) : summaryKind(id);
  if (byId) return { at, sure: byId === "sure", by: "id" };
  const described = descriptions.map(({ cells }) => summaryKind(cells[at])).find(Boolean);
  if (id === "") return { at, sure: described === "sure", by: "no id" };
  return described && { at, sure: false, by: "description" };
}

/** Whether a suspect is the sum or the mean of the lines since the last suspect, of those up to the next, or of all. */
function addsUp(own: number, suspects: Suspect[], index: number, running: Float64Array): boolean {
  const lines = running.length - 1;
  const { at, by } = suspects[index];
  const [from, to] = [(suspects[index - 1]?.at ?? -1) + 1, suspects[index + 1]?.at ?? lines];
  const groups = [
    { sum: running[at] - running[from], size: at - from },
    { sum: running[to] - running[at], size: to - at - 1 },
    { sum: running[lines], size: lines - suspects.length },
  ];
  const near = (value: number) => own !== 0 && Math.abs(value - own) <= TOLERANCE * Math.abs(own);
  return groups.some(({ sum, size }) => (by === "description" ? size > 1 && near(sum) : near(sum) || near(sum / size)));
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
