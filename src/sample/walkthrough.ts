import { say } from "../messages";
import type { Value } from "../reports/report";
import { productFields, sales } from "./demand-sheet";
import { MONTHS, PRODUCTS, SUPPLIERS } from "./products";
import { seededRandom } from "./random";

const SEED = 18;
const WEEKS = 52;
const WEEKS_A_MONTH = 52 / 12;
/** Monday 30 December 2024, so that the list ends on the last Sunday of 2025. */
const FIRST_DAY = Date.UTC(2024, 11, 30);
const CHOSEN = ["gloves", "ledBulb", "screws", "cableTies", "goggles", "padlock", "battery", "boots", "bearing"];

const date = (day: number) => new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 10);

/** Three tables as an ERP would export them: a year of sales lines, the items' settings and the open orders. */
export function walkthroughTables(): Record<"sales" | "items" | "openOrders", Value[][]> {
  const { headers, products: names } = say.sample;
  const products = PRODUCTS.filter(({ key }) => CHOSEN.includes(key));
  const random = seededRandom(SEED);

  const lines: [string, string, number][] = [];
  for (let week = 0; week < WEEKS; week++) {
    for (const [index, product] of products.entries()) {
      const monthly = product.curve(MONTHS - 12 + Math.floor(week / WEEKS_A_MONTH)) ?? 0;
      const quantity = sales(product, monthly / WEEKS_A_MONTH, random);
      if (quantity) lines.push([date(7 * week + ((week + index) % 7)), names[product.key], quantity]);
    }
  }
  lines.sort(([a], [b]) => a.localeCompare(b));

  const { item, supplier, minimum, unitCost, orderCost, pack, moq } = productFields();
  const fields = [item, supplier, minimum, unitCost, orderCost, pack, moq];
  return {
    sales: [[headers.date, headers.item, headers.quantity], ...lines],
    items: [
      [...fields.map(({ header }) => header), headers.leadTimeInDays, headers.onHand],
      ...products.map((product) => [
        ...fields.map(({ of }) => of(product)),
        7 * SUPPLIERS[product.supplier].leadTime,
        Math.round(product.onHand / 3),
      ]),
    ],
    openOrders: [
      [headers.item, headers.quantity, headers.dueDate],
      [names.ledBulb, 200, date(7 * WEEKS + 8)],
      [names.goggles, 30, date(7 * WEEKS - 4)],
      [names.battery, 20, date(7 * WEEKS + 2)],
    ],
  };
}
