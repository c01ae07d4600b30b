import { SEASON } from "../constants";

/** A window of one season that slides along an item's history and rates each period against it. */
export class SeasonWindow {
  /** Mean demand in the window; 0 while it is too short or too empty to rate anything. */
  mean = 0;
  /** How much the window's ratios count beside other items': more for calm demand. */
  precision = 0;
  /** The periods rated by the last move are `from` up to, but not including, `to`. */
  from = 0;
  to = 0;
  private freakAt = -1;
  private usualPeak = 0;

  constructor(
    private readonly demand: Float64Array,
    private readonly length: number,
  ) {}

  /** Ends the window after `end` periods. It rates the period at its centre, and the first time also those before. */
  moveTo(end: number): void {
    const { demand, length } = this;
    this.mean = this.from = this.to = 0;
    if (end < length) return;
    let count = 0;
    let sum = 0;
    let squares = 0;
    let peak = 0;
    let peakAt = -1;
    let second = 0;
    for (let t = end - length; t < end; t++) {
      let value = demand[t];
      if (Number.isNaN(value)) continue;
      count++;
      // The peak is added last, once it is known whether it was a freak.
      if (value > peak) {
        const passed = peak;
        peak = value;
        peakAt = t;
        value = passed;
      }
      if (value > second) second = value;
      sum += value;
      squares += value * value;
    }
    if (2 * count < length || peak === 0) return;
    const recurs = peakAt >= length && demand[peakAt - length] * SEASON.freak >= peak;
    this.freakAt = second > 0 && peak > SEASON.freak * second && !recurs ? peakAt : -1;
    this.usualPeak = this.freakAt < 0 ? peak : second;
    this.mean = (sum + this.usualPeak) / count;
    this.precision = 1 / ((squares + this.usualPeak ** 2) / count / this.mean ** 2 - 1 + SEASON.calm);
    this.to = end - ((length - 1) >> 1);
    this.from = end === length ? 0 : this.to - 1;
  }

  /** NaN where the period was not observed. */
  ratio(period: number): number {
    return (period === this.freakAt ? this.usualPeak : this.demand[period]) / this.mean;
  }
}
