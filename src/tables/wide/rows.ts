import { say } from "../../messages";
import type { TableChoices } from "../catalogue";
import { addressOf, isBlank, looksNumeric, type Row, textOf } from "../cells";
import type { Numbers } from "../numbers";
import { bareNumber, stampOf } from "../periods/stamp";
import type { Survey } from "../shape/types";
import type { Sheet } from "../sheet";
import type { Reading } from "../table";
import { Tally } from "../tally";
import { Collector } from "./collect";
import type { Frame } from "./frame";
import { rowsFrame } from "./rows-frame";

const SENTENCE = /:( |$)|^[*#(`-]|(\S+ +){7}|^(notes?|notas?|source|fonte|obs)\b/i;

export async function readRows(
  sheet: Sheet,
  survey: Survey,
  choices: TableChoices,
  numbers: Numbers,
): Promise<Reading> {
  const tally = new Tally();
  const { frame, body } = rowsFrame(sheet, survey, choices, tally);
  const items = new Collector(frame, choices, numbers, tally);
  const header = sheet.head[frame.header ?? -1];
  /** Rows that are footnotes if no item comes after them. */
  const held: [Row, number][] = [];
  let [ended, previous] = [false, body - 1];
  await sheet.each((row, line) => {
    if (line < body || ended) return;
    const kind = header && headerKind(row, header, frame);
    if (kind === "other") {
      ended = true;
      tally.say(say.tables.secondTable(addressOf(frame.at(line, 0))), frame.at(line, 0));
    } else if (kind !== "same" && mayBeNote(row, frame, line > previous + 1)) {
      held.push([row, line]);
    } else {
      previous = line;
      if (kind === "same") return void held.splice(0);
      if (held.length > 0) for (const earlier of held.splice(0)) items.add(...earlier);
      items.add(row, line);
    }
  });
  return items.finish(sheet);
}

/** A printed report repeats its header on each page. Other labels start another table. */
function headerKind(row: Row, header: Row, { periodPositions, ids, labels }: Frame): "same" | "other" | undefined {
  const [first] = periodPositions;
  if (bareNumber(row[first]) !== undefined && row[first] !== header[first]) return undefined;
  const sampled = periodPositions.slice(0, 6);
  const isSame = (at: number) => textOf(row[at]) === textOf(header[at]);
  if (sampled.every(isSame) && ids.every(({ position }) => isSame(position))) return "same";
  const isLabel = (at: number) => !looksNumeric(row[at]) && stampOf(row[at]) !== undefined;
  return labels && sampled.length > 1 && sampled.every(isLabel) ? "other" : undefined;
}

/** A few words with no figure, which read as a sentence, stand `apart` or fill no row of a CSV. */
function mayBeNote(row: Row, { periodPositions, width = 0 }: Frame, apart: boolean): boolean {
  if (periodPositions.some((at) => looksNumeric(row[at]))) return false;
  const texts = row.filter((cell) => !isBlank(cell)).map(textOf);
  return texts.length <= 3 && (apart || SENTENCE.test(texts[0]) || (row.length < width && texts.length === 1));
}
