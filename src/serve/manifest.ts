/** The address that manifest.xml is written for. */
export const DEFAULT_PORT = 3000;
export const localAddress = (port: number) => `https://localhost:${port}/`;

/** The manifest of the same add-in at another address, which ends in a slash. */
export function manifestAt(manifest: string, address: string): string {
  const escaped = new URL(address).href.replaceAll("&", "&amp;");
  return manifest.replaceAll(localAddress(DEFAULT_PORT), () => escaped);
}

export function addinId(manifest: string): string {
  return /<Id>(.+?)<\/Id>/.exec(manifest)![1];
}
