import { type ApiObject, ExcelError, type Session, type SheetEvent } from "../api/object";
import type { Workbook } from "../model/workbook";
import type { Events } from "./events";

/** A write that is to fail: the one that would take the cells written from now past `afterCells`. */
export interface WriteFault {
  afterCells: number;
  code?: string;
}

/** What lasts from one batch to the next. */
export class HostSession implements Session {
  readonly kept = new Map<string, ApiObject>();
  calculationSuspended = false;
  fault?: WriteFault;
  private lastReference = 0;

  constructor(
    readonly workbook: Workbook,
    readonly locale: string,
    private readonly events: Events,
  ) {}

  keep(object: ApiObject): string {
    const id = `ref${++this.lastReference}`;
    this.kept.set(id, object);
    return id;
  }

  subscribe(event: SheetEvent, target: string, wanted: boolean): void {
    this.events.subscribe(event, target, wanted);
  }

  spend(cells: number): void {
    if (!this.fault || (this.fault.afterCells -= cells) >= 0) return;
    const { code = "GeneralException" } = this.fault;
    this.fault = undefined;
    throw new ExcelError(code, "There was an internal error while processing the request.");
  }
}
