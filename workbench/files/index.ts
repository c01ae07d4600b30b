import { writeXlsx } from "../../src/files/xlsx";
import { sampleReport } from "../../src/sample";
import type { Workbook } from "../host";
import { workbookFromCsv } from "./csv";
import { workbookFromXlsx } from "./xlsx-reader";

export { workbookToXlsx } from "./xlsx-writer";

export async function openFile(name: string, bytes: Uint8Array): Promise<Workbook> {
  const workbook = /\.xls\w?$/i.test(name) ? await workbookFromXlsx(bytes) : await workbookFromCsv(name, bytes);
  workbook.name = `${name.replace(/\.\w+$/, "")}.xlsx`;
  return workbook;
}

export async function openSample(name: string): Promise<Workbook> {
  return openFile(name, await writeXlsx(sampleReport()));
}
