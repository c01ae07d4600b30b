/** Times are in periods, unless given as text with a unit: "10 days", "24% a year". */
export interface Settings {
  /** Default 1. */
  leadTime?: number | string;
  /** Default 80. */
  orderCost?: number;
  /** A unit and period. Default: unit cost × holding rate. */
  holdingCost?: number | string;
  /** Default 10. */
  unitCost?: number;
  /** Default "24% a year". */
  holdingRate?: number | string;
  /** Default: 20 × holding cost, or 0 with a fill rate. */
  shortageCost?: number;
  /** The share of demand to serve on time, such as 0.95. */
  fillRate?: number;
  lostSales?: boolean;
  pack?: number;
  moq?: number;
  /** Periods between chances to order. Default 1. */
  review?: number | string;
  /** Periods in a season; 1 for none. Default: from `period`. */
  season?: number;
  /** What a null after an item's launch means. Default "unobserved". */
  blanks?: "zero" | "unobserved";
  /** False fixes `minOrder` at 0. */
  minimums?: boolean;
}

/** An item's own settings win over the options. */
export interface ItemInput extends Settings {
  item: string;
  /** Oldest first, null for a blank. All items end at the same period. */
  demand: ArrayLike<number | null>;
  /** Negative for a backlog. Without it a plan gives no order. */
  onHand?: number;
  reserved?: number;
  /** Open orders: `due[0]` arrives at the start of the next period. */
  due?: readonly number[];
  discontinued?: boolean;
  /** Your own figures for the coming periods, null where you have none. */
  forecast?: readonly (number | null)[];
  /** The min and max in your ERP, for the backtest. */
  current?: { min: number; max: number };
  supplier?: string;
}

export interface Options extends Settings {
  /** Without it periods count as months, and a plan looks for the season in the demand. */
  period?: "day" | "week" | "month" | "quarter";
  /** Worker threads. Without it the work is done on the calling thread, in slices. */
  workers?: number;
  signal?: AbortSignal;
}

export type PolicyParameters =
  | { policy: "minmax"; reorderPoint: number; orderUpTo: number }
  | { policy: "basestock"; orderUpTo: number; minOrder: number }
  | { policy: "fixedlot"; reorderPoint: number; lotSize: number }
  | { policy: "calnec"; safetyStock: number; minOrder: number };
