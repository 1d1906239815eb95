import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../core/base/errors";
import { CommandError } from "./command-error";
import { readSiteFile, siteFileNames } from "./site";

/** Names the files that an export wrote, which are the only ones that the next may replace. */
const INVENTORY = "coupling-selector-files.txt";

/** What is at this path, without following a link. */
function entryAt(file: string): fs.Stats | undefined {
  return fs.lstatSync(file, { throwIfNoEntry: false });
}

function earlierExport(out: string): string[] {
  const file = path.join(out, INVENTORY);
  const names = entryAt(file)?.isFile() ? fs.readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean) : [];
  return names.includes(INVENTORY) ? names : [];
}

function writeFiles(folder: string, address: string, out: string): void {
  if (fs.statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new CommandError(`--out ${out} is a file. Name a folder.`);
  }
  const files = siteFileNames(folder);
  const earlier = earlierExport(out);
  const inTheWay = [INVENTORY, ...files].filter((name) => {
    const entry = entryAt(path.join(out, name));
    return entry && !(entry.isFile() && earlier.includes(name));
  });
  if (inTheWay.length > 0) {
    throw new CommandError(
      `${out} already holds ${inTheWay.join(", ")}, which this command did not write. Nothing was changed: choose another folder.`,
    );
  }
  fs.mkdirSync(out, { recursive: true });
  // Written first, so that an export that fails halfway can be run again.
  fs.writeFileSync(path.join(out, INVENTORY), `${[...new Set([INVENTORY, ...earlier, ...files])].join("\n")}\n`);
  for (const name of files) {
    fs.mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
    fs.writeFileSync(path.join(out, name), readSiteFile(folder, name, address));
  }
}

/** Copies the site in `folder` to `out`, for hosting at `address`. It deletes nothing. */
export function exportSite(folder: string, address: string, out: string): void {
  try {
    writeFiles(folder, address, out);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(`The site cannot be written to ${out} (${messageOf(error)}). Choose another folder.`);
  }
}
