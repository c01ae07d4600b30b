/** Excel's own. */
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;
export const MOST_LINKS = 65_530;
export const MOST_PAGE_BREAKS = 1_023;
export const LONGEST_TEXT = 32_767;

/** Ours. */
export const MOST_UNPACKED_GB = 2;
