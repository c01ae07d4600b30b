import { say } from "../messages";
import { cellAddress, fixedAddress, onSheet } from "../tables/address";
import type { Periods } from "../tables/catalogue";
import type { Placement, ReportCell, RichCell, StyleName, Value } from "./report";

export const FORMATS = {
  whole: "#,##0",
  /** For quantities that may have fractions: a fixed format would hide them or pad whole ones. */
  plain: "General",
  mean: "#,##0.0",
  money: "#,##0.00",
  percent: "0.0%",
  coefficient: "0.00",
} as const;

export const styled = (value: Value, style: StyleName): RichCell => ({ value, style });

export const styledRow = (values: readonly Value[], style: StyleName) => values.map((value) => styled(value, style));

export const formatted = (value: Value, format: string): RichCell => ({ value, format });

/** A formula, without its "=", and the value that it comes to. */
export const formula = (text: string, value: Value, look?: Pick<RichCell, "format" | "style">): RichCell => ({
  value,
  formula: `=${text}`,
  ...look,
});

/** Text as a formula writes it. */
export const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** A number as a formula writes it, with every digit. */
export const literal = (value: number) => String(value).toUpperCase();

/** Rounds a positive quantity up to whole steps. The inner ROUND keeps floating-point dust from buying one more. */
export const roundUpFormula = (quantity: string, step: string) =>
  step === "1" ? `ROUNDUP(ROUND(${quantity},9),0)` : `ROUNDUP(ROUND(${quantity}/${step},9),0)*${step}`;

/** The cells of an item's own row by column key. Relative and without a sheet name, so that they survive a sort. */
export function rowAddresses(place: Placement, sheet: string, index: number) {
  const row = place.row(sheet, index);
  return (key: string) => cellAddress(row, place.column(sheet, key));
}

/** A table's column from row 1 down, so that a position in it is a row number. */
export function columnRange(place: Placement, sheet: string, key: string, from = 0): string {
  const column = place.column(sheet, key);
  return onSheet(place.sheetName(sheet), `${fixedAddress(from, column)}:${fixedAddress(place.body(sheet).last, column)}`);
}

/** A title and its notes, a row each. */
export const headingRows = (title: string, ...notes: (string | null)[]): ReportCell[][] => [
  [styled(title, "title")],
  ...notes.map((note) => [styled(note, "note")]),
];

/** "month", or "period" for a table without dates. */
export const periodName = (periods: Periods) => say.terms.times[periods.unit ?? "period"][0];

/** "84 months". */
export const periodCount = (count: number, periods: Periods) => {
  const [one, many] = say.terms.times[periods.unit ?? "period"];
  return say.count(count, one, many);
};
