import { mkdir, readFile, writeFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { createServer } from "node:https";
import { dirname, join } from "node:path";
import { say } from "../messages";
import { InputError } from "../messages/input-error";
import { developmentCertificate, ownCertificate, reasonOf } from "./certificate";
import { listenOnLoopback, portOf } from "./listen";
import { addinId, DEFAULT_PORT, localAddress, manifestAt } from "./manifest";
import { type Machine, registerManifest, thisMachine } from "./register";
import { pathOf, sendFile, staticFiles } from "./static-files";

export interface ServeOptions {
  /** The built add-in. */
  folder: string;
  port?: string | number;
  /** PEM files, to use instead of the development certificate. */
  cert?: string;
  key?: string;
  /** False leaves Excel's list of add-ins alone. */
  register?: boolean;
  print?: (text: string) => void;
}

export interface Serving {
  url: string;
  manifestFile: string;
  close(): Promise<void>;
}

/** Serves the add-in to Excel on this machine, and says how to load it. */
export async function serve(options: ServeOptions, machine: Machine = thisMachine()): Promise<Serving> {
  const { folder, cert, key, register = true, print = console.log } = options;
  const wantedPort = portOf(options.port ?? DEFAULT_PORT);
  const template = await readFile(join(folder, "manifest.xml"), "utf8").catch(() => {
    throw new InputError(say.serve.notBuilt(folder));
  });
  const own = cert || key ? await ownCertificate(cert, key) : undefined;

  // The port comes first, so that nobody is asked to trust a certificate in vain.
  const server = createServer();
  const url = localAddress(await listenOnLoopback(server, wantedPort));
  const close = () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  try {
    if (!own) print(say.serve.checkingCertificate);
    server.setSecureContext(own ?? (await developmentCertificate()));
    const manifest = manifestAt(template, url);
    server.on("request", addinFiles(folder, manifest));
    const manifestFile = await saveManifest(manifest, machine);
    const registration = register ? [await tryToRegister(manifestFile, addinId(manifest), machine)] : [];
    print([say.serve.serving(url, manifestFile), ...registration, say.serve.steps, say.serve.keepOpen].join("\n\n"));
    return { url, manifestFile, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function addinFiles(folder: string, manifest: string): RequestListener {
  const files = staticFiles(folder);
  return (request, response) => {
    // Excel on the web fetches the functions' metadata from its own origin. The folder holds nothing of the user's.
    response.setHeader("Access-Control-Allow-Origin", "*");
    const path = pathOf(request);
    if (request.method === "OPTIONS") response.writeHead(204, { "Access-Control-Allow-Headers": "*" }).end();
    else if (path === "/") response.writeHead(302, { Location: `assets/${say.serve.helpPage}` }).end();
    else if (path === "/manifest.xml") sendFile(response, path, manifest);
    else files(request, response);
  };
}

/** Excel remembers the manifest's path, so it is kept where an upgrade or npx does not move it. */
async function saveManifest(manifest: string, { home }: Machine): Promise<string> {
  const file = join(home, ".calnec", "manifest.xml");
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, manifest);
    return file;
  } catch (error) {
    throw new InputError(say.serve.cannotSave(file, reasonOf(error)));
  }
}

/** A failure is only reported, since the manual steps remain. */
async function tryToRegister(file: string, id: string, machine: Machine): Promise<string> {
  try {
    const place = await registerManifest(file, id, machine);
    return place ? say.serve.registered(place) : say.serve.noExcel;
  } catch (error) {
    return say.serve.notRegistered(reasonOf(error));
  }
}
