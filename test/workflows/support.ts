import { snapshotOf, type Workbook, workbookOf } from "../../workbench/host";
import { useOffice } from "../excel/support";

export { contentsOf, date, names } from "../excel/support";

/** Each opening is a new page, with nothing left over from the last but the workbook. */
export function usePane() {
  const open = useOffice({ workflows: "src/workflows/index.ts", messages: "src/messages/index.ts" });
  return async (sheets, language = "en") => {
    const { workbook, host, modules } = await open(sheets, { language });
    modules.messages.setLanguage(language);
    const pane = modules.workflows;
    /** What the pane would ask for with this cell active. */
    const request = async (more = {}, sheet = workbook.sheets[0], cell = "A1") => {
      sheet.select(cell);
      return { source: (await pane.currentFocus()).source, choices: {}, settings: {}, policy: null, ...more };
    };
    return { workbook, host, pane, request, source: workbook.sheets[0] };
  };
}

export const reopened = (workbook: Workbook) => workbookOf(JSON.parse(JSON.stringify(snapshotOf(workbook))));

export const month = (index: number) => `${2022 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;

export const IDS = ["00123", "bolt", "=1+1", "nut"];

export const demandOf = (item: number, period: number) => 20 + 15 * item + ((period * (7 + item) + item) % 11);

/** Items in rows, with some columns of the caller's after the id. */
export function inRows(periods = 24, columns: Record<string, unknown[]> = {}, ids = IDS) {
  const each = (cell) => Array.from({ length: periods }, (_, period) => cell(period));
  return [
    ["Item", ...Object.keys(columns), ...each(month)],
    ...ids.map((id, item) => [
      id,
      ...Object.values(columns).map((values) => values[item]),
      ...each((period) => demandOf(item, period)),
    ]),
  ];
}

export const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** A sheet's table as the user sees it: cells by item and header. */
export function tableOf(sheet, idHeader = "Item") {
  const rows = sheet.read();
  const headerRow = rows.findIndex((row) => row.includes(idHeader));
  const [headers, idColumn] = [rows[headerRow], rows[headerRow].indexOf(idHeader)];
  const place = (id: string, header: string) => {
    const [row, column] = [rows.findIndex((cells) => cells[idColumn] === id), headers.indexOf(header)];
    if (row < 0 || column < 0) throw new Error(`No ${header} of ${id} among ${headers}`);
    return [row, column] as const;
  };
  return {
    headers,
    body: { row: headerRow + 1, column: 0, rows: rows.length - headerRow - 1, columns: headers.length },
    ids: rows.slice(headerRow + 1).map((row) => row[idColumn]),
    column: (header: string) => rows.slice(headerRow + 1).map((row) => row[headers.indexOf(header)]),
    get: (id: string, header: string) => sheet.value(...place(id, header)),
    formula: (id: string, header: string) => sheet.formula(...place(id, header)),
    type(id: string, header: string, value) {
      const [row, column] = place(id, header);
      sheet.write({ row, column }, [[value]]);
    },
    select: (id: string) => sheet.select({ row: place(id, idHeader)[0], column: 2, rows: 1, columns: 1 }),
  };
}

export const costsOf = ({ run }) =>
  Object.fromEntries(run.results.map(({ item, result }) => [item.id, result.best.cost]));

/** A control that cancels, or lets the user act, when a stage first reports. */
export function during(stage: string, act: (cancel: () => void) => void) {
  const controller = new AbortController();
  let acted = false;
  const onProgress = (progress) => {
    if (progress.stage !== stage || acted) return;
    acted = true;
    act(() => controller.abort());
  };
  return { signal: controller.signal, onProgress };
}
