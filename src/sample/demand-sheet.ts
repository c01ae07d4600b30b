import { say } from "../messages";
import type { ReportSheet, RichCell, Value } from "../reports/report";
import { FIRST_YEAR, MONTHS, PRODUCTS, SUPPLIERS, type Product } from "./products";
import { seededRandom, type Random } from "./random";

const SEED = 2008;
const TEXT_COLUMNS = 2;

interface Field {
  header: string;
  width: number;
  format?: string;
  of(product: Product): Value;
}

/** The columns before the months. */
export function productFields() {
  const { headers, products, suppliers } = say.sample;
  const { labels } = say.settings;
  const terms = (product: Product) => SUPPLIERS[product.supplier];
  return {
    item: { header: headers.item, width: 22, of: ({ key }) => products[key] },
    supplier: { header: headers.supplier, width: 18, of: ({ supplier }) => suppliers[supplier] },
    minimum: { header: headers.minimumOrderValue, width: 13, format: "#,##0", of: (p) => terms(p).minimumOrderValue },
    unitCost: { header: labels.unitCost, width: 9, format: "#,##0.00", of: ({ unitCost }) => unitCost },
    orderCost: { header: labels.orderCost, width: 9, of: (product) => terms(product).orderCost },
    leadTime: { header: labels.leadTime, width: 9, of: (product) => terms(product).leadTime },
    pack: { header: labels.pack, width: labels.pack.length + 4, of: ({ pack }) => pack },
    moq: { header: labels.moq, width: 9, of: ({ moq }) => moq },
    onHand: { header: headers.onHand, width: 9, of: ({ onHand }) => onHand },
    onOrder: { header: headers.onOrder, width: 8, of: ({ onOrder }) => onOrder },
    min: { header: headers.currentMin, width: 9, of: ({ current }) => current[0] },
    max: { header: headers.currentMax, width: 9, of: ({ current }) => current[1] },
  } satisfies Record<string, Field>;
}

export function demandSheet(): ReportSheet {
  const fields: Field[] = Object.values(productFields());
  const months = Array.from({ length: MONTHS }, (_, month) => month);
  const label = (month: number) =>
    `${FIRST_YEAR + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
  const headers = [...fields.map(({ header }) => header), ...months.map(label)];
  const random = seededRandom(SEED);
  const rows = PRODUCTS.map((product) => [
    ...fields.map(({ of, format }) => (format ? { value: of(product), format } : of(product))),
    ...months.map((month) => sales(product, product.curve(month), random)),
  ]);
  return {
    key: "demand",
    name: say.sample.demandSheet,
    rows: () => [
      headers.map((value, i): RichCell => ({ value, style: i < TEXT_COLUMNS ? "header" : "figureHeader" })),
      ...rows,
    ],
    widths: [...fields.map(({ width }) => width), ...months.map(() => 9)],
    freeze: { rows: 1, columns: 1 },
  };
}

/** Small volumes vary more, for their size, than large ones. */
export function sales({ chance = 1 }: Product, mean: number | null, random: Random): number | null {
  if (mean === null) return null;
  if (random.uniform() >= chance) return 0;
  const deviation = Math.sqrt(2 * mean + (0.1 * mean) ** 2);
  return Math.max(0, Math.round(mean + deviation * random.normal()));
}
