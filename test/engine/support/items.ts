import type { Item, Terms } from "../../../src/engine";

/** The terms of the worked example in docs/model.md. */
export const TERMS: Terms = {
  leadTime: 1,
  orderCost: 10,
  holdingCost: 1,
  shortageCost: 5,
  fillRate: null,
  lostSales: false,
  pack: null,
  moq: null,
  review: 1,
  season: 12,
  seasonAssumed: false,
  minimums: true,
};

export const WORKED_DEMAND = [4, 6, 0, 12, 9, 7];

export function itemOf(demand: ArrayLike<number>, terms: Partial<Terms> = {}): Item {
  return { demand: Float64Array.from(demand), terms: { ...TERMS, ...terms } };
}

export const repeat = (value: number, count: number) => new Array<number>(count).fill(value);

/** Repeatable numbers in (0, 1): Park and Miller's generator. */
export function uniforms(seed: number) {
  let state = seed * 7919 + 104729;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function poissonSeries(mean: number, periods: number, seed: number): number[] {
  const uniform = uniforms(seed);
  return Array.from({ length: periods }, () => {
    let count = 0;
    for (let time = -Math.log(uniform()); time < mean; time -= Math.log(uniform())) count++;
    return count;
  });
}
