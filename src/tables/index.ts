export { buildCatalogue, type BuildOptions } from "./build";
export type {
  Catalogue,
  CatalogueItem,
  JoinedGrids,
  Layout,
  Periods,
  Skipped,
  TableChoices,
  Warning,
} from "./catalogue";
export { type Cell, type CellRef, type Grid, gridOf } from "./grid";

export { joinedKind } from "./joined/kind";
export type { Ours } from "./ours";
export { readTable } from "./read";
export { itemOfSeries } from "./series";
export type { ReadOptions } from "./sheet";
export { AmbiguousTable, type DemandTable, type Place, plainRun, type Series } from "./table";
