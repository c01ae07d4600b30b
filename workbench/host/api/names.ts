import { areaAddress, parseArea } from "../model/area";
import { qualified, sameName, unquoted } from "../model/references";
import type { Sheet } from "../model/sheet";
import type { NamedRange } from "../model/types";
import { ApiObject, ExcelError, found, invalid, List, notImplemented, type Session } from "./object";
import { areaGiven, Range } from "./range";

/** The rule for the name of a range or a table. */
export function checkIdentifier(name: string): string {
  const legal = /^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) && !parseArea(name) && !/^(R\d*)?(C\d*)?$/i.test(name);
  if (!legal) throw invalid(`${JSON.stringify(name)} cannot be a name.`);
  return name;
}

/** The names of a sheet, or else of the workbook. */
export function namesOf(session: Session, scope?: Sheet) {
  const { workbook } = session;
  const own = () => workbook.names.filter((named) => named.scope === scope?.id);
  const members = () => own().map((named) => new NamedItem(session, named));
  return Object.assign(new List("NamedItemCollection", session, members, ({ name }) => [name]), {
    add(name: string, reference: Range | string) {
      if (own().some((named) => sameName(named.name, name)))
        throw new ExcelError("ItemAlreadyExists", `${name} is taken.`);
      const sheet =
        reference instanceof Range ? reference.sheet : workbook.find(unquoted(/^=?(.*)!/.exec(reference)?.[1] ?? ""));
      if (!sheet) throw notImplemented("names of anything but a range");
      const area = areaGiven(sheet, reference instanceof Range ? reference : reference.replace(/^=/, ""));
      const named = {
        name: checkIdentifier(name),
        scope: scope?.id,
        visible: true,
        source: { sheetId: sheet.id, area },
      };
      workbook.names.push(named);
      return new NamedItem(session, named);
    },
  });
}

class NamedItem extends ApiObject {
  readonly className = "NamedItem";

  constructor(
    session: Session,
    private readonly named: NamedRange,
  ) {
    super(session);
  }

  override identity() {
    return { _Id: this.name };
  }

  get name(): string {
    return this.named.name;
  }
  get type(): string {
    return this.named.source ? "Range" : "Error";
  }
  get value(): string {
    const { source } = this.named;
    return source ? qualified(this.session.workbook.sheet(source.sheetId).name, areaAddress(source.area)) : "#REF!";
  }
  get visible(): boolean {
    return this.named.visible;
  }
  set visible(visible: boolean) {
    this.named.visible = visible;
  }

  getRangeOrNullObject(): Range | null {
    const { source } = this.named;
    return source && new Range(this.session, this.session.workbook.sheet(source.sheetId), source.area);
  }
  getRange(): Range {
    return found(this.getRangeOrNullObject());
  }
  delete(): void {
    const { workbook } = this.session;
    workbook.names = workbook.names.filter((named) => named !== this.named);
  }
}
