import { LEVEL } from "../constants";

/**
 * Exponentially weighted levels at several speeds. Each is weighted demand over weighted seasonal factors,
 * with today's factors, so what is learned about the season also corrects the past.
 */
export class Smoothers {
  /** Slowest first. */
  readonly levels = new Float64Array(LEVEL.rates.length);
  /** The mean age, in periods, of the demand behind each level. */
  readonly ages = new Float64Array(LEVEL.rates.length);
  private readonly demands = new Float64Array(LEVEL.rates.length);
  private readonly totals = new Float64Array(LEVEL.rates.length);
  /** For each speed, the weight of each phase. */
  private readonly weights: Float64Array;

  constructor(private readonly season: number) {
    this.weights = new Float64Array(LEVEL.rates.length * season);
  }

  add(demand: number, phase: number, factors: Float64Array): void {
    const { season, weights, levels, demands, totals, ages } = this;
    for (let speed = 0; speed < levels.length; speed++) {
      const keep = 1 - LEVEL.rates[speed];
      let exposure = factors[phase];
      for (let other = 0, at = speed * season; other < season; other++, at++) {
        // The tiny addend keeps the weight of a phase that is never observed out of slow subnormal numbers.
        exposure += (weights[at] = weights[at] * keep + 1e-200) * factors[other];
      }
      weights[speed * season + phase]++;
      demands[speed] = keep * demands[speed] + demand + 1e-200;
      const older = keep * totals[speed];
      ages[speed] = ((ages[speed] + 1) * older) / (totals[speed] = older + 1);
      // A quiet season says little about the level, so there a speed leans on the slower one.
      const lean = speed > 0 ? LEVEL.lowSeason : 0;
      levels[speed] = (demands[speed] + (lean && lean * levels[speed - 1])) / (exposure + lean);
    }
  }
}
