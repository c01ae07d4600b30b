import { say } from "../messages";
import type { Placement, ReportCell, ReportSheet, RichCell } from "../reports/report";
import { fixedAddress, onSheet } from "../tables/address";
import { productFields } from "./demand-sheet";
import { MONTHS } from "./products";

const MONEY = "#,##0.00";
/** The row of the first product on the demand sheet. */
const PRODUCT_ROW = 1;
const FIRST_INPUT_ROW = 4;
const LEDGER_FORMATS = ["0", "0", "0.0", "0", "0", "0", "0", "0", MONEY, "0", undefined];

/** Every cell function at work on the first product. Excel works out their values. */
export function formulasSheet(): ReportSheet {
  return {
    key: "formulas",
    name: say.sample.formulasSheet,
    rows: formulaRows,
    widths: [50, ...Array<number>(12).fill(16)],
  };
}

function formulaRows(place: Placement): ReportCell[][] {
  const text = say.sample.formulas;
  const { labels } = say.settings;
  const fields = Object.keys(productFields());
  const onDemand = (address: string) => onSheet(place.sheetName("demand"), address);
  const month = (index: number) => fixedAddress(PRODUCT_ROW, fields.length + index);
  const demand = onDemand(`${month(0)}:${month(MONTHS - 1)}`);

  const inputs: [string, number][] = [
    [labels.leadTime, 1],
    [labels.orderCost, 80],
    [labels.holdingCost, 0.13],
    [labels.shortageCost, 2.6],
    [text.safetyStock, 60],
    [text.minOrder, 500],
    [text.reorderPoint, 450],
    [text.orderUpTo, 950],
    [say.sample.headers.onHand, 310],
  ];
  const [leadTime, orderCost, holdingCost, shortageCost, safetyStock, minOrder, reorderPoint, orderUpTo, onHand] =
    inputs.map((_, index) => fixedAddress(FIRST_INPUT_ROW + index, 1));
  const costs = [leadTime, orderCost, holdingCost, shortageCost];
  const call = (name: string, args: (string | number)[], format?: string): RichCell => ({
    value: null,
    formula: `=CALNEC.${name}(${[demand, ...args].join(",")})`,
    format,
  });
  const heading = (value: string): ReportCell[] => [{ value, style: "heading" }];
  // Empty cells keep their format when a result spills into them.
  const formats = (...codes: (string | undefined)[]) => codes.map((format): ReportCell => ({ value: null, format }));
  const headed = (label: string, first: RichCell, columns: number): ReportCell[] => [
    label,
    { ...first, style: "header" },
    ...Array<ReportCell>(columns - 1).fill({ value: null, style: "figureHeader" }),
  ];
  const best = formats(undefined, undefined, MONEY, "0.0%");

  return [
    [{ value: text.title, style: "title" }],
    [{ value: text.note, style: "note" }],
    [],
    [say.sample.headers.item, { value: null, formula: `=${onDemand(fixedAddress(PRODUCT_ROW, 0))}` }],
    ...inputs.map(([label, value]): ReportCell[] => [label, { value, style: "input" }]),
    [],
    heading(text.planHeading),
    [text.order, call("ORDER", [onHand, 0, ...costs])],
    [text.forecast, call("FORECAST.DEMAND", [6], "0.0"), ...formats(...Array<string>(5).fill("0.0"))],
    [],
    heading(text.costHeading),
    [text.calnec, call("COST", [safetyStock, minOrder, ...costs], MONEY)],
    [text.minmax, call("COST.MINMAX", [reorderPoint, orderUpTo, ...costs], MONEY)],
    [text.basestock, call("COST.BASESTOCK", [orderUpTo, minOrder, ...costs], MONEY)],
    [text.fixedlot, call("COST.FIXEDLOT", [reorderPoint, `${orderUpTo}-${reorderPoint}`, ...costs], MONEY)],
    [],
    heading(text.bestHeading),
    [text.optimize, call("OPTIMIZE", ['"minmax"', ...costs]), ...best],
    [],
    headed(text.compare, call("COMPARE", costs), 5),
    ...Array.from({ length: 4 }, () => [null, null, ...best]),
    [],
    headed(text.ledger, call("LEDGER", ['"minmax"', reorderPoint, orderUpTo, ...costs]), LEDGER_FORMATS.length),
    ...Array.from({ length: MONTHS + 1 }, () => [null, ...formats(...LEDGER_FORMATS)]),
  ];
}
