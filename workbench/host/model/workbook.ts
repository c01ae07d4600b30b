import { WHOLE_SHEET } from "./area";
import { mapReferences, qualified, sameName } from "./references";
import { Sheet } from "./sheet";
import type { Calculator, Change, Entry, NamedRange, Value } from "./types";

/** The truth that the add-in reads and writes, and that the workbench shows. */
export class Workbook {
  name = "Book1.xlsx";
  readonly sheets: Sheet[] = [];
  names: NamedRange[] = [];
  /** What the add-in stores in the file, each as the JSON text that office.js sends. */
  readonly settings = new Map<string, string>();
  /** Sheets cannot be added, renamed, moved or deleted. */
  protected = false;
  date1904 = false;
  calculator?: Calculator;
  private shown?: Sheet;
  private lastId = 0;
  private readonly listeners = new Set<(change: Change) => void>();

  /** A workbook with these sheets, each from A1. */
  static of(sheets: Record<string, readonly (readonly (Value | Entry)[])[]>): Workbook {
    const workbook = new Workbook();
    for (const [name, rows] of Object.entries(sheets)) workbook.addSheet(name).write("A1", rows);
    return workbook;
  }

  get active(): Sheet {
    return this.shown ?? this.sheets[0];
  }

  /** By name, in any case, or by id. */
  find(key: string): Sheet | undefined {
    return this.sheets.find(({ id, name }) => id === key || sameName(name, key));
  }

  sheet(key: string): Sheet {
    const sheet = this.find(key);
    if (!sheet) throw new Error(`No sheet "${key}" among ${this.sheets.map(({ name }) => name).join(", ")}`);
    return sheet;
  }

  /** An id in Excel's form that no sheet, chart or table here has. */
  newId(): string {
    const taken = this.sheets.flatMap((sheet) => [sheet, ...sheet.layout.charts, ...sheet.layout.tables]);
    const random = Math.floor(Math.random() * 2 ** 48).toString(16);
    const id = `{${String(++this.lastId).padStart(8, "0")}-0001-0000-0000-${random.toUpperCase().padStart(12, "0")}}`;
    return taken.some((other) => other.id === id) ? this.newId() : id;
  }

  addSheet(name: string, id = this.newId()): Sheet {
    const sheet = new Sheet(this, id, name);
    this.sheets.push(sheet);
    this.emit({ kind: "added", sheet });
    return sheet;
  }

  deleteSheet(sheet: Sheet): void {
    const position = this.sheets.indexOf(sheet);
    const wasActive = this.active === sheet;
    this.sheets.splice(position, 1);
    if (wasActive) this.shown = undefined;
    this.names = this.names
      .filter(({ scope }) => scope !== sheet.id)
      .map((named) => (named.source?.sheetId === sheet.id ? { ...named, source: null } : named));
    this.emit({ kind: "deleted", sheet });
    this.rewriteReferences(sheet.name, () => "#REF!");
    const visible = [...this.sheets.slice(position), ...this.sheets.slice(0, position).reverse()];
    const next = visible.find(({ layout }) => layout.visibility === "Visible");
    if (wasActive && next) this.show(next);
  }

  rename(sheet: Sheet, name: string): void {
    const old = sheet.name;
    sheet.name = name;
    this.emit({ kind: "renamed", sheet });
    this.rewriteReferences(old, (address) => qualified(name, address));
  }

  move(sheet: Sheet, position: number): void {
    this.shown = this.active;
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.sheets.splice(position, 0, sheet);
    this.emit({ kind: "moved", sheet });
  }

  activate(sheet: Sheet): void {
    if (sheet !== this.active) this.show(sheet);
  }

  /** Returns the way to stop listening. */
  listen(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }

  private show(sheet: Sheet): void {
    this.shown = sheet;
    this.emit({ kind: "activated", sheet });
  }

  private rewriteReferences(name: string, rewrite: (address: string) => string): void {
    for (const { formulas } of this.sheets) {
      formulas.each(WHOLE_SHEET, (formula, row, column) => {
        if (!formula.includes("!")) return;
        const change = (address: string, sheet?: string) =>
          sheet && sameName(sheet, name) ? rewrite(address) : undefined;
        formulas.set(row, column, mapReferences(formula, change));
      });
    }
  }
}
