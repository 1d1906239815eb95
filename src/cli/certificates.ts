import { X509Certificate } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import tls from "node:tls";
import { messageOf } from "../core/base/errors";
import { CommandError } from "./command-error";

export interface Credentials {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export const DEV_CERTS_PACKAGE = "office-addin-dev-certs@3.0.0";

export function readCredentials(certFile: string, keyFile: string, remedy: string): Credentials {
  try {
    const credentials = { cert: fs.readFileSync(certFile), key: fs.readFileSync(keyFile) };
    tls.createSecureContext(credentials);
    const { validTo } = new X509Certificate(credentials.cert);
    if (Date.parse(validTo) < Date.now()) throw new Error(`it expired on ${validTo}`);
    return credentials;
  } catch (error) {
    throw new CommandError(`The certificate ${certFile} cannot be used (${messageOf(error)}). ${remedy}`);
  }
}

/** The pair that Microsoft's office-addin-dev-certs makes for localhost. */
export function developmentCredentials(home = os.homedir()): Credentials {
  const folder = path.join(home, ".office-addin-dev-certs");
  return readCredentials(
    path.join(folder, "localhost.crt"),
    path.join(folder, "localhost.key"),
    `Run "npx ${DEV_CERTS_PACKAGE} install", or give your own with --cert and --key.`,
  );
}
