import { parseArea, type Area } from "../host";
import { unquoted } from "../host/model/references";

/** Reads a reference such as 'My sheet'!B2:C3. */
export function placeOf(reference: string | undefined): { sheet: string; area: Area } | undefined {
  const match = /^#?(.+)!([^!]+)$/.exec(reference ?? "");
  const area = match && parseArea(match[2]);
  return area ? { sheet: unquoted(match[1]), area } : undefined;
}

/** Excel's name for each kind of chart that a report can hold. */
export const CHART_TYPES = {
  line: "Line",
  column: "ColumnClustered",
  stackedColumn: "ColumnStacked",
  bar: "BarClustered",
  scatter: "XYScatter",
} as const;
