/** A time of day or a duration is not a date. */
export function isDateFormat(code: string): boolean {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  return (
    !/[0#?]/.test(bare.replace(/s\.0+/i, "s")) && (/[dy]/i.test(bare) || (/m/i.test(bare) && !/[hs[]/i.test(bare)))
  );
}
