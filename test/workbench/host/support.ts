import { type Host, Workbook } from "../../../workbench/host";
import { bootOffice, type OfficeOptions, type OfficeSession } from "../../support/office";

let office: OfficeSession | undefined;

afterEach(() => {
  office?.close();
  office = undefined;
});

/** Boots bare office.js on these sheets, for one test. */
export async function open(sheets: Parameters<typeof Workbook.of>[0] = { Data: [] }, options: OfficeOptions = {}) {
  office?.close();
  office = await bootOffice({ workbook: Workbook.of(sheets), modules: {}, ...options });
  const { workbook, host }: { workbook: Workbook; host: Host } = office;
  return { workbook, host, sheet: workbook.sheets[0], window: office.window };
}

type Work<T> = (sheet: Excel.Worksheet, workbook: Excel.Workbook) => T;

/** Queues some work on the active sheet and syncs. What it returns comes back as plain data. */
export async function run<T>(work: Work<T>) {
  return Excel.run(async (context) => {
    const result = work(context.workbook.worksheets.getActiveWorksheet(), context.workbook);
    await context.sync();
    return JSON.parse(JSON.stringify(result ?? null));
  });
}

/** The code of the error that the work ends in. */
export const refusalOf = (work: Work<unknown>) =>
  run((...args) => void work(...args)).then(
    () => "none",
    (error) => error.code,
  );
