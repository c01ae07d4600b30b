import { readFile } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import { basename, join } from "node:path";
import { listenOnLoopback } from "../src/serve/listen";
import { pathOf, sendFile, staticFiles } from "../src/serve/static-files";

const USUAL_PORT = 3100;
const OFFICE_TAG = /<script src="https:\/\/appsforoffice\.microsoft\.com\/[^"]*\/office\.js">/;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;
/** The browser itself then refuses any request that would leave this server. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'self'";

/** A port that the user chose is kept or refused. Otherwise any free one will do when the usual one is taken. */
export async function startServer(
  root: string,
  file?: string,
  wanted?: number,
): Promise<{ server: Server; port: number }> {
  const server = workbenchServer(root, file);
  const port = await listenOnLoopback(server, wanted ?? USUAL_PORT).catch(() => {
    if (wanted === undefined) return listenOnLoopback(server, 0);
    throw new Error(`Port ${wanted} is in use or barred. Set PORT to another, or leave it unset.`);
  });
  return { server, port };
}

/** Serves the page, the built add-in, office.js and at most one file of the user's. */
function workbenchServer(root: string, file?: string): Server {
  const page = join(root, ".cache/workbench");
  const addin = join(root, "dist/addin");
  const office = join(root, "node_modules/@microsoft/office-js");
  const folders = [
    { prefix: "/addin/", serve: staticFiles(addin) },
    { prefix: "/office/", serve: staticFiles(join(office, "dist")) },
    { prefix: "/", serve: staticFiles(page) },
  ];
  const pages: Record<string, (response: ServerResponse) => Promise<unknown>> = {
    "/addin/taskpane.html": async (response) =>
      sendFile(response, "taskpane.html", withStandInHost(await readFile(join(addin, "taskpane.html"), "utf8"))),
    "/office-licence": async (response) =>
      sendFile(response, "licence.txt", await readFile(join(office, "LICENSE.md"))),
    "/file": async (response) => {
      if (!file) return response.writeHead(204).end();
      response.setHeader("X-File-Name", encodeURIComponent(basename(file)));
      return sendFile(response, "", await readFile(file));
    },
  };

  return createServer((request, response) => {
    // Another site could point its own name at this machine, and so read the user's file.
    if (!LOOPBACK.test(request.headers.host ?? "")) return void response.writeHead(403).end();
    response.setHeader("Content-Security-Policy", POLICY);
    const path = pathOf(request);
    if (Object.hasOwn(pages, path)) return void pages[path](response).catch(() => response.writeHead(404).end());
    const folder = folders.find(({ prefix }) => request.url?.startsWith(prefix));
    if (!folder) return void response.writeHead(404).end();
    request.url = request.url?.slice(folder.prefix.length - 1);
    folder.serve(request, response);
  });
}

/** The only change to the add-in: its office.js comes from this server, and finds our host where Excel's would be. */
function withStandInHost(html: string): string {
  return html.replace(
    OFFICE_TAG,
    '<script>parent.workbench.host.install(window)</script><script src="/office/office.js">',
  );
}
