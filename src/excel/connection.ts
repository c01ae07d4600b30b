import { say } from "../messages";
import { InputError } from "../messages/input-error";
import { Cancelled, throwIfCancelled } from "../pacing";
import type { Block } from "../reports/report";

export interface Progress {
  /** `waiting` means that Excel holds our work until the user leaves the cell being edited. */
  stage: "reading" | "computing" | "backtesting" | "writing" | "waiting";
  /** Items while computing, rows while reading or writing. */
  done: number;
  total: number;
}

/** Aborting makes the work throw `Cancelled` and leaves the workbook as it was. */
export interface Control {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Excel turned a request down. The message is for the user, and `code` is Excel's own. */
export class Refused extends InputError {
  override name = "Refused";

  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

const EDITING = "InvalidOperationInCellEditMode";
export const NOT_FOUND = "ItemNotFound";
export const RESPONSE_TOO_LARGE = "ResponsePayloadSizeLimitExceeded";

export const refusedFor = (error: unknown, code: string) => error instanceof Refused && error.code === code;

/** Excel turned a request down only because a cell is being edited. */
export const isEditing = (error: unknown) => refusedFor(error, EDITING);

/**
 * Runs one step in Excel. While a cell is being edited Excel turns a batch down whole, so a step that
 * writes in a single batch can safely be tried again. It is, where there is a way to tell the user why we wait.
 */
export async function inExcel<T>(
  step: (context: Excel.RequestContext) => Promise<T>,
  control: Control = {},
): Promise<T> {
  for (;;) {
    throwIfCancelled(control.signal);
    try {
      return await Excel.run(step);
    } catch (error) {
      const fault = explained(error);
      if (!isEditing(fault) || !control.onProgress) throw fault;
      control.onProgress({ stage: "waiting", done: 0, total: 0 });
      await editingEnded(control.signal);
    }
  }
}

/** Waits on a read, never on the step itself: a delayed write would still happen after a cancel. */
function editingEnded(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const cancel = () => reject(new Cancelled());
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.worksheets.getActiveWorksheet().load("id");
      await context.sync();
    })
      .then(resolve, (error: unknown) => reject(explained(error)))
      .finally(() => signal?.removeEventListener("abort", cancel));
  });
}

function explained(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const { faults } = say.excel;
  const known: Record<string, string | undefined> = {
    [EDITING]: faults.editing,
    [NOT_FOUND]: faults.sheetVanished,
    AccessDenied: faults.denied,
  };
  return new Refused(known[error.code] ?? faults.refused(error.message), error.code);
}

/** Good for one batch only: a range that Excel keeps track of costs another request to let go. */
export function rangeOf(context: Excel.RequestContext, sheetId: string, block: Block): Excel.Range {
  const { row, column, rows, columns } = block;
  return context.workbook.worksheets.getItem(sheetId).getRangeByIndexes(row, column, rows, columns).untrack();
}

/** Asks where a range is. The answer, null for a null object, can be had after the next sync. */
export function askBlock(range: Excel.Range): () => Block | null {
  range.untrack().load("rowIndex,columnIndex,rowCount,columnCount");
  return () => (range.isNullObject ? null : blockOf(range));
}

export function blockOf(range: Excel.Range): Block {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}
