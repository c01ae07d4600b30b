export { xlsxGrids, type SheetGrid } from "./grids";
export { writeXlsx } from "./report-writer";
