const DAY_MS = 86_400_000;

/** A date's serial number. The 1900 system counts a 29 February 1900 that never was. */
export function serialOf(year: number, month: number, day: number, date1904: boolean): number {
  const serial = (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / DAY_MS;
  if (date1904) return serial - 1462;
  return serial < 61 ? serial - 1 : serial;
}
