// The metadata plugin reads this file: it needs `export function`, and arguments typed `unknown` so that
// our own checks can name a bad one. The help text is in src/messages, for each language.
import * as answers from "./answers";
import { inCell, inCellLater } from "./cell-errors";

/**
 * The cost a period of the forecast-driven policy.
 * @customfunction COST COST
 */
export function cost(
  demand: unknown[][],
  safetyStock: unknown,
  minOrder: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
): number {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCell(() => answers.cost(demand, "calnec", [safetyStock, minOrder], settings));
}

/**
 * The cost a period of min-max.
 * @customfunction COST.MINMAX COST.MINMAX
 */
export function costMinMax(
  demand: unknown[][],
  reorderPoint: unknown,
  orderUpTo: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
): number {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCell(() => answers.cost(demand, "minmax", [reorderPoint, orderUpTo], settings));
}

/**
 * The cost a period of base stock.
 * @customfunction COST.BASESTOCK COST.BASESTOCK
 */
export function costBaseStock(
  demand: unknown[][],
  orderUpTo: unknown,
  minOrder: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
): number {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCell(() => answers.cost(demand, "basestock", [orderUpTo, minOrder], settings));
}

/**
 * The cost a period of a fixed lot.
 * @customfunction COST.FIXEDLOT COST.FIXEDLOT
 */
export function costFixedLot(
  demand: unknown[][],
  reorderPoint: unknown,
  lotSize: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
): number {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCell(() => answers.cost(demand, "fixedlot", [reorderPoint, lotSize], settings));
}

/**
 * The policy and parameters that would have cost least.
 * @customfunction OPTIMIZE OPTIMIZE
 * @cancelable
 */
export function optimize(
  demand: unknown[][],
  policy?: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCellLater(invocation, (ask) => answers.optimize(ask, demand, policy, settings));
}

/**
 * Each policy's best parameters, side by side.
 * @customfunction COMPARE COMPARE
 * @cancelable
 */
export function compare(
  demand: unknown[][],
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCellLater(invocation, (ask) => answers.compare(ask, demand, settings));
}

/**
 * A policy's run, period by period.
 * @customfunction LEDGER LEDGER
 */
export function ledger(
  demand: unknown[][],
  policy: unknown,
  first: unknown,
  second: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
): unknown[][] {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCell(() => answers.ledger(demand, policy, [first, second], settings));
}

/**
 * The demand to expect in the coming periods.
 * @customfunction FORECAST.DEMAND FORECAST.DEMAND
 * @cancelable
 */
export function forecastDemand(
  demand: unknown[][],
  periods?: unknown,
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number[][]> {
  return inCellLater(invocation, (ask) => answers.forecast(ask, demand, periods, options));
}

/**
 * The quantity to order now.
 * @customfunction ORDER ORDER
 * @cancelable
 */
export function order(
  demand: unknown[][],
  onHand: unknown,
  onOrder?: unknown,
  leadTime?: unknown,
  orderCost?: unknown,
  holdingCost?: unknown,
  shortageCost?: unknown,
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  const settings = { leadTime, orderCost, holdingCost, shortageCost, options };
  return inCellLater(invocation, (ask) => answers.order(ask, demand, { onHand, onOrder }, settings));
}
