import { number } from "./numbers";

export const files = {
  notWorkbook:
    "This file is not an .xlsx workbook. Open it in Excel and save it as an Excel Workbook (.xlsx) or as CSV.",
  oldOrLocked:
    "This is an old .xls workbook, or one with a password. Open it in Excel and save it as .xlsx with no password, or as CSV.",
  damaged: "This workbook is damaged or incomplete. Export it again, or open it in Excel and save a new copy.",
  tooLarge: (gigabytes: number) =>
    `This workbook unpacks to more than the limit of ${gigabytes} GB. Save the demand sheet alone, or as CSV.`,
  padded: (gigabytes: number) =>
    `This workbook unpacks to far more than its size suggests, so it is damaged or may pass the limit of ${gigabytes} GB. Save the demand sheet alone, or as CSV.`,
  noSavedValue: "#N/A (a formula with no saved value: open the file in Excel and save it)",
  tooManyRows: (sheet: string, most: number) =>
    `The sheet "${sheet}" would pass Excel's limit of ${number(most)} rows. Write a .csv or .json file, or split the items.`,
  tooManyColumns: (sheet: string, most: number) =>
    `The sheet "${sheet}" would pass Excel's limit of ${number(most)} columns. Write a .csv or .json file.`,
  tooLargeToWrite: "A sheet of this workbook would pass 4 GB. Write a .csv or .json file, or split the items.",
};
