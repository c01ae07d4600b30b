import { type Area, WHOLE_SHEET } from "./area";
import type { Sheet } from "./sheet";
import type { Format, Layout, NamedRange, Value } from "./types";
import { Workbook } from "./workbook";

/** A workbook as JSON, to pass between a test and its browser or to keep as a fixture. */
export interface Snapshot {
  name: string;
  active: string;
  protected: boolean;
  date1904: boolean;
  names: NamedRange[];
  settings: Record<string, string>;
  /** Cells name these by their place in the list. */
  formats: Format[];
  sheets: SheetSnapshot[];
}

interface SheetSnapshot {
  id: string;
  name: string;
  layout: Layout;
  selection: Area[];
  values: Value[][];
  formulas: [row: number, column: number, formula: string][];
  formats: (number | null)[][];
  columnFormats: (number | null)[];
}

export function snapshotOf(workbook: Workbook): Snapshot {
  const places = new Map<Format, number>();
  const placeOf = (format?: Format) => {
    if (format && !places.has(format)) places.set(format, places.size);
    return (format && places.get(format)) ?? null;
  };
  const sheetSnapshot = (sheet: Sheet): SheetSnapshot => {
    const formulas: SheetSnapshot["formulas"] = [];
    sheet.formulas.each(WHOLE_SHEET, (formula, row, column) => formulas.push([row, column, formula]));
    return {
      id: sheet.id,
      name: sheet.name,
      layout: copy(sheet.layout),
      selection: sheet.selection,
      values: Array.from(sheet.values.rows, (row = []) => Array.from(row, (value) => value ?? null)),
      formulas,
      formats: Array.from(sheet.formats.rows, (row = []) => Array.from(row, placeOf)),
      columnFormats: Array.from(sheet.columnFormats, placeOf),
    };
  };
  const sheets = workbook.sheets.map(sheetSnapshot);
  return {
    name: workbook.name,
    active: workbook.active.id,
    protected: workbook.protected,
    date1904: workbook.date1904,
    names: copy(workbook.names),
    settings: Object.fromEntries(workbook.settings),
    formats: [...places.keys()],
    sheets,
  };
}

export function workbookOf({ active, settings, formats, sheets, names, ...flags }: Snapshot): Workbook {
  const workbook = Object.assign(new Workbook(), flags, { names: copy(names) });
  const formatAt = (place: number | null) => (place === null ? undefined : formats[place]);
  for (const [key, value] of Object.entries(settings)) workbook.settings.set(key, value);
  for (const saved of sheets) {
    const sheet = workbook.addSheet(saved.name, saved.id);
    sheet.write("A1", saved.values);
    sheet.update(copy(saved.layout));
    sheet.selection = saved.selection;
    for (const [row, column, formula] of saved.formulas) sheet.formulas.set(row, column, formula);
    saved.formats.forEach((places, row) => (sheet.formats.rows[row] = places.map(formatAt)));
    sheet.columnFormats.push(...saved.columnFormats.map(formatAt));
  }
  workbook.activate(workbook.sheet(active));
  return workbook;
}

const copy = <T>(data: T) => JSON.parse(JSON.stringify(data)) as T;
