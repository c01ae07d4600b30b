import type { Origin } from "../../../settings/types";
import { count, items, list, money, number } from "../numbers";

/** Headers that several sheets share. */
export const columns = {
  item: "Item",
  notes: "Notes",
  remarks: "Remarks",
  policy: "Policy",
  plainCost: "Cost",
  cost: (period: string) => `Cost per ${period}`,
  fillRate: "Fill rate",
  deliveries: "Deliveries",
  meanStock: "Mean stock",
  meanShortage: "Mean shortage",
  defaults: "Left at default",
  demand: "Demand",
  demandSheet: "CalNec demand",
  period: "Period",
  total: "Total",
};

export const settings = {
  sheets: { plan: "CalNec plan settings", optimize: "CalNec optimize settings", backtest: "CalNec backtest settings" },
  title: "Settings used, skipped items and warnings",
  source: (name: string, n: number, periods: string, first: string, last: string) =>
    `${name ? `${name}: ` : ""}${items(n)}, ${periods}, ${first} to ${last}.`,
  headers: ["Setting", "Value", "Where it came from"],
  origins: {
    item: "the item's own",
    run: "set for this run",
    table: "read from the table",
    default: "default",
  } satisfies Record<Origin, string>,
  originOfSome: (origin: string, n: number) => `${origin}, for ${items(n)}`,
  none: "none",
  blanks: { zero: "zero", unobserved: "not observed" },
  between: (low: string, high: string) => `${low} to ${high}`,
  varies: "varies by item",
  fillRateTarget: "Fill rate target",
  defaults: (labels: string[]) =>
    `Left at CalNec's default: ${list(labels)}. Set your own before you rely on the result.`,
  skipped: (n: number) => `Skipped items (${number(n)})`,
  skippedHeaders: ["Item", "Cell", "Reason"],
  warnings: (n: number) => `Warnings (${number(n)})`,
  warningHeaders: ["", "Cell", "Warning"],
  leftOut: (skipped: number, warnings: number) => {
    const parts = [
      ...(skipped > 0 ? [count(skipped, "skipped item", "skipped items")] : []),
      ...(warnings > 0 ? [count(warnings, "warning", "warnings")] : []),
    ];
    return `The settings sheet lists ${list(parts)}.`;
  },
};

export const changes = {
  sheets: { plan: "CalNec plan changes", optimize: "CalNec optimize changes" },
  title: "What changed most since the last run",
  headers: ["Item", "Change"],
  nothing: "No item that was in the last run has changed.",
  added: (n: number) => `New since the last run (${number(n)})`,
  removed: (n: number) => `In the last run but not in this one (${number(n)})`,
  moved: (label: string, before: string, after: string) => `${label} went from ${before} to ${after}.`,
};

export const optimize = {
  sheet: "CalNec results",
  title: "What would have cost least",
  hindsight:
    "This is hindsight: each rule was tuned on the very history that scores it, so expect it to cost more in future. To decide what to order now, use Plan.",
  total: (n: number, cost: number, period: string) => `${items(n)} would have cost ${money(cost)} a ${period} in all.`,
  openingStockItems: (n: number) =>
    `${count(n, "item lives on its", "items live on their")} opening stock, which is no reorder rule.`,
  bestFoundItems: (n: number) => `For ${items(n)} the result is the best found, not proven the least.`,
  tie: (policies: string[]) => `${list(policies)} (tie)`,
  bestPolicy: "Best policy",
  rule: "Rule",
  ties: "Same cost as",
  proof: "Least cost",
  proven: "proven",
  bestFound: "best found",
  forecastMethod: "Forecast method",
  coefficients: { alpha: "Alpha (level)", beta: "Beta (trend)", gamma: "Gamma (season)" },
  livesOnOpeningStock: "It lives on its opening stock: with fewer than two deliveries, this is no reorder rule.",
  tiedWith: (policies: string[]) => `${list(policies)} ${policies.length === 1 ? "costs" : "cost"} the same.`,
  notProven: "This is the best found, not proven the least.",
  demandTitle: "Demand as CalNec read it, for the live cost formulas. An empty cell was not observed.",
};

const atOrBelow = (point: number) =>
  point < 0 ? "Only once a customer is waiting" : `When stock plus open orders falls to ${number(point)}`;
const plusSafety = (safety: number) => (safety > 0 ? ` plus ${number(safety)} of safety stock` : "");

export const rules = {
  minmax: (point: number, upTo: number) =>
    upTo === 0 ? `${atOrBelow(point)}, order what is owed.` : `${atOrBelow(point)}, order up to ${number(upTo)}.`,
  basestock: (upTo: number, least: number) =>
    `At each review, top stock plus open orders up to ${number(upTo)}${least > 0 ? `, if that takes more than ${number(least)}` : ""}.`,
  fixedlot: (point: number, lot: number) => `${atOrBelow(point)}, order ${number(lot)}.`,
  calnec: (safety: number, least: number, periods: number) =>
    `Order what stock plus open orders lacks to cover the forecast for the next ${periods === 1 ? "period" : `${number(periods)} periods`}${plusSafety(safety)}${least > 0 ? `, at least ${number(least)} at a time` : ""}.`,
  review: (periods: number) => `Review every ${number(periods)} periods.`,
  moq: (moq: number) => `The supplier's minimum is ${number(moq)}.`,
  pack: (pack: number) => `Round up to packs of ${number(pack)}.`,
};
