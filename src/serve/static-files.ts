import { readFile, realpath } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The path that a request asks for, or "" if it cannot be read. */
export function pathOf(request: IncomingMessage): string {
  try {
    return decodeURIComponent((request.url ?? "").replace(/[?#].*/, ""));
  } catch {
    return "";
  }
}

export function sendFile(response: ServerResponse, name: string, content: string | Uint8Array): void {
  const ending = extname(name);
  response.writeHead(200, {
    "Content-Type": TYPES[ending] ?? "application/octet-stream",
    "Content-Length": Buffer.byteLength(content),
    // Excel on Windows drops a ribbon icon that it may not cache.
    "Cache-Control": ending === ".png" ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(content);
}

/** Answers with the files under `folder`, and with nothing outside it, whatever the path or a link says. */
export function staticFiles(folder: string): (request: IncomingMessage, response: ServerResponse) => void {
  const read = async (path: string) => {
    const root = await realpath(folder);
    const file = await realpath(join(root, path));
    return file.startsWith(root + sep) ? readFile(file) : undefined;
  };
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    const path = pathOf(request).replace(/\/$/, "/index.html");
    void read(path)
      .catch(() => undefined)
      .then((content) => (content ? sendFile(response, path, content) : response.writeHead(404).end()));
  };
}
