import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { startServer } from "../../workbench/server";
import { ROOT } from "../support/needs";

const START = join(ROOT, "scripts/start.js");
const environment = (more: object) => ({
  ...process.env,
  BROWSER: "none",
  PORT: "0",
  INIT_CWD: join(ROOT, "examples"),
  ...more,
});

describe("npm start -- FILE", () => {
  let child: ChildProcess;
  let port: number;

  /** The path goes as it is written, which fetch would not allow. */
  const ask = (path: string, headers = {}) =>
    new Promise<{ status?: number; body: Buffer }>((resolve, reject) => {
      get({ host: "127.0.0.1", port, path, headers, agent: false }, async (response) => {
        resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()) });
      }).on("error", reject);
    });

  beforeAll(async () => {
    child = spawn(process.execPath, [START, "demand.csv"], {
      env: environment({}),
      stdio: ["ignore", "pipe", "ignore"],
    });
    const printed = await new Promise((resolve, reject) => child.on("exit", reject).stdout!.once("data", resolve));
    port = Number(/http:\/\/localhost:(\d+)\//.exec(String(printed))?.[1]);
  }, 300_000);
  afterAll(() => void child.kill());

  it("prints its address, and serves the page and the file named from the user's folder", async () => {
    expect(String((await ask("/?theme=dark")).body)).toContain("CalNec workbench");
    expect((await ask("/file")).body).toEqual(readFileSync(join(ROOT, "examples/demand.csv")));
  });

  it("serves office.js as it was installed, with its licence", async () => {
    const installed = readFileSync(join(ROOT, "node_modules/@microsoft/office-js/dist/office.js"));
    expect((await ask("/office/office.js")).body.equals(installed)).toBe(true);
    expect(String((await ask("/office-licence")).body)).toContain("MICROSOFT SOFTWARE LICENSE TERMS");
    expect(String((await ask("/addin/taskpane.html")).body)).not.toContain("appsforoffice");
  });

  it.each([
    "/package.json",
    "/../../package.json",
    "/addin/../../package.json",
    "/office/%2e%2e/package.json",
    "/office/..%2fpackage.json",
    "/%",
  ])("has nothing at %s", async (path) => expect((await ask(path)).status).toBe(404));

  it("answers only to this machine's own names", async () => {
    expect((await ask("/file", { Host: "other.example" })).status).toBe(403);
  });

  it("says so when the chosen port is taken", async () => {
    await expect(startServer(ROOT, undefined, port)).rejects.toThrow(/in use.*PORT/);
  });
});

it("listens on loopback only", async () => {
  const { server } = await startServer(ROOT, undefined, 0);
  expect((server.address() as AddressInfo).address).toBe("127.0.0.1");
  server.close();
});

it.each([
  [["missing.csv"], {}, /no file .*missing\.csv/],
  [["notes.pdf"], {}, /one \.csv/],
  [[], { PORT: "80a" }, /PORT.*80a/],
])("refuses %j with %j in one line", (args, more, message) => {
  const { status, stderr } = spawnSync(process.execPath, [START, ...args], {
    env: environment(more),
    encoding: "utf8",
  });
  expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringMatching(message)]]);
});
