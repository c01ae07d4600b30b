import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { say } from "../messages";
import { errorText } from "../messages/error-text";
import { InputError } from "../messages/input-error";

interface Certificate {
  cert: Buffer;
  key: Buffer;
}

export const reasonOf = (error: unknown) => errorText(error).trim();

/** Microsoft's development certificate for localhost. The first use, and one a month, asks the user to trust it. */
export async function developmentCertificate(): Promise<Certificate> {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    throw new InputError(say.serve.untrusted(reasonOf(error)));
  }
}

/** The user's own certificate and key, from PEM files. */
export async function ownCertificate(certFile?: string, keyFile?: string): Promise<Certificate> {
  if (!certFile || !keyFile) throw new InputError(say.serve.certAndKey);
  try {
    const certificate = { cert: await readFile(certFile), key: await readFile(keyFile) };
    if (certificate.cert.length === 0 || certificate.key.length === 0) throw new Error(say.serve.emptyFile);
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new InputError(say.serve.badCertificate(certFile, keyFile, reasonOf(error)));
  }
}
