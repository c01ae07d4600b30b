// What the page and the formula worker tell each other about the add-in's functions. These share a channel with
// Univer's own messages, so a question always arrives before the news that its calculation is over.
import type { Argument, FunctionResult } from "../host";

export interface CellPlace {
  sheetId: string;
  row: number;
  column: number;
}

export interface Question {
  /** Equal for equal calls. */
  key: string;
  name: string;
  args: Argument[];
  cell: CellPlace;
}

export interface ToPage {
  question?: Question;
  failure?: { cell: CellPlace; message?: string };
}

export interface ToWorker {
  /** The functions of an add-in that has just started. Earlier answers are forgotten. */
  names?: string[];
  answer?: { key: string; result: FunctionResult };
}
