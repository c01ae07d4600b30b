// Everything that the pane can do, with no screen in it.
export { type Area, areaName, areasOverlap } from "../excel/area";
export type { Control, Progress } from "../excel/connection";
export { currentFocus, goTo, goToSheet, pickArea, watchFocus } from "./focus";
export { ignorePeriod } from "./ignoring";
export { audit, itemDetail, type ItemDetail, suspects, yourQuantities } from "./items";
export { insertJoined, suggestJoined } from "./joined";
export { loadPreferences, savePreferences } from "./preferences";
export { storedRuns } from "./records";
export { backtest, optimize, plan, runAgain, study } from "./runs";
export { insertSample } from "./sample";
export { catalogueFor, understand, type Understanding } from "./sources";
export type * from "./types";
export { problemOf, writeAgain } from "./written";
