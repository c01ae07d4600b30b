import { say } from "../messages";
import type { Periods } from "../tables/catalogue";
import type { Cell } from "../tables/grid";
import { textWidth } from "./item-table";
import type { Report, ReportCell } from "./report";

/** The part of a table that is written out again. */
interface ReadTable {
  periods: Periods;
  series: readonly { id: string; recorded: Float64Array; index: number }[];
  columns: readonly { header: string; cells: readonly Cell[] }[];
}

/** A table as it was understood, tidied to a row an item. An incomplete last period is left out, or it would read back as complete. */
export function readReport({ periods, series, columns }: ReadTable): Report {
  const words = say.reports.columns;
  const table = {
    headerRow: 0,
    columns: [
      { key: "item", header: words.item, width: textWidth(series, ({ id }) => id) },
      ...columns.map(({ header }, index) => ({ key: `column:${index}`, header, width: 16 })),
      ...periods.labels.slice(0, periods.complete).map((header) => ({ key: `period:${header}`, header, width: 13 })),
    ],
    ids: series.map(({ id }) => id),
    cells(row: number): ReportCell[] {
      const { id, recorded, index } = series[row];
      const demand = Array.from(recorded.subarray(0, periods.complete), (value) =>
        Number.isNaN(value) ? null : value,
      );
      return [id, ...columns.map(({ cells }) => asWritten(cells[index] ?? null)), ...demand];
    },
  };
  return { sheets: [{ key: "read", name: words.demandSheet, rows: () => [], table }] };
}

function asWritten(cell: Cell): ReportCell {
  if (cell === null || typeof cell !== "object") return cell;
  return "error" in cell ? cell.error : { value: cell.serial, format: "yyyy-mm-dd" };
}
