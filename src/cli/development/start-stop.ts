import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { type Credentials, DEV_CERTS_PACKAGE, developmentCredentials } from "../certificates";
import { CommandError } from "../command-error";
import { describeSite } from "../serve";
import { type RunningSite, serveSite } from "../server";
import { MANIFEST, readSiteFile } from "../site";
import type { Machine } from "./machine";

// It takes 450 MB and has a native build step, so it is no dependency.
const DEBUGGING_PACKAGE = "office-addin-debugging@7.0.0";

/** Excel keeps reading the manifest from where it was sideloaded, and a build empties the site's folder. */
const SIDELOADED_MANIFEST = `.sideload/${MANIFEST}`;

/** The server runs while this file exists. A stored process id could come to name another program. */
const SERVING_MARKER = ".sideload/serving";
const MARKER_INTERVAL_MS = 250;

export interface Project {
  readonly root: string;
  readonly site: string;
  readonly machine: Machine;
}

export interface Started extends RunningSite {
  /** Excel was to open the add-in, and did not. The site is served all the same. */
  readonly hasFailed: boolean;
}

/** When Microsoft's tools fail, they print a line that starts with "Error:" and still exit with 0. */
async function toolSucceeds({ root, machine }: Omit<Project, "site">, args: readonly string[]): Promise<boolean> {
  const { status, output } = await machine.npx(args, root);
  return status === 0 && !/^Error:/m.test(stripVTControlCharacters(output));
}

async function trustedCredentials(project: Project): Promise<Credentials | undefined> {
  console.log("Excel needs HTTPS. You may be asked to trust a development certificate for localhost.");
  if (await toolSucceeds(project, [DEV_CERTS_PACKAGE, "install"])) return developmentCredentials(project.machine.home);
  console.error("The certificate was not installed, so the add-in is not sideloaded.");
  return undefined;
}

async function sideload(project: Project, address: string): Promise<boolean> {
  const manifest = path.join(project.root, SIDELOADED_MANIFEST);
  fs.writeFileSync(manifest, readSiteFile(project.site, MANIFEST, address));
  console.log("Sideloading into Excel. The first run fetches Microsoft's tools, which takes a few minutes.");
  const args = [DEBUGGING_PACKAGE, "start", SIDELOADED_MANIFEST, "desktop", "--app", "excel", "--no-debug"];
  const isSideloaded = await toolSucceeds(project, args);
  if (isSideloaded) console.log('The add-in is sideloaded; "npm stop" removes it.');
  else console.error(`Sideloading failed. Add ${manifest} by hand, as docs/installing.md describes.`);
  return isSideloaded;
}

function closeOnStop(root: string, { server }: RunningSite): void {
  const marker = path.join(root, SERVING_MARKER);
  fs.mkdirSync(path.dirname(marker), { recursive: true });
  fs.writeFileSync(marker, "");
  const timer = setInterval(() => {
    if (!fs.existsSync(marker)) server.close().closeAllConnections();
  }, MARKER_INTERVAL_MS);
  server.on("close", () => clearInterval(timer));
}

/** Serves the add-in, and opens it in desktop Excel where there is one. */
export async function start(project: Project, options: { port: number; sideload: boolean }): Promise<Started> {
  const useExcel = options.sideload && project.machine.hasDesktopExcel();
  const credentials = useExcel ? await trustedCredentials(project) : undefined;
  const running = await serveSite(project.site, options.port, credentials);
  closeOnStop(project.root, running);
  console.log(describeSite(running.address));
  const isSideloaded = credentials !== undefined && (await sideload(project, running.address));
  return { ...running, hasFailed: useExcel && !isSideloaded };
}

/** Ends the server, and takes the add-in out of desktop Excel again. */
export async function stop({ root, machine }: Omit<Project, "site">): Promise<void> {
  fs.rmSync(path.join(root, SERVING_MARKER), { force: true });
  console.log("The server is stopped.");
  const manifest = path.join(root, SIDELOADED_MANIFEST);
  if (!fs.existsSync(manifest)) return;
  if (!(await toolSucceeds({ root, machine }, [DEBUGGING_PACKAGE, "stop", SIDELOADED_MANIFEST]))) {
    throw new CommandError('The add-in could not be removed. Close Excel, and run "npm stop" again.');
  }
  fs.rmSync(manifest);
  console.log("The add-in is removed from Excel.");
}
