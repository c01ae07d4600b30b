import { SEASON } from "../constants";
import { SeasonWindow } from "./ratios";
import { ItemSeason, solveShares, TRUST_SUMS, trustKept, type TableSeason } from "./season";

/** Runs a step on each item's demand, given the table's period of its launch, and yields now and then. */
export type Sweep = (step: (demand: Float64Array, start: number) => void) => Generator<number, void>;

/** Learns a table's season of the given length over its first `periods` periods. */
export function* learnSeason(sweep: Sweep, periods: number, length: number): Generator<number, TableSeason> {
  const table = {
    length,
    factors: new Float64Array((periods + 1) * length).fill(1),
    trust: new Float64Array(2 * (periods + 1)),
  };
  if (length === 1) return table;
  yield* learnFactors(sweep, periods, table);
  yield* learnTrust(sweep, periods, table);
  return table;
}

function* learnFactors(sweep: Sweep, periods: number, { length, factors }: TableSeason): Generator<number, void> {
  // Each ratio is filed under the time at which it became known.
  const ratios = new Float64Array(factors.length);
  const weights = new Float64Array(factors.length);
  yield* sweep((demand, start) => {
    const window = new SeasonWindow(demand, length);
    for (let end = length; end <= demand.length; end++) {
      window.moveTo(end);
      for (let period = window.from; period < window.to; period++) {
        if (Number.isNaN(demand[period])) continue;
        const at = (start + end) * length + ((start + period) % length);
        ratios[at] += window.precision * window.ratio(period);
        weights[at] += window.precision;
      }
    }
  });
  for (let t = 1; t <= periods; t++) {
    for (let phase = 0, at = t * length; phase < length; phase++, at++) {
      const keep = phase === t % length ? SEASON.yearDecay : 1;
      ratios[at] += keep * ratios[at - length];
      weights[at] += keep * weights[at - length];
      factors[at] = (ratios[at] + SEASON.pooledShrink) / (weights[at] + SEASON.pooledShrink);
    }
  }
}

function* learnTrust(sweep: Sweep, periods: number, table: TableSeason): Generator<number, void> {
  const evidence = new Float64Array((periods + 1) * TRUST_SUMS);
  const counts = new Float64Array(periods + 1);
  yield* sweep((demand, start) => {
    const season = new ItemSeason(demand, start, table);
    for (let t = 0; t < demand.length; t++) {
      const weight = season.observe(t);
      if (weight === 0) continue;
      counts[start + t + 1]++;
      for (let i = 0; i < TRUST_SUMS; i++) evidence[(start + t + 1) * TRUST_SUMS + i] += weight * season.evidence[i];
    }
  });
  const sums = new Float64Array(TRUST_SUMS);
  for (let t = 0; t <= periods; t++) {
    // Items share their surprises, so one period of a huge table is still only one period.
    const share = Math.min(1, SEASON.tableItems / counts[t]);
    for (let i = 0; i < TRUST_SUMS; i++)
      sums[i] = trustKept(table.length) * sums[i] + share * evidence[t * TRUST_SUMS + i];
    const weight = SEASON.tableTrustWeight;
    solveShares(sums, SEASON.pooledTrust, SEASON.ownTrust, weight, weight, table.trust.subarray(2 * t));
  }
}
