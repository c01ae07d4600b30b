import { attribute, element, elements } from "./xml";

/** The formats that a file names only by number (ECMA-376 part 1, 18.8.30). */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  49: "@",
};

/** The short date of the reader's own country, and the dates of East Asian editions. */
const isLocalDate = (id: number) => id === 14 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);

/** The number format of each cell format of the workbook; undefined for General. */
export function numberFormats(stylesXml: string): (string | undefined)[] {
  const declared = elements(element(stylesXml, "numFmts")?.content ?? "", "numFmt");
  const custom = new Map(
    declared.map((format) => [Number(attribute(format, "numFmtId")), attribute(format, "formatCode")]),
  );
  return elements(element(stylesXml, "cellXfs")?.content ?? "", "xf").map((format) => {
    const id = Number(attribute(format, "numFmtId"));
    const code = custom.get(id) ?? (isLocalDate(id) ? "yyyy-mm-dd" : BUILT_IN[id]);
    return code?.toLowerCase() === "general" ? undefined : code;
  });
}
