import type { Item } from "../../item";
import { POOL, SPREAD } from "../constants";
import { groupKey, seasonAt, type Group, type Pooled } from "../learn";
import type { Forecast } from "../prospect";
import { BANDS, correctionAt, varianceGrowth, type Corrections } from "./corrections";
import { SIGNALS, Tracker } from "./tracker";

/** Forecasts one item of a table at one review after another. */
export class Forecaster {
  private readonly group: Group;
  private readonly start: number;
  /** By season length, since the season that shows in a table without labels may change. */
  private readonly trackers: Record<number, Tracker> = {};

  constructor(
    private readonly item: Item,
    pooled: Pooled,
  ) {
    this.group = pooled.groups[groupKey(item.terms)];
    this.start = this.group.periods - item.demand.length;
  }

  /** The forecast once the item's first `periods` periods are known. It holds until the next, later, call. */
  after(periods: number): Forecast {
    const length = seasonAt(this.group, this.item.terms, this.start + periods);
    const { season, corrections } = this.group.lessons[length];
    const tracker = (this.trackers[length] ??= new Tracker(this.item.demand, this.start, season));
    while (tracker.periods < periods) tracker.advance();
    return new CorrectedForecast(tracker, corrections);
  }
}

/** An item's own view, corrected by what came true for items like it. */
class CorrectedForecast implements Forecast {
  readonly dead: boolean;
  readonly observed: number;
  readonly season: number;
  /** By band of coming periods. */
  private readonly levels: number[] = [];
  private readonly spreads: number[] = [];

  constructor(
    private readonly tracker: Tracker,
    corrections: Corrections,
  ) {
    this.dead = tracker.dead;
    this.observed = tracker.observed;
    this.season = tracker.factors.length;
    for (let band = 0; band < BANDS; band++) {
      const correction = correctionAt(corrections, tracker.class, tracker.start + tracker.periods, band);
      let level = tracker.level;
      for (let i = 0; i < SIGNALS; i++) level += correction[i] * tracker.signals[i];
      this.levels.push(this.dead ? 0 : Math.max(level, 0.1 * tracker.level));
      this.spreads.push(correction[SIGNALS]);
    }
  }

  mean(k: number): number {
    return this.levels[bandOf(k)] * this.tracker.factor(k);
  }

  factor(k: number): number {
    return this.tracker.factor(k);
  }

  moments(mean: number, periods: number) {
    const { tracker, spreads } = this;
    const band = bandOf(periods);
    const short = band === 0 ? 0 : Math.max(0, POOL.bands[band] - periods) / (POOL.bands[band] - POOL.bands[band - 1]);
    const spread = spreads[band] + (short && short * (spreads[band - 1] - spreads[band]));
    const variance = spread * varianceGrowth(tracker.class, periods) * tracker.varianceAt(mean / periods);
    // Two views of the chance of no demand: from the usual size of a sale, and from a negative binomial count.
    const sells = Math.min(1, Math.max(tracker.chance ** 4, mean / periods / tracker.size));
    const bySize = (1 - sells) ** periods;
    const byCount = variance > 1.001 * mean ? (mean / variance) ** (mean ** 2 / (variance - mean)) : Math.exp(-mean);
    const none = Math.min(byCount + SPREAD.hurdle * (bySize - byCount), variance / (variance + mean ** 2));
    return { mean, variance, none };
  }
}

function bandOf(k: number): number {
  let band = 0;
  while (band < BANDS - 1 && k > POOL.bands[band]) band++;
  return band;
}
