import { strToU8, zipSync } from "fflate";
import { xlsxGrids } from "../../../src/files/xlsx";

interface Parts {
  strings?: string;
  /** The number format of styles 1, 2 and so on: a code, or the number of a built-in one. */
  formats?: (string | number)[];
  properties?: string;
  level?: 0 | 6;
}

const relation = (id: string, kind: string, target: string) =>
  `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;

export const worksheet = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

/** A workbook whose XML is written by hand, as other programs write it. Its second sheet is hidden. */
export function byHand(
  sheet: string | Uint8Array,
  { strings = "", formats = [], properties = "", level = 6 }: Parts = {},
) {
  const ids = formats.map((format, i) => (typeof format === "number" ? format : 164 + i));
  const codes = formats.map((code, i) =>
    typeof code === "string" ? `<numFmt numFmtId="${ids[i]}" formatCode="${code.replaceAll('"', "&quot;")}"/>` : "",
  );
  const parts = {
    "xl/worksheets/first.xml": sheet,
    "xl/worksheets/second.xml": "<worksheet><sheetData/></worksheet>",
    "_rels/.rels": relation("a", "officeDocument", "/xl/workbook.xml"),
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets><sheet name="R&amp;D" sheetId="7" r:id="a"/>
      <sheet name="Old" state="veryHidden" sheetId="2" r:id="b"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": [
      relation("a", "worksheet", "worksheets/first.xml"),
      relation("b", "worksheet", "../xl/worksheets/Second.xml"),
      relation("c", "sharedStrings", "strings.xml"),
      relation("d", "styles", "styles.xml"),
    ].join(""),
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${[0, ...ids].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, typeof xml === "string" ? strToU8(xml) : xml]);
  return zipSync(Object.fromEntries(files), { level });
}

export async function rowsOf(bytes: Uint8Array, sheet = 0) {
  const rows = [];
  for await (const chunk of (await xlsxGrids(bytes))[sheet].chunks()) for (const row of chunk) rows.push(row);
  return rows;
}
