export { type Changes, COMPARED, type Previous } from "./changes";
export type { DemandRange } from "./optimize/live-cost";
export { optimizeReport, type OptimizeReportOptions } from "./optimize/report";
export { optimumRemarks, ruleSentence } from "./optimize/sentences";
export { optimizeChanges, optimizeSummary, type OptimizeSummary, policyLabelled } from "./optimize/summary";
export { writeBackCells, writeBackColumns } from "./optimize/write-back";
export { defaultsSentence, settingsUsed, type SettingUsed } from "./settings-used";
