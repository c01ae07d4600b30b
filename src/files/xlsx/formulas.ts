/** Functions newer than Excel 2007, which a file must mark or Excel shows #NAME?. */
const NEWER = new Set(
  `CEILING.MATH FLOOR.MATH CONCAT TEXTJOIN IFS IFNA MAXIFS MINIFS SWITCH XOR DAYS ISOWEEKNUM NUMBERVALUE FORMULATEXT
  ISFORMULA STDEV.S STDEV.P VAR.S VAR.P NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV POISSON.DIST GAMMA.DIST GAMMA.INV
  PERCENTILE.INC PERCENTILE.EXC QUARTILE.INC QUARTILE.EXC RANK.EQ RANK.AVG MODE.SNGL FORECAST.LINEAR XLOOKUP XMATCH
  SEQUENCE UNIQUE SORTBY TAKE DROP HSTACK VSTACK CHOOSECOLS CHOOSEROWS TOCOL TOROW`.split(/\s+/),
);
const NEWER_ON_SHEETS = new Set(["FILTER", "SORT"]);

/** Quoted text and sheet names are matched first, so that they are passed over. */
const CALL = /"[^"]*"|'[^']*'|([A-Za-z_][\w.]*)\(/g;

/** Most formulas have none, and a large plan has a million formulas. */
const MAY_BE_NEWER = new RegExp(`\\b(${[...NEWER, ...NEWER_ON_SHEETS].join("|")})\\(`, "i");

/** A formula as a file spells it. */
export function storedFormula(formula: string): string {
  if (!MAY_BE_NEWER.test(formula)) return formula.slice(1);
  return formula.slice(1).replace(CALL, (text, name?: string) => {
    const upper = name?.toUpperCase() ?? "";
    return NEWER.has(upper) ? `_xlfn.${text}` : NEWER_ON_SHEETS.has(upper) ? `_xlfn._xlws.${text}` : text;
  });
}

/** A file's formula as a user types it. Excel stores an add-in's A.B as _xldudf_A_B. */
export function typedFormula(stored: string): string {
  return `=${stored}`.replace(CALL, (text) =>
    text.startsWith("_xldudf_") ? text.slice(8).replaceAll("_", ".") : text.replace(/^(_xlfn\.|_xlws\.)+/, ""),
  );
}
