export { type Area, areaAddress, areaOf, parseArea, SHEET_COLUMNS, SHEET_ROWS, WHOLE_SHEET } from "./model/area";
export { charactersOf, DEFAULT_WIDTH, pointsOf } from "./model/formats";
export { shiftSheet, sortRows } from "./model/rearrange";
export { Sheet } from "./model/sheet";
export { type Snapshot, snapshotOf, workbookOf } from "./model/snapshot";
export type * from "./model/types";
export { Workbook } from "./model/workbook";
export { Host, type HostOptions } from "./host";
export type { Argument, FunctionMetadata, FunctionResult } from "./protocol/functions";
