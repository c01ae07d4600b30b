import type { Area } from "../excel/area";
import { show } from "../excel/selection";
import { filledBlock } from "../excel/sheets";
import { transact } from "../excel/writing/transaction";
import { writeReport } from "../excel/writing/write-report";
import { sampleReport } from "../sample";
import { once } from "./written";

/** Writes the sample on new sheets, and goes to its table of demand. */
export function insertSample(): Promise<Area> {
  return once("sample", {}, async () => {
    const [{ id, name }] = (await transact({}, (transaction) => writeReport(transaction, sampleReport()))).sheets;
    const corner = { row: 0, column: 0, rows: 1, columns: 1 };
    await show(id, corner);
    return { ...((await filledBlock(id)) ?? corner), sheetId: id, sheet: name };
  });
}
