import { LEVEL, METHOD, POOL, SPREAD } from "../constants";
import { ItemSeason, type TableSeason } from "./season";
import { Smoothers } from "./smoothers";

/** How many signals a tracker offers for correcting its level. */
export const SIGNALS = 8;
/** The classes by noise; each of the noisiest two is split in three by how lately the item sold. */
export const CLASSES = 10;
export const FIRST_SPARSE_CLASS = 4;

const SPEEDS = 4;
const TREND = SPEEDS;

/** Follows one item through its history, a period at a time. Its levels are free of season. */
export class Tracker {
  /** Periods taken in, and how many of them were observed. */
  periods = 0;
  observed = 0;
  /** The item's own estimate of its level, before the table corrects it. */
  level = 0;
  /** The variance of one period at that level. */
  variance = 0;
  class = 0;
  /** The long-run share of periods with a sale. */
  chance = 0;
  /** The usual size of a sale. */
  size = 0;
  /** Other views of the level, as differences from it. */
  readonly signals = new Float64Array(SIGNALS);
  readonly smoothers: Smoothers;
  readonly factors: Float64Array;
  private readonly season: ItemSeason;
  /** Recent squared errors of each smoother and of the trend line. */
  private readonly misses = new Float64Array(SPEEDS + 1);
  private slope = 0;
  private line = 0;
  private recentChance = 0;
  private sales = 0;
  private silence = 0;
  private least = Infinity;
  private most = 0;
  private whole = true;
  private capped = false;
  private dispersion = 0;
  private disagreement = 0;
  private slowErrors = 0;
  private slowScale = 0;
  private fastErrors = 0;
  private fastScale = 0;

  constructor(
    private readonly demand: Float64Array,
    readonly start: number,
    table: TableSeason,
  ) {
    this.season = new ItemSeason(demand, start, table);
    this.factors = this.season.factors;
    this.smoothers = new Smoothers(table.length);
  }

  /** The seasonal factor of the k-th period from now. */
  factor(k: number): number {
    return this.factors[(this.start + this.periods + k - 1) % this.factors.length];
  }

  /** The variance of one period whose demand is expected to be `mean`. */
  varianceAt(mean: number): number {
    return this.dispersion * this.scaleAt(mean) + this.disagreement;
  }

  /** True when the item never sold, or has been silent for a season and for too long to be chance. */
  get dead(): boolean {
    const { silence, sales } = this;
    if (sales === 0) return true;
    if (silence < Math.max(METHOD.deadSilence, this.factors.length)) return false;
    return (
      (1 - sales / (this.observed - silence + 1)) ** silence < METHOD.deadChance &&
      silence >= ((this.observed - silence) / sales) * 6
    );
  }

  advance(): void {
    const t = this.periods;
    const demand = this.demand[t];
    const factor = this.factor(1);
    const seasonal = this.factors.length > 1;
    if (seasonal) this.season.observe(t);
    this.periods++;
    if (Number.isNaN(demand)) return;
    const usual = this.judge(demand, factor);
    this.count(demand, usual / Math.max(factor, 0.5));
    // An item that has hardly moved is not given the table's season.
    if (seasonal)
      this.season.refresh(t + 1, this.observed < 3 || this.least === 0 ? Infinity : (this.most / this.least) ** 3);
    this.smoothers.add(usual, (this.start + t) % this.factors.length, this.factors);
    this.estimate();
  }

  /** Scores the last forecast, and returns the demand with a lone freak cut down. */
  private judge(demand: number, factor: number): number {
    if (this.sales === 0) return demand;
    const expected = this.level * factor;
    const scale = this.scaleAt(expected);
    const deviation = Math.sqrt(this.dispersion * scale + this.disagreement);
    const lump = LEVEL.sizeCap * this.size * Math.max(1, factor) * (this.sales < 3 ? 3 : 1) * (1 - this.chance);
    const cap = expected + Math.max(LEVEL.cap * deviation, lump);
    // A second surprise in a row is a new level.
    const usual = this.capped ? demand : Math.min(demand, cap);
    const error =
      Math.min(Math.abs(demand - expected), Math.max(SPREAD.cap * deviation, lump) * (this.capped ? 3 : 1)) ** 2;
    this.capped = demand > cap;

    this.slowErrors = (1 - SPREAD.slowRate) * this.slowErrors + error;
    this.slowScale = (1 - SPREAD.slowRate) * this.slowScale + scale;
    this.fastErrors = (1 - SPREAD.fastRate) * this.fastErrors + error;
    this.fastScale = (1 - SPREAD.fastRate) * this.fastScale + scale;
    const { misses } = this;
    const { levels } = this.smoothers;
    for (let i = 0; i <= SPEEDS; i++) {
      misses[i] = (1 - LEVEL.errorRate) * misses[i] + (usual - factor * (i === TREND ? this.line : levels[i])) ** 2;
    }
    return usual;
  }

