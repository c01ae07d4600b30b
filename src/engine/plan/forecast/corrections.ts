import { LEVEL, POOL, SPREAD } from "../constants";
import type { TableSeason } from "./season";
import type { Sweep } from "./table-season";
import { CLASSES, FIRST_SPARSE_CLASS, SIGNALS, Tracker } from "./tracker";

export const BANDS = 4;
/** A correction is a weight for each signal, then a multiplier of the variance. */
export const CORRECTION = SIGNALS + 1;

const PRODUCTS = (SIGNALS * (SIGNALS + 1)) / 2;
/** Evidence is the signals' products with each other and with the error, the squared errors, and their count. */
const SQUARES = PRODUCTS + SIGNALS;
const COUNT = SQUARES + 1;
const EVIDENCE = COUNT + 1;

/** For each class, null while it has no evidence, or its corrections by time and band of coming periods. */
export type Corrections = (Float64Array | null)[];

/** The correction of a class for one band, as known after `time` periods of the table. */
export function correctionAt(corrections: Corrections, itemClass: number, time: number, band: number): Float64Array {
  const at = (time * BANDS + band) * CORRECTION;
  return corrections[itemClass]?.subarray(at, at + CORRECTION) ?? priorCorrection(itemClass, band);
}

/** The variance of a run of periods over that of one, before the table is asked. */
export function varianceGrowth(itemClass: number, periods: number): number {
  const sparse = itemClass >= FIRST_SPARSE_CLASS;
  const growth = sparse ? SPREAD.sparseGrowth : SPREAD.growth;
  return periods * (1 + growth * (periods - 1));
}

function priorCorrection(itemClass: number, band: number): Float64Array {
  const sparse = itemClass >= FIRST_SPARSE_CLASS;
  const ahead = band === 0 ? 0 : (POOL.bands[band] + POOL.bands[band - 1] - 1) / 2;
  return Float64Array.of(
    LEVEL.fade[band],
    0,
    0,
    0,
    0,
    ahead,
    POOL.drift,
    POOL.revival,
    sparse ? SPREAD.sparseScale : SPREAD.scale,
  );
}

/** Regresses the errors of items' own levels on their signals, across the items of each class, as of each period. */
export function* learnCorrections(sweep: Sweep, periods: number, season: TableSeason): Generator<number, Corrections> {
  const evidence: (Float64Array | null)[] = new Array(CLASSES).fill(null);
  yield* sweep((demand, start) => {
    const tracker = new Tracker(demand, start, season);
    while (tracker.periods < demand.length - 1) {
      tracker.advance();
      if (tracker.observed < 3 || !(tracker.variance > 1e-12 * tracker.size ** 2) || tracker.dead) continue;
      addEvidence(tracker, demand, (evidence[tracker.class] ??= new Float64Array((periods + 1) * BANDS * EVIDENCE)));
    }
  });
  const corrections: Corrections = [];
  for (const [itemClass, sums] of evidence.entries()) {
    corrections.push(sums && solveClass(sums, itemClass, periods));
    if (sums && periods > 500) yield* sweep(() => {});
  }
  return corrections;
}

const products = new Float64Array(PRODUCTS);

/** Scores the tracker's present forecast against each band, filed under the time at which the band ends. */
function addEvidence(tracker: Tracker, demand: Float64Array, sums: Float64Array): void {
  const { signals, level, periods: now } = tracker;
  for (let i = 0, at = 0; i < SIGNALS; i++) for (let j = 0; j <= i; j++) products[at++] = signals[i] * signals[j];
  const cap = tracker.class >= FIRST_SPARSE_CLASS ? POOL.sparseCap : POOL.cap;
  let totalError = 0;
  let totalFactor = 0;
  let totalCount = 0;
  for (let band = 0, k = 1; band < BANDS && now + POOL.bands[band] <= demand.length; band++) {
    let sold = 0;
    let factor = 0;
    let count = 0;
    for (; k <= POOL.bands[band]; k++) {
      if (Number.isNaN(demand[now + k - 1])) continue;
      sold += demand[now + k - 1];
      factor += tracker.factor(k);
      count++;
    }
    if (count === 0) continue;
    totalError += sold - level * factor;
    totalFactor += factor;
    totalCount += count;
    const one = tracker.varianceAt((level * totalFactor) / totalCount);
    const variance =
      one * (varianceGrowth(tracker.class, totalCount) - varianceGrowth(tracker.class, totalCount - count));
    const limit = cap * Math.sqrt(variance);
    const error = Math.max(-limit, Math.min(limit, sold - level * factor));
    const weight = (factor * factor) / variance;
    const at = ((tracker.start + now + POOL.bands[band]) * BANDS + band) * EVIDENCE;
    for (let i = 0; i < PRODUCTS; i++) sums[at + i] += weight * products[i];
    for (let i = 0; i < SIGNALS; i++) sums[at + PRODUCTS + i] += (signals[i] * error * factor) / variance;
    const standard = totalError ** 2 / (one * varianceGrowth(tracker.class, totalCount));
    sums[at + SQUARES] += Math.min(standard, ((SPREAD.calibrationCap * cap) / POOL.cap) ** 2);
    sums[at + COUNT]++;
  }
}

function solveClass(evidence: Float64Array, itemClass: number, periods: number): Float64Array {
  const corrections = new Float64Array((periods + 1) * BANDS * CORRECTION);
  const sums = new Float64Array(EVIDENCE);
  for (let band = 0; band < BANDS; band++) {
    const prior = priorCorrection(itemClass, band);
    const correction = prior.slice();
    sums.fill(0);
    for (let time = 0; time <= periods; time++) {
      const at = (time * BANDS + band) * EVIDENCE;
      if (evidence[at + COUNT] > 0) {
        const share = Math.min(1, POOL.items / evidence[at + COUNT]);
        for (let i = 0; i < EVIDENCE; i++) {
          sums[i] = (i < SQUARES ? POOL.memory : SPREAD.calibrationMemory) * sums[i] + share * evidence[at + i];
        }
        ridge(sums, prior, correction);
        correction[SIGNALS] =
          (prior[SIGNALS] * (sums[SQUARES] + SPREAD.calibrationWeight)) / (sums[COUNT] + SPREAD.calibrationWeight);
      }
      corrections.set(correction, (time * BANDS + band) * CORRECTION);
    }
  }
  return corrections;
}

const lower = new Float64Array(PRODUCTS);

/** Least squares pulled toward the prior weights, by Cholesky's method on the packed lower triangle. */
function ridge(sums: Float64Array, prior: Float64Array, weights: Float64Array): void {
  const row = (i: number) => (i * (i + 1)) / 2;
  for (let i = 0; i < SIGNALS; i++) {
    const pull = i === 5 ? POOL.ridge / 10 : i === 6 ? POOL.driftRidge : i === 7 ? POOL.revivalRidge : POOL.ridge;
    let right = sums[PRODUCTS + i] + pull * prior[i];
    for (let j = 0; j <= i; j++) {
      let value = sums[row(i) + j] + (i === j ? pull : 0);
      for (let k = 0; k < j; k++) value -= lower[row(i) + k] * lower[row(j) + k];
      lower[row(i) + j] = i === j ? Math.sqrt(Math.max(value, pull)) : value / lower[row(j) + j];
      if (j < i) right -= lower[row(i) + j] * weights[j];
    }
    weights[i] = right / lower[row(i) + i];
  }
  for (let i = SIGNALS - 1; i >= 0; i--) {
    for (let j = i + 1; j < SIGNALS; j++) weights[i] -= lower[row(j) + i] * weights[j];
    weights[i] /= lower[row(i) + i];
  }
}
