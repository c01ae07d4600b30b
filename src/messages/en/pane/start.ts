import type { TimeUnit } from "../../../settings/types";
import type { Layout } from "../../../tables/catalogue";
import { count, items, list, number } from "../numbers";

export const common = {
  back: "Back",
  dismiss: "Dismiss",
  loading: "Loading…",
  noChart: "The chart could not be loaded. Check your connection and open this screen again.",
  showMore: (next: number, left: number) =>
    next === left ? `Show ${number(left)} more` : `Show ${number(next)} more of ${number(left)}`,
  month: (date: Date) => date.toLocaleDateString("en", { month: "short", year: "numeric" }),
  day: (date: Date) => date.toLocaleDateString("en", { dateStyle: "medium" }),
  goTo: (cell: string) => `Go to ${cell}`,
  notes: (n: number) => count(n, "note", "notes"),
  skipped: (n: number) => `${items(n)} skipped`,
  jobs: { plan: "Plan", optimize: "Optimize", backtest: "Backtest" },
  broken: "This screen could not be shown. Your workbook is not affected.",
  startOver: "Start over",
};

export const home = {
  title: "What to order, and when",
  jobs: {
    plan: "What should I order now?",
    optimize: "Which policy would have cost least?",
    backtest: "Would the plan have worked for me?",
  },
  study: "The paper's experiment, for teaching",
  fixSettings: (labels: string[]) => `Correct ${list(labels)} to go on.`,
  lastRuns: "Earlier in this workbook",
  runAgain: "Run again",
  runAgainOf: (sheet: string) => `Run again: ${sheet}`,
  ranAt: (source: string, at: Date) =>
    `From ${source}, ${at.toLocaleDateString("en", { month: "short", day: "numeric" })}`,
  lastResults: "Back to the last results",
  outdated: "Your settings or tables have changed since.",
  runWithNew: "Run with the new ones",
  replaceSettings: "Replace them with the settings here",
  notKept: "Until then, what you set here is used but not kept.",
  notSaved: (reason: string) => `Your settings are in use, but could not be kept in the workbook. ${reason}`,
};

export const empty = {
  title: "Select your demand history",
  hint: "Click any cell of a table like this one.",
  example: [
    ["Item", "Jan", "Feb", "Mar", "On hand"],
    ["Gloves", "120", "135", "110", "90"],
    ["Tape", "40", "38", "52", "75"],
    ["Hinges", "0", "6", "0", "4"],
  ],
  others: "Items may also stand in columns, or in a list of sales with a date, an item and a quantity.",
  insertSample: "Insert a sample table",
};

const LAYOUTS: Record<Layout, string> = { rows: "in rows", columns: "in columns", list: "in a list" };

export const table = {
  title: "Your table",
  reading: "Reading the table…",
  understood: (n: number, layout: Layout, periods: string, first: string, last: string) =>
    `${items(n)} ${LAYOUTS[layout]}, ${periods}, ${first} to ${last}`,
  question: "One question about this table",
  unreadable: "This does not read as demand",
  readAgain: "Read it again",
  correct: "Not right? Correct it",
  automatic: "Automatic",
  found: (value: string) => `Automatic: ${value}`,
  none: "None",
  choices: {
    layout: "Layout",
    period: "Period",
    itemColumns: "Item column",
    dateColumn: "Date column",
    quantityColumn: "Quantity column",
    dateOrder: "Date order",
    decimalMark: "Decimal mark",
  },
  secondItemColumn: "Second item column",
  secondItemHelp: "Where two columns name an item, such as store and product.",
  periodHelp: "What a list is summed by, or what a period is in a table without dates.",
  layouts: { rows: "Items in rows", columns: "Items in columns", list: "A list of transactions" },
  dateOrders: { "day-first": "Day first (31/12)", "month-first": "Month first (12/31)" },
  decimalMarks: { ".": "Point (1,234.5)", ",": "Comma (1.234,5)" },
};

