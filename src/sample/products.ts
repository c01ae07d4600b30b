import type { Messages } from "../messages";

type SupplierKey = keyof Messages["sample"]["suppliers"];

/** Mean demand in a month, counted from 0; null before the launch. */
type Curve = (month: number) => number | null;

export interface Product {
  key: keyof Messages["sample"]["products"];
  supplier: SupplierKey;
  unitCost: number;
  pack: number;
  moq: number | null;
  curve: Curve;
  /** Of an intermittent product: the chance of a sale in a month. */
  chance?: number;
  onHand: number;
  onOrder: number;
  /** The min and max in the ERP, set by eye some time ago. */
  current: [min: number, max: number];
}

export const FIRST_YEAR = 2022;
export const MONTHS = 48;

export const SUPPLIERS: Record<SupplierKey, { leadTime: number; orderCost: number; minimumOrderValue: number }> = {
  hardware: { leadTime: 1, orderCost: 25, minimumOrderValue: 1500 },
  electrical: { leadTime: 2, orderCost: 40, minimumOrderValue: 5000 },
  safety: { leadTime: 1, orderCost: 20, minimumOrderValue: 2500 },
  imports: { leadTime: 3, orderCost: 90, minimumOrderValue: 8000 },
};

const steady =
  (mean: number): Curve =>
  () =>
    mean;
const trend =
  (first: number, last: number): Curve =>
  (month) =>
    first + ((last - first) * month) / (MONTHS - 1);
/** `peak` is a month of the year, counted from 0. */
const seasonal =
  (mean: number, peak: number, swing: number): Curve =>
  (month) =>
    mean * Math.exp(swing * Math.cos(((month - peak) * Math.PI) / 6));
const launched =
  (first: number, mean: number): Curve =>
  (month) =>
    month < first ? null : mean;
const fading =
  (mean: number, last: number): Curve =>
  (month) =>
    mean * Math.max(0, 1 - (month / last) ** 2);
const withSpike =
  (mean: number, at: number): Curve =>
  (month) =>
    month === at ? 6 * mean : mean;
const withStep =
  (before: number, at: number, after: number): Curve =>
  (month) =>
    month < at ? before : after;

type Line = [
  Product["key"],
  SupplierKey,
  number,
  number,
  number | null,
  Curve,
  number,
  number,
  number,
  number,
  number?,
];

/** Key, supplier, unit cost, pack, MOQ, curve, on hand, on order, current min, current max, chance of a sale. */
const LINES: Line[] = [
  ["gloves", "safety", 6.4, 12, null, steady(240), 310, 0, 600, 1400],
  ["ledBulb", "electrical", 2.9, 50, 200, trend(180, 620), 540, 600, 1200, 2400],
  ["fan", "imports", 21, 4, 40, seasonal(70, 5, 0.8), 270, 0, 330, 600],
  ["pump", "imports", 185, 1, null, steady(3), 12, 0, 6, 14, 0.35],
  ["screws", "hardware", 4.2, 20, null, steady(420), 1350, 0, 900, 2200],
  ["tape", "hardware", 1.6, 36, null, withSpike(300, 40), 420, 0, 800, 2000],
  ["cableTies", "electrical", 2.3, 25, null, steady(150), 610, 0, 500, 1100],
  ["goggles", "safety", 3.8, 10, null, steady(85), 40, 60, 200, 500],
  ["hinge", "hardware", 3.1, 10, null, steady(130), 2400, 0, 800, 2500],
  ["padlock", "hardware", 8.7, 6, null, steady(48), 70, 0, 120, 260],
  ["smartPlug", "imports", 11.5, 20, 100, trend(20, 190), 720, 200, 450, 900],
  ["battery", "electrical", 27, 5, null, trend(30, 95), 120, 50, 190, 330],
  ["mask", "safety", 9.5, 10, null, withStep(60, 32, 130), 420, 0, 160, 400],
  ["halogen", "electrical", 1.9, 50, null, trend(380, 90), 1150, 0, 1100, 2200],
  ["lights", "imports", 7.8, 24, 96, seasonal(90, 10, 1.3), 640, 0, 600, 1200],
  ["paint", "hardware", 24, 4, null, seasonal(110, 3, 0.4), 105, 40, 280, 520],
  ["boots", "safety", 17, 6, null, seasonal(45, 0, 0.6), 62, 0, 120, 260],
  ["roller", "hardware", 2.7, 12, null, seasonal(160, 3, 0.35), 520, 0, 400, 1000],
  ["breaker", "electrical", 46, 1, null, steady(6), 21, 0, 15, 40, 0.5],
  ["bearing", "hardware", 32, 2, null, steady(8), 0, 0, 10, 30, 0.4],
  ["harness", "safety", 68, 1, null, steady(5), 11, 0, 10, 24, 0.3],
  ["floodlight", "imports", 34, 6, 24, launched(39, 42), 150, 48, 120, 240],
  ["laser", "electrical", 52, 2, null, launched(44, 14), 30, 0, 20, 50],
  ["starter", "electrical", 0.9, 25, null, fading(140, 26), 475, 0, 300, 800],
];

export const PRODUCTS: Product[] = LINES.map(
  ([key, supplier, unitCost, pack, moq, curve, onHand, onOrder, min, max, chance]) => {
    return { key, supplier, unitCost, pack, moq, curve, chance, onHand, onOrder, current: [min, max] };
  },
);
