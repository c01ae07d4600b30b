import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";
import { cellAddress, onSheet } from "../../src/tables/address";
import type { FunctionMetadata, Host, Sheet, Value } from "../host";
import { cellArea } from "../host/model/area";
import type { Calculation } from "./calculation";
import type { Link } from "./link";

type Argument = Value | Value[][] | undefined;
type Result = Value | Value[][];

interface Call {
  result?: Result;
  /** The cells that wait for it. */
  cells: { sheetId: string; row: number; column: number }[];
}

const NAMESPACE = "CALNEC";
/** Excel's #BUSY!, under the name that Univer knows. */
const BUSY = ErrorType.CONNECT;
const MOST_KEPT_RESULTS = 20_000;

/**
 * Lets Univer's formulas call the add-in. Univer would await asynchronous functions one by one, so a cell shows
 * as busy while its call is out, and is worked out again from the kept result when that is back.
 */
export class CustomFunctions {
  private readonly calls = new Map<string, Call>();
  private readonly pending = new Set<Promise<void>>();
  private readonly messages = new Map<string, string | undefined>();
  private host?: Host;
  private help?: { dispose(): void };

  constructor(
    private readonly link: Link,
    private readonly calculation: Calculation,
  ) {
    link.keep(() => {
      this.host = undefined;
      this.help?.dispose();
    });
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  /** Sends calls to this host from now on, and asks it again for every result. */
  connect(host: Host, functions: readonly FunctionMetadata[]): void {
    const { injector } = this.link.univer;
    this.host = host;
    for (const { cells } of this.calls.values()) this.recalculate(cells);
    this.calls.clear();
    this.pending.clear();
    this.help?.dispose();
    this.help = injector.get(IDescriptionService).registerDescriptions(functions.map(helpOf));
    for (const metadata of functions) {
      const name = `${NAMESPACE}.${metadata.name}`;
      const executor = new AddinFunction(name);
      executor.answer = (cell, args) => this.answer(metadata, cell, args);
      injector.get(IFunctionService).registerExecutors(executor);
      injector.get(IFunctionService).deleteFormulaAstCacheKey(name);
    }
  }

  async answered(): Promise<void> {
    await Promise.race([...this.pending, ...(this.isIdle ? [undefined] : [])]);
  }

  /** What the add-in said about the error that its function gave in this cell. */
  messageAt(sheet: Sheet, row: number, column: number): string | undefined {
    const isOurError =
      isError(sheet.value(row, column)) && sheet.formula(row, column)?.toUpperCase().includes(NAMESPACE);
    return isOurError ? this.messages.get(`${sheet.id} ${row} ${column}`) : undefined;
  }

  private answer(metadata: FunctionMetadata, cell: Call["cells"][number], args: Argument[]): Result {
    if (args.flat(2).some((value) => isError(value) && value.error === BUSY)) return { error: BUSY };
    const key = JSON.stringify([metadata.id, args]);
    const call = this.calls.get(key) ?? this.send(key, metadata, cell, args);
    if (
      !call.cells.some(
        ({ sheetId, row, column }) => sheetId === cell.sheetId && row === cell.row && column === cell.column,
      )
    ) {
      call.cells.push(cell);
    }
    const result = call.result === undefined ? { error: BUSY } : call.result;
    this.messages.set(`${cell.sheetId} ${cell.row} ${cell.column}`, (result as { message?: string } | null)?.message);
    return result;
  }

  private send(
    key: string,
    metadata: FunctionMetadata,
    { sheetId, row, column }: Call["cells"][number],
    args: Argument[],
  ): Call {
    const { host } = this;
    if (this.isIdle && this.calls.size > MOST_KEPT_RESULTS) this.calls.clear();
    const call: Call = { cells: [] };
    this.calls.set(key, call);
    if (!host) return call;
    const address = onSheet(this.link.workbook.find(sheetId)?.name ?? "", cellAddress(row, column));
    const answer = host.functions.call(metadata, args, address).then((result) => {
      this.pending.delete(answer);
      call.result = result;
      if (host === this.host) this.recalculate(call.cells);
    });
    this.pending.add(answer);
    return call;
  }

  private recalculate(cells: Call["cells"]): void {
    for (const { sheetId, row, column } of cells) this.calculation.mark(sheetId, cellArea(row, column));
    // Results come back in batches, and one calculation serves a whole batch.
    if (cells.length > 0) setTimeout(() => this.host && void this.calculation.run());
  }
}

class AddinFunction extends BaseFunction {
  answer?: (cell: Call["cells"][number], args: Argument[]) => Result;

  override calculate(...variants: BaseValueObject[]): BaseValueObject {
    const result = this.answer?.(
      { sheetId: this.subUnitId ?? "", row: this.row, column: this.column },
      variants.map(argumentOf),
    );
    if (!Array.isArray(result)) return variantOf(result ?? null);
    const calculateValueList = result.map((row) => row.map(variantOf));
    const size = { rowCount: result.length, columnCount: result[0]?.length ?? 0 };
    return ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
  }
}

const isError = (value: Argument): value is { error: string } =>
  typeof value === "object" && value !== null && "error" in value;

function argumentOf(variant: BaseValueObject): Argument {
  if (!variant.isArray()) return variant.isNull() ? undefined : scalarOf(variant);
  const array = variant as ArrayValueObject;
  const rows = Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => scalarOf(array.get(row, column))),
  );
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

function scalarOf(variant: BaseValueObject | null | undefined | void): Value {
  if (!variant || variant.isNull()) return null;
  return variant.isError() ? { error: String(variant.getValue()) } : variant.getValue();
}

function variantOf(value: Value): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  return isError(value) ? ErrorValueObject.create(value.error as ErrorType) : NumberValueObject.create(value ?? 0);
}

function helpOf({ name, description = "", parameters }: FunctionMetadata) {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description = "", optional }) => {
      return { name, detail: description, example: "", require: Number(!optional), repeat: 0 };
    }),
  };
}