export const joined = {
  title: "Stock, open orders and more",
  hint: "Other tables, joined by item",
  kinds: {
    settings: "Item settings",
    openOrders: "Open orders",
    ignore: "Periods to ignore",
  },
  help: {
    settings: "Item, with any of On hand, Lead time, Unit cost, Supplier, Pack, MOQ…",
    openOrders: "Item, Quantity and Due date.",
    ignore: "Item (empty for all), From and To.",
  },
  choose: "Choose",
  create: "Create",
  remove: "Remove",
  pick: "Click a cell of that table in the workbook, then come back here.",
  useSelection: "Use the selection",
  nothingPicked: "The selection is empty. Click a cell inside the table.",
  suggestion: (kind: string, area: string) => `${kind} found at ${area}.`,
  use: "Use",
  useTable: (kind: string) => `Use: ${kind}`,
  inUse: (kinds: string[]) => `In use: ${list(kinds)}`,
  fillStock: (sheet: string) => `To get orders, fill in On hand on the sheet "${sheet}".`,
  noStock: "No stock on hand was found, so the plan gives a min and max but no order. Add an On hand column, or:",
  createStock: "Create a table for my stock",
};

export const settings = {
  title: "Settings",
  allDefaults: "All at their defaults",
  set: (labels: string[]) => `Set: ${list(labels)}.`,
  inTable: (labels: string[]) => `From your table: ${list(labels)}.`,
  change: "Change the settings",
  runWith: "Run again with these",
  intro: "An empty field uses the default, shown in grey. An item's own column always wins.",
  rules: "Buying rules",
  history: "Reading the history",
  default: "default",
  byDefault: (value: string) => `Default: ${value}`,
  allFromColumn: "Your table gives it for every item.",
  someFromColumn: "Items with their own value keep it.",
  unitOf: (label: string) => `Unit: ${label}`,
  periods: (periods: string) => `periods (${periods})`,
  countsAs: (periods: string) => `Counts as ${periods}.`,
  units: {
    orderCost: "an order",
    unitCost: "a unit",
    fillRate: "% of demand",
    pack: "units",
    moq: "units",
    season: "periods",
  },
  reset: "Back to the defaults",
  output: "Options for the results",
  policy: "Policies that Optimize tries",
  allPolicies: "Compare all four",
  writeBack: "Also write beside the demand",
  writeBackHelp: "Optimize puts each item's best policy in empty cells next to it.",
  liveFormulas: "Write costs as live formulas",
  liveFormulasHelp: "Optimize's costs follow the demand and the parameters. Slower on large tables.",
  newSheets: "Keep the earlier results",
  newSheetsHelp: "Write new sheets instead of refreshing the last ones.",
};

export const questions = {
  title: "Before your first plan",
  hint: "A few things that the history cannot tell. You can change them later under Settings.",
  review: "How often do you order?",
  leadTime: "How long does an order take to arrive?",
  orderCost: "What does it cost to place an order?",
  fillRate: "How much demand should be served on time?",
  unitCost: "What does a unit typically cost?",
  help: {
    review: "The time from one order to the next.",
    leadTime: "From placing it to having it on the shelf.",
    orderCost: "Freight, paperwork and receiving, for one item. The more it costs, the larger each order.",
    fillRate: "95 is common. Left empty, the plan weighs shortages against the cost of stock.",
    unitCost: "Optional. Without it, the plan shows quantities but no money.",
  },
  every: { day: "Every day", week: "Every week", month: "Every month", quarter: "Every quarter" } as Partial<
    Record<TimeUnit, string>
  >,
  everyHelp: "Your list is summed by this period.",
  answered: (labels: string[]) => `Already in your table: ${list(labels)}.`,
  go: "Make the plan",
};

export const progress = {
  title: "Working…",
  stages: {
    reading: "Reading the table",
    computing: "Calculating",
    backtesting: "Testing against your min and max",
    writing: "Writing the sheets",
    waiting: "Waiting for Excel. Press Enter or Esc to finish editing the cell.",
  },
  items: (done: number, total: number) => `${number(done)} of ${items(total)}`,
  left: (seconds: number) =>
    seconds < 90 ? `about ${number(Math.ceil(seconds))} s left` : `about ${number(Math.round(seconds / 60))} min left`,
  cancel: "Cancel",
  cancelling: "Cancelling…",
  cancelled: "Cancelled. The workbook is as it was.",
};