  private count(demand: number, size: number): void {
    const sold = demand > 0 ? 1 : 0;
    this.observed++;
    this.whole &&= Number.isInteger(demand);
    this.least = Math.min(this.least, demand);
    this.most = Math.max(this.most, demand);
    this.silence = sold ? 0 : this.silence + 1;
    this.chance += (sold - this.chance) * Math.max(LEVEL.slowChanceRate, 1 / this.observed);
    this.recentChance += (sold - this.recentChance) * Math.max(LEVEL.chanceRate, 1 / this.observed);
    if (sold) this.size += (size - this.size) * Math.max(LEVEL.sizeRate, 1 / ++this.sales);
  }

  private estimate(): void {
    if (this.sales === 0) return;
    const { levels, ages } = this.smoothers;
    const { signals, misses } = this;
    this.slope = this.observed < 4 ? 0 : (LEVEL.trend * (levels[2] - levels[1])) / (ages[1] - ages[2]);
    this.line = Math.max(0, levels[2] + this.slope * (ages[2] + 1));

    const floor = 1e-6 * misses[0] + 1e-100;
    let blend = 0;
    let total = 0;
    let weight = 0;
    for (let i = 0; i <= SPEEDS; i++) {
      weight = ((misses[0] + floor) / (misses[i] + floor)) ** LEVEL.blendPower;
      blend += weight * (i === TREND ? this.line : levels[i]);
      total += weight;
    }
    blend /= total;

    const sparse = 1 - this.chance;
    let level = 0;
    for (let i = 0; i <= SPEEDS; i++) {
      level +=
        (LEVEL.steady[i] + sparse * (LEVEL.sparse[i] - LEVEL.steady[i])) *
        ((i < SPEEDS ? levels[i] : blend) - levels[0]);
    }
    this.level = level = Math.max(0, level + levels[0]);
    this.measureSpread();

    signals[0] = levels[0] - level;
    signals[1] = levels[2] - level;
    signals[2] = levels[3] - level;
    signals[3] = blend - level;
    signals[4] = sparse * (this.recentChance * this.size - level);
    signals[5] = (weight / total) * this.slope;
    signals[6] = Math.min(Math.sqrt(this.variance), this.most - this.least);
    signals[7] = sparse * this.size * 0.1;
    this.class = this.classify();
  }

  private scaleAt(mean: number): number {
    return (mean + SPREAD.slowShare * (this.smoothers.levels[0] - mean)) ** SPREAD.power;
  }

  private measureSpread(): void {
    const { level, chance } = this;
    const { levels } = this.smoothers;
    const scale = this.scaleAt(level) + 1e-200;
    // Before there are errors to go by: counting noise, lumps, and a share of the level.
    const guess =
      level *
      ((this.whole ? SPREAD.priorCount * Math.min(1, chance) : 0) +
        (1 - chance) * this.size +
        SPREAD.priorCv ** 2 * level);
    const prior = SPREAD.priorWeight * Math.min(1, 6 / this.observed + 1 - chance);
    const slow = (this.slowErrors + prior * guess) / (this.slowScale + prior * scale);
    const fast = (this.fastErrors + slow * scale) / (this.fastScale + scale);
    this.dispersion = slow + SPREAD.fastShare * (fast - slow);
    this.disagreement = SPREAD.disagreement * (levels[2] - levels[0]) ** 2;
    this.variance = this.dispersion * scale + this.disagreement;
  }

  private classify(): number {
    const noise = Math.sqrt(this.variance) / this.level;
    let band = 0;
    while (band < POOL.classes.length && noise > POOL.classes[band]) band++;
    return band < FIRST_SPARSE_CLASS
      ? band
      : FIRST_SPARSE_CLASS + 3 * (band - FIRST_SPARSE_CLASS) + Math.min(this.silence, 2);
  }
}
