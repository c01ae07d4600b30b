// Field names here are a promise to other programs: add to them, but rename nothing.
import type { BacktestRun, OptimizeRun, PlanRun, Run } from "../batch/runs";
import type { Ledger, Optimum, ParameterName, Performance, PolicyName, Rule } from "../engine";
import type { ItemPlan } from "../engine/plan/results";
import type { Study } from "../engine/study";
import type { DemandTable } from "../tables";
import type { CatalogueItem, Periods, Skipped, Warning } from "../tables/catalogue";
import { backtestSummary } from "./backtest/summary";
import { parametersByName } from "./optimize/parameters";
import { livesOnOpeningStock, ruleSentence } from "./optimize/sentences";
import { orderValue } from "./plan/lines";
import { planSentence } from "./plan/sentence";
import { type OrderLine, supplierOrders } from "./plan/suppliers";
import { guessedKeys } from "./defaults";
import { settingsUsed } from "./settings-used";

/** Made one at a time, so that a million can be streamed. `JSON.stringify` sees an array. */
export interface LazyList<Row> extends Iterable<Row> {
  toJSON(): Row[];
}

function lazily<Source, Row>(sources: readonly Source[], rowOf: (source: Source) => Row): LazyList<Row> {
  return {
    *[Symbol.iterator]() {
      for (const source of sources) yield rowOf(source);
    },
    toJSON: () => sources.map(rowOf),
  };
}

const leftOut = ({ skipped, warnings }: { skipped: readonly Skipped[]; warnings: readonly Warning[] }) => ({
  skipped: skipped.map(({ item, reason }) => ({ item, reason })),
  warnings: warnings.map(({ text }) => text),
});

function runJson<Result, Fields>(run: Run<Result>, fieldsOf: (item: CatalogueItem, result: Result) => Fields) {
  const { detailHeaders } = run.catalogue;
  return {
    items: lazily(run.results, ({ item, result }) => ({
      item: item.id,
      ...fieldsOf(item, result),
      details: Object.fromEntries(detailHeaders.map((header, index) => [header, item.details[index] ?? null])),
      ...itemSettings(item),
    })),
    settings: settingsUsed(run.catalogue).map(({ key, text, origin, isDefault }) => ({
      setting: key,
      text,
      origin,
      isDefault,
    })),
    ...leftOut(run),
  };
}

function itemSettings(item: CatalogueItem) {
  const { leadTime, orderCost, holdingCost, shortageCost, fillRate, lostSales, pack, moq, review, season, minimums } =
    item.terms;
  return {
    settings: {
      leadTime,
      orderCost,
      holdingCost,
      shortageCost,
      fillRate,
      lostSales,
      pack,
      moq,
      review,
      season,
      minimums,
    },
    defaults: guessedKeys(item.origins),
  };
}

const performanceJson = ({ cost, fillRate, deliveries, meanStock, meanShortage }: Performance): Performance => ({
  cost,
  fillRate,
  deliveries,
  meanStock,
  meanShortage,
});

export function readJson(table: DemandTable) {
  const { labels, unit, complete } = table.periods;
  return {
    layout: table.layout,
    period: unit,
    periods: labels,
    completePeriods: complete,
    items: lazily(table.series, ({ id, recorded }) => ({
      item: id,
      demand: Array.from(recorded, (value) => (Number.isNaN(value) ? null : value)),
    })),
    ...leftOut(table),
  };
}

type RuleJson = Partial<Record<ParameterName, number>> & Performance & { proven: boolean };

function optimumJson({ best, ties, proven, rules, forecast }: Optimum) {
  const policies: Partial<Record<PolicyName, RuleJson>> = {};
  for (const rule of rules)
    policies[rule.policy] = Object.assign(parametersByName(rule), performanceJson(rule), { proven: rule.proven });
  return { best: best.policy, proven, ties, livesOnOpeningStock: livesOnOpeningStock(best), policies, forecast };
}

export const optimizeJson = (run: OptimizeRun) => ({
  hindsight: true,
  ...runJson(run, (item, optimum) => ({ ...optimumJson(optimum), rule: ruleSentence(optimum.best, item.terms) })),
});

const ruleJson = (rule: Rule) => ({ policy: rule.policy, parameters: parametersByName(rule) });

export function ledgerJson(ledger: Ledger) {
  return {
    ...ruleJson(ledger),
    ...performanceJson(ledger),
    forecast: ledger.forecast,
    periods: ledger.periods.map(
      ({ demand, estimated, forecast, received, onHand, backlog, lost, position, order, costs }) => ({
        demand,
        estimated,
        forecast,
        received,
        onHand,
        backlog,
        lost,
        position,
        order,
        cost: costs?.total ?? null,
        orderingCost: costs?.ordering ?? null,
        holdingCost: costs?.holding ?? null,
        shortageCost: costs?.shortage ?? null,
      }),
    ),
  };
}

export const auditJson = (item: CatalogueItem, ledger: Ledger) => ({
  item: item.id,
  ...itemSettings(item),
  ...ledgerJson(ledger),
});

function itemPlanJson(item: CatalogueItem, plan: ItemPlan, periods: Periods) {
  const { orderNow, min, max, forecast, need, position, onOrder, reactionDemand, safetyStock, cover, risk, excess } =
    plan;
  return {
    orderNow,
    min,
    max,
    forecast,
    reason: planSentence(item, plan, periods),
    value: orderNow === null ? null : orderValue(item, orderNow),
    supplier: item.supplier,
    onHand: item.situation.onHand,
    onOrder,
    overdue: item.overdue,
    reserved: item.situation.reserved,
    position,
    reactionDemand,
    safetyStock,
    need,
    cover,
    risk,
    excess,
  };
}

const lineJson = ({ item, quantity, packs, value }: OrderLine) => ({ item: item.id, quantity, packs, value });

export const planJson = (run: PlanRun) => ({
  ...runJson(run, (item, plan) => itemPlanJson(item, plan, run.catalogue.periods)),
  suppliers: supplierOrders(run).map(({ supplier, lines, value, unpriced, minimum, shortfall, fillers }) => ({
    supplier,
    lines: lines.length,
    value,
    unpricedLines: unpriced,
    minimumOrderValue: minimum,
    shortfall,
    orders: lines.map(lineJson),
    fillers: fillers.map(lineJson),
  })),
});

export function backtestJson(run: BacktestRun) {
  const { holdout, planLoses, methods } = backtestSummary(run);
  const totals = methods.map(
    ({ method, items, cost, fillRate, meanStock, planRatio }) =>
      [method, { items, cost, fillRate, meanStock, planRatio }] as const,
  );
  return {
    holdout,
    planLoses,
    totals: Object.fromEntries(totals),
    ...runJson(run, (_, result) => ({ methods: result })),
  };
}

export function studyJson({ design, phases, table4, byDeviation, byLeadTime, items, results }: Study) {
  return {
    design,
    phases,
    table4,
    byDeviation,
    byLeadTime,
    items: items.map(({ id, ...item }, index) => ({
      item: String(id),
      ...item,
      forecast: results[index].forecast,
      phases: results[index].phases.map(({ rules, winners }, at) => ({
        phase: phases[at].phase,
        winners,
        policies: Object.fromEntries(
          rules.map((rule) => [rule.policy, { ...parametersByName(rule), ...performanceJson(rule) }]),
        ),
      })),
    })),
    skipped: [],
    warnings: [],
  };
}
