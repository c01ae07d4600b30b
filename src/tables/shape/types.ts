import type { Row } from "../cells";
import type { Grain, Stamp } from "../periods/stamp";
import type { TimeRole } from "../vocabulary";

export type Direction = "across" | "down";

/** How surely labels are periods, and not codes or figures. */
export const STRENGTH = {
  /** 1, 2, 3 or P1, P2, P3. */
  count: 1,
  /** Numbers that can be dates, or "Week 1". */
  likely: 2,
  /** Dates, and names of months. */
  sure: 3,
};

/** A row or a column in which to look for labels, starting at `from`. */
export interface Line {
  cells: Row;
  direction: Direction;
  from: number;
  /** What its header says that it holds. */
  role?: TimeRole;
}

export interface Labels {
  /** Where the labels stand in their line, and what each says. */
  positions: number[];
  stamps: Stamp[];
  grain: Grain;
  /** How a bare number among them is read. */
  role?: TimeRole;
  strength: number;
  /** Years or serial dates that rise by one, as item codes like 2001 or 45001 also do. */
  likeCodes?: boolean;
}

export interface Header {
  /** Where a header such as "Month" stands before the labels. */
  namedAt?: number;
  role?: TimeRole;
}

/** A row or a column of period labels. */
export interface Axis extends Labels, Header {
  /** Its header says that it holds items. */
  headedAsItems: boolean;
}

/** An axis and the row or column that it is. */
export interface PlacedAxis extends Axis {
  line: number;
}

/** A line beside the labels that gives their year or their month. */
export interface Companion {
  line: number;
  role?: TimeRole;
  isMonth: boolean;
}

/** What the opening rows show, before the layout is decided. */
export interface Survey {
  across?: { main: PlacedAxis; companions: Companion[] };
  /** Every column of period labels. */
  down: PlacedAxis[];
  /** The first row of figures, and the row of headers above it. */
  body: number;
  header?: number;
}
