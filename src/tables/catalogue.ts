import type { StockedItem } from "../engine/item";
import type { GivenSettings, Origin, SettingKey, TimeUnit } from "../settings/types";
import type { CellRef, Grid } from "./grid";

export type Layout = "rows" | "columns" | "list";

/** What the user may settle when a table leaves doubt. Plain data, kept with a run. */
export interface TableChoices {
  layout?: Layout;
  /** What a list is summed by, or what a period is in a table without dates. */
  period?: TimeUnit;
  /** Header names; two make up an id such as store and product. */
  itemColumns?: string[];
  dateColumn?: string;
  quantityColumn?: string;
  dateOrder?: "day-first" | "month-first";
  decimalMark?: "." | ",";
}

export interface Periods {
  /** Oldest first, gaps filled in, an incomplete last period included. The same in every language. */
  labels: string[];
  /** Null without dates, unless the user chose one. */
  unit: TimeUnit | null;
  /** Each period's first day as a serial number; null without dates. */
  starts: number[] | null;
  /** How many periods count: one fewer than `labels` when the last is incomplete. */
  complete: number;
}

export interface Skipped {
  item: string;
  /** Names the cell and the remedy. */
  reason: string;
  cell?: CellRef;
}

export interface Warning {
  text: string;
  cell?: CellRef;
}

export interface CatalogueItem extends StockedItem {
  id: string;
  /** The cell that holds its id (the first, in a list). */
  cell: CellRef;
  /** Values of the descriptive columns, in the order of `Catalogue.detailHeaders`. */
  details: readonly (string | number | null)[];
  /** Where each setting came from. Items with the same origins share one object. */
  origins: Readonly<Record<SettingKey, Origin>>;
  /** Money rests on these only where `origins` says that they are not defaults. */
  unitCost: number;
  holdingRate: number;
  supplier: string | null;
  minimumOrderValue: number | null;
  /** Units of its open orders that were overdue, and so count as due next period. */
  overdue: number;
}

/** The items of a table, checked and ready for the engine. */
export interface Catalogue {
  /** The grid's name. */
  source: string;
  layout: Layout;
  periods: Periods;
  /** In the table's order. */
  items: CatalogueItem[];
  detailHeaders: string[];
  /** The flags or pane fields. */
  settings: GivenSettings;
  blanks: "zero" | "unobserved";
  skipped: Skipped[];
  /** Everything that was assumed, converted or left out. */
  warnings: Warning[];
}

/** Tables joined by item. */
export interface JoinedGrids {
  settings?: Grid;
  openOrders?: Grid;
  ignore?: Grid;
}
