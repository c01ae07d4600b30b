import type { Format } from "./types";

export const PLAIN: Format = {};

/** A column's width as the add-in sets it, from the characters that Excel shows (Calibri 11), and back. */
export const pointsOf = (characters: number) => (characters * 7 + 5) * 0.75;
export const charactersOf = (points: number) => Math.max(0, (points / 0.75 - 5) / 7);
export const DEFAULT_WIDTH = 48;

/** Applies one change to many formats, so that cells which shared a format share the new one. */
export function patcher(patch: Format): (format: Format) => Format {
  const made = new Map<Format, Format>();
  return (format) => {
    let found = made.get(format);
    if (!found) made.set(format, (found = withoutGaps({ ...format, ...patch })));
    return found;
  };
}

function withoutGaps(format: Format): Format {
  const kept = Object.entries(format).filter(([, value]) => value !== undefined && value !== "General");
  return kept.length === 0 ? PLAIN : Object.fromEntries(kept);
}
