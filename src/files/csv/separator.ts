import { rowParser } from "./rows";

const SAMPLED_LINES = 200;
/** In order of preference: a comma inside a number is common, a tab or a semicolon in a value is not. */
const SEPARATORS = ["\t", ";", "|", ","];

/** The separator that cuts the opening of a file into the most regular rows of values. */
export function separatorOf(sample: string): string {
  const declared = /^sep=(.)\n/i.exec(sample);
  if (declared) return declared[1];
  const lines = sample.split("\n", SAMPLED_LINES);
  if (isOneColumnWithDecimalCommas(lines)) return ";";
  const text = lines.join("\n");
  const scores = SEPARATORS.map((separator) => score(text, separator));
  const best = Math.max(...scores);
  if (best === 0) return isAlignedWithSpaces(lines.filter(Boolean)) ? " " : ",";
  return SEPARATORS[scores.findIndex((value) => value >= 0.8 * best)];
}

function score(text: string, separator: string): number {
  if (!text.includes(separator)) return 0;
  const rowsByWidth = new Map<number, number>();
  let values = 0;
  for (const row of rowParser(separator)(text, true)) {
    if (row.length < 2) continue;
    rowsByWidth.set(row.length, (rowsByWidth.get(row.length) ?? 0) + 1);
    values += row.filter((field) => /^[\d .,/:-]+$/.test(field) && /\d/.test(field)).length;
  }
  return values + Math.max(0, ...rowsByWidth.values());
}

function isOneColumnWithDecimalCommas([header, ...rest]: string[]): boolean {
  const values = rest.filter(Boolean);
  return (
    /^[^,;\t|]*\p{L}[^,;\t|]*$/u.test(header) &&
    values.length > 0 &&
    values.every((line) => /^-?\d+(,\d+)?$/.test(line))
  );
}

function isAlignedWithSpaces(lines: string[]): boolean {
  return (
    lines.filter((line) => /\S +[\d.]+$/.test(line.trim()) && !/^\d{1,3} \d{3}\b/.test(line.trim())).length >
    lines.length / 2
  );
}
