import type { Policy } from "../policies/policy";
import type { Prepared } from "../prepared";
import { observedMean, economicLot } from "../quantities";
import { performanceOf, simulate } from "../simulation/simulate";
import { FILL_DUST, lotFrom, lotsOf, ruleAt, type Found } from "./space";
import { tied } from "./ties";

/** Scans lots, with the best level of each taken from one simulated path. */
export function exactSearch(prepared: Prepared, policy: Policy): Found {
  const { terms, unit } = prepared;
  const lots = lotsOf(prepared, policy);
  const mean = observedMean(prepared.demand);
  const reach = Math.min(lots.last, (3 * (economicLot(mean, terms) + mean)) / unit + 200);
  const stride = Math.max(lots.step, Math.floor(reach / 200));
  let best = { lot: lots.first, level: 0, cost: Infinity };
  for (let lot = lots.first; lot <= lots.last; lot = lotFrom(lots, lot < reach ? lot + stride : lot * 1.2)) {
    const floor = Math.ceil(policy.shape.lowestLevel(lot));
    const { periods } = simulate(prepared, ruleAt(policy, { lot, level: floor }, unit));
    const gaps = Float64Array.from(
      periods.slice(terms.leadTime + 1),
      (row) => (row.backlog + row.lost - row.onHand) / unit,
    ).sort();
    const share = terms.shortageCost / (terms.shortageCost + terms.holdingCost);
    const raise = share > 0 ? gaps[Math.max(0, Math.ceil(gaps.length * share - 1e-9) - 1)] : 0;
    let level = floor + Math.max(0, Math.ceil(raise));
    const at = () => performanceOf(prepared, ruleAt(policy, { lot, level }, unit));
    while (terms.fillRate && at().fillRate < terms.fillRate - FILL_DUST) level += stride;
    if (!tied(best.cost, at().cost)) best = { lot, level, cost: at().cost };
  }
  return { ...best, proven: lots.last <= reach && stride === lots.step && !terms.lostSales && unit === 1 };
}
