import {
  performanceOf,
  simulate,
  supplierQuantity,
  type PolicyName,
  type Prepared,
  type Rule,
} from "../../../src/engine";

/**
 * The exact search with nothing skipped: the plain simulator and a sort, for every lot up to total demand.
 * It is fast enough for items of real size, where brute force is not, and is the yardstick of bench/search.ts.
 */
export function plainScan(prepared: Prepared, policy: PolicyName): Rule & { cost: number } {
  const { demand, terms, unit, forecasts } = prepared;
  const hasMinimum = policy === "basestock" || policy === "calnec";
  const total = demand.reduce((sum, sold) => sum + sold) + (policy === "calnec" ? Math.max(...forecasts.cover) : 0);
  const lastLot = hasMinimum && !terms.minimums ? 0 : Math.floor(total / unit) + 1;
  const orderable = (lot: number) =>
    policy !== "fixedlot" || Math.abs(supplierQuantity(lot * unit, terms) / unit - lot) < 1e-9;

  let best = { policy, first: NaN, second: NaN, cost: Infinity };
  for (let lot = hasMinimum ? 0 : 1, done = false; !done; lot++) {
    if (!orderable(lot)) continue;
    done = lot >= lastLot;
    const lowest = policy === "basestock" ? lot : policy === "calnec" ? 0 : -1;
    const ruleAt = (raise: number): Rule => {
      const first = lowest + raise;
      return { policy, first: first * unit, second: (policy === "minmax" ? first + lot : lot) * unit };
    };
    const found = bestLevel(prepared, ruleAt);
    if (found.cost < best.cost * (1 - 1e-9)) best = found;
  }
  return best;
}

/** The best of the rules that one lot gives as its level is raised from the lowest allowed. */
export function bestLevel(prepared: Prepared, ruleAt: (raise: number) => Rule): Rule & { cost: number } {
  const { terms, unit } = prepared;
  const scored = simulate(prepared, ruleAt(0)).periods.slice(terms.leadTime + 1);
  const shortfalls = new Float64Array(scored.length);
  for (let t = 0; t < scored.length; t++) shortfalls[t] = (scored[t].backlog - scored[t].onHand) / unit;
  shortfalls.sort();
  const share = terms.shortageCost / (terms.shortageCost + terms.holdingCost);
  const quantile = share > 0 ? Math.max(0, shortfalls[Math.max(0, Math.ceil(scored.length * share - 1e-9) - 1)]) : 0;

  let enough = 0;
  if (terms.fillRate !== null)
    for (let high = Math.ceil(shortfalls[scored.length - 1]); enough < high;) {
      const middle = Math.floor((enough + high) / 2);
      if (performanceOf(prepared, ruleAt(middle)).fillRate >= terms.fillRate - 1e-12) high = middle;
      else enough = middle + 1;
    }

  const costed = (raise: number) => {
    const { policy, first, second } = ruleAt(raise);
    return { policy, first, second, cost: performanceOf(prepared, { policy, first, second }).cost };
  };
  const lower = costed(Math.max(enough, Math.floor(quantile)));
  if (Number.isInteger(quantile) || enough > quantile) return lower;
  const higher = costed(Math.ceil(quantile));
  return higher.cost < lower.cost * (1 - 1e-9) ? higher : lower;
}
