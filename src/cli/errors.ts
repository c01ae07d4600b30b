import { say } from "../messages";
import { InputError } from "../messages/input-error";

/** A flag or argument that cannot be right, whatever the input holds. */
export class UsageError extends Error {}

/** A fault of the file system in plain words; any other error as it is. */
export function fileError(error: unknown, doing: "reading" | "writing", path: string): unknown {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (typeof code !== "string") return error;
  const reasons: Partial<Record<string, string>> = say.cli[doing].reasons;
  return new InputError(say.cli[doing].failed(path, reasons[code] ?? `${code}.`));
}
