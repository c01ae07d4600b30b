// What a download carries besides its cells, so that the add-in finds its settings and earlier runs again.
import { InputError } from "../../src/messages/input-error";
import { element, escape, unescape } from "../../src/files/xlsx/xml";
import type { Layout, NamedRange, Workbook } from "../host";
import { words } from "../messages";

const VERSION = 1;
const TAG = "calnecWorkbench";

export interface Stored {
  version: number;
  settings: [string, string][];
  names: NamedRange[];
  sheets: ({ id: string; name: string } & Pick<Layout, "properties" | "tables">)[];
}

export function storedXml({ settings, names, sheets }: Workbook): string {
  const stored: Stored = {
    version: VERSION,
    settings: [...settings],
    names,
    sheets: sheets.map(({ id, name, layout: { properties, tables } }) => ({ id, name, properties, tables })),
  };
  return `<${TAG} xmlns="urn:calnec:workbench">${escape(JSON.stringify(stored))}</${TAG}>`;
}

/** Undefined for another program's XML. */
export function readStored(xml: string): Stored | undefined {
  const content = element(xml, TAG)?.content;
  if (content === undefined) return undefined;
  const stored = JSON.parse(unescape(content)) as Stored;
  if (stored.version > VERSION) throw new InputError(words().newerFile);
  return stored;
}
