import type { Placement, Report, ReportCell, ReportSheet, RichCell } from "./report";

const LONGEST_NAME = 31;

/** A name that Excel accepts and that none of `taken` has. */
export function freeSheetName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(["history", ...[...taken].map((name) => name.toLowerCase())]);
  const legal = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, "_");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = legal.slice(0, LONGEST_NAME - suffix.length).replace(/^['\s]+|['\s\uD800-\uDBFF]+$/g, "");
    const name = (stem || "CalNec") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

/** The placement of a report on new sheets, beside sheets named `taken`. */
export function freshPlacement(report: Report, taken: readonly string[] = []): Placement {
  const names = new Map<string, string>();
  for (const { key, name } of report.sheets) names.set(key, freeSheetName(name, [...taken, ...names.values()]));
  const tables = new Map(report.sheets.flatMap(({ key, table }) => (table ? [[key, table] as const] : [])));
  const columns = new Map([...tables].map(([key, table]) => [key, new Map(table.columns.map((c, i) => [c.key, i]))]));
  return {
    sheetName: (sheet) => known(names, sheet),
    column: (sheet, key) => known(known(columns, sheet), key),
    row: (sheet, index) => known(tables, sheet).headerRow + 1 + index,
    body(sheet) {
      const { headerRow, ids } = known(tables, sheet);
      return { first: headerRow + 1, last: headerRow + Math.max(1, ids.length) };
    },
  };
}

/** Every row of a new sheet from A1 down, with the columns' formats and styles applied. */
export function* freshRows(sheet: ReportSheet, place: Placement): Iterable<readonly ReportCell[]> {
  let written = 0;
  for (const row of sheet.rows(place)) {
    written++;
    yield row;
  }
  const { table } = sheet;
  if (!table) return;
  for (; written < table.headerRow; written++) yield [];
  yield table.columns.map(({ header }): RichCell => ({ value: header, style: "header" }));
  for (let index = 0; index < table.ids.length; index++) {
    yield table.cells(index, place).map((cell, column) => {
      const { format, style } = table.columns[column];
      return format || style ? { format, style, ...richCell(cell) } : cell;
    });
  }
}

export function richCell(cell: ReportCell): RichCell {
  return cell !== null && typeof cell === "object" ? cell : { value: cell };
}

/** A sheet or column that a formula asks for by its key. */
export function known<T>(map: Map<string, T>, key: string): T {
  const found = map.get(key);
  if (found === undefined) throw new Error(`The report has no "${key}"`);
  return found;
}
