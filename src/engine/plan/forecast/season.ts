import { SEASON } from "../constants";
import { SeasonWindow } from "./ratios";

/** A table's season as it was known after each of its periods. */
export interface TableSeason {
  length: number;
  /** After t periods, the factor of phase p is at `t * length + p`. A period's phase is its index modulo the length. */
  factors: Float64Array;
  /** After t periods, how far the table's pattern (at 2t) and items' own departures from it (2t + 1) came true. */
  trust: Float64Array;
}

/** The sums of a regression on two variables: x₁², x₁x₂, x₂², x₁y and x₂y. */
export const TRUST_SUMS = 5;

/**
 * An item's seasonal factors: 1 + a × (table's − 1) + b × (own − table's). The shares a and b are those that
 * would have predicted the item best so far, pulled toward the table's.
 */
export class ItemSeason {
  /** By phase. */
  readonly factors: Float64Array;
  readonly window: SeasonWindow;
  /** What the last period said about the shares, in the order of TRUST_SUMS. */
  readonly evidence = new Float64Array(TRUST_SUMS);
  private readonly ratios: Float64Array;
  private readonly weights: Float64Array;
  private readonly sums = new Float64Array(TRUST_SUMS);
  private readonly shares = new Float64Array(2);
  private lastPooled = 0;
  private lastOwn = 0;
  private lastRatio = 0;
  private misses = 0;
  private tests = 0;

  /** `start` is the table's period in which the item was launched. */
  constructor(
    private readonly demand: Float64Array,
    private readonly start: number,
    private readonly table: TableSeason,
  ) {
    this.factors = new Float64Array(table.length).fill(1);
    this.ratios = new Float64Array(table.length);
    this.weights = new Float64Array(table.length);
    this.window = new SeasonWindow(demand, table.length);
  }

  /** Takes in the item's period `t`. Returns the weight of its evidence, 0 for none. */
  observe(t: number): number {
    const weight = this.test(t);
    const { window } = this;
    window.moveTo(t + 1);
    for (let period = window.from; period < window.to; period++) this.rate(period);
    return weight;
  }

  /** Sets the factors as of `periods` periods of the item, none further from 1 than a multiple of `swing`. */
  refresh(periods: number, swing: number): void {
    const { factors, shares, table } = this;
    const now = this.start + periods;
    const noise = this.tests > 0 ? this.misses / this.tests + 1e-6 : 1;
    solveShares(
      this.sums,
      table.trust[2 * now],
      table.trust[2 * now + 1],
      noise * SEASON.pooledTrustWeight,
      noise * SEASON.ownTrustWeight,
      shares,
    );
    const least = Math.max(SEASON.leastFactor, 1 / swing);
    for (let phase = 0, at = now * table.length; phase < factors.length; phase++) {
      const pooled = table.factors[at + phase];
      const factor = 1 + shares[0] * (pooled - 1) + shares[1] * this.departure(phase, pooled);
      factors[phase] = factor < least ? least : factor > swing ? swing : factor;
    }
  }

  private departure(phase: number, pooled: number): number {
    const weight = this.weights[phase];
    return (this.ratios[phase] - weight * pooled) / (weight + SEASON.ownShrink);
  }

  /** Compares a new period with what the two patterns said of it beforehand. */
  private test(t: number): number {
    const { window, table, evidence, sums } = this;
    if (window.mean === 0 || Number.isNaN(this.demand[t])) return 0;
    const phase = (this.start + t) % table.length;
    const pooled = table.factors[(this.start + t) * table.length + phase];
    const own = this.departure(phase, pooled);
    const ratio = Math.min(this.demand[t] / window.mean, SEASON.freak * (1 + Math.max(1, pooled + own))) - 1;
    // A change of level lingers and would pass for a season, so part of the last period is taken off.
    const x1 = pooled - 1 - SEASON.carry * this.lastPooled;
    const x2 = own - SEASON.carry * this.lastOwn;
    const y = ratio - SEASON.carry * this.lastRatio;
    this.lastPooled = pooled - 1;
    this.lastOwn = own;
    this.lastRatio = ratio;
    evidence[0] = x1 * x1;
    evidence[1] = x1 * x2;
    evidence[2] = x2 * x2;
    evidence[3] = x1 * y;
    evidence[4] = x2 * y;
    const keep = trustKept(table.length);
    for (let i = 0; i < TRUST_SUMS; i++) sums[i] = keep * sums[i] + evidence[i];
    this.misses = keep * this.misses + (y - this.shares[0] * x1 - this.shares[1] * x2) ** 2;
    this.tests = keep * this.tests + 1;
    return window.precision;
  }

  /** Adds a period's ratio to its phase and, in a long season, to the phases beside it. */
  private rate(period: number): void {
    const { window, ratios, weights } = this;
    const ratio = window.ratio(period);
    if (Number.isNaN(ratio)) return;
    const { length } = this.table;
    const phase = (this.start + period) % length;
    const reach = Math.floor(length * SEASON.smoothing);
    // Small counts say little about a season.
    const weight = Number.isInteger(this.demand[period]) ? window.mean / (window.mean + SEASON.countWeight) : 1;
    ratios[phase] *= SEASON.yearDecay;
    weights[phase] *= SEASON.yearDecay;
    for (let offset = -reach; offset <= reach; offset++) {
      const at = (phase + offset + length) % length;
      const share = weight * (1 - Math.abs(offset) / (reach + 1));
      ratios[at] += share * ratio;
      weights[at] += share;
    }
  }
}

/** How much of the evidence on the shares outlives a period. */
export const trustKept = (length: number) => 1 - 1 / (SEASON.trustMemory * Math.max(length, 12));

/** Ridge regression toward the shares `a` and `b`, with a weight on each. */
export function solveShares(
  sums: Float64Array,
  a: number,
  b: number,
  onA: number,
  onB: number,
  into: Float64Array,
): void {
  const aa = sums[0] + onA;
  const bb = sums[2] + onB;
  const ay = sums[3] + onA * a;
  const by = sums[4] + onB * b;
  into[1] = Math.min(1.5, Math.max(0, (aa * by - sums[1] * ay) / (aa * bb - sums[1] ** 2)));
  into[0] = Math.min(3, Math.max(-1, (ay - sums[1] * into[1]) / aa));
}
