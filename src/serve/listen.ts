import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { parseNumber } from "office-addin-cli";
import { say } from "../messages";
import { InputError } from "../messages/input-error";

const LAST_PORT = 65_535;

/** The port that an option gives. 0 means any free one. */
export function portOf(given: string | number): number {
  // parseNumber would read "30oo" as 30.
  const port = /^\d+$/.test(String(given)) ? parseNumber(given) : undefined;
  if (port === undefined || port > LAST_PORT) throw new InputError(say.serve.badPort(String(given)));
  return port;
}

/** Listens where only this machine can connect, and returns the port. A refusal has the system's error as its cause. */
export async function listenOnLoopback(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw cause;
    throw Object.assign(new InputError(code === "EACCES" ? say.serve.portBarred(port) : say.serve.portBusy(port)), {
      cause,
    });
  }
  return (server.address() as AddressInfo).port;
}
