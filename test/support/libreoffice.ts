import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const MISSING = "LibreOffice Calc was not found. Install it, or set COUPLING_LIBREOFFICE to its soffice program.";
const { COUPLING_LIBREOFFICE: chosen, PATH = "", PROGRAMFILES = "" } = process.env;

const program =
  chosen ||
  [
    ...PATH.split(path.delimiter).map((folder) => path.join(folder, "soffice")),
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    path.join(PROGRAMFILES, "LibreOffice/program/soffice.exe"),
  ].find((file) => fs.existsSync(file));

/** A `describe` whose tests may call `converted`. */
export function describeInLibreOffice(name: string, tests: () => void) {
  if (program) return describe(name, tests);
  if (process.env.CI) throw new Error(`${MISSING} Under CI its tests may not be skipped.`);
  process.stderr.write(`Skipping the LibreOffice tests of "${name}". ${MISSING}\n`);
  describe.skip(name, tests);
}

/** Opens workbooks in one run of LibreOffice, and saves each again. It calculates each formula with no saved result. */
export function converted(workbooks: readonly Buffer[], format: "xlsx" | "pdf"): Buffer[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "coupling-libreoffice-"));
  try {
    const files = workbooks.map((_, index) => path.join(folder, `${index}.xlsx`));
    files.forEach((file, index) => fs.writeFileSync(file, workbooks[index]));
    // With a profile of its own, it leaves an open LibreOffice alone.
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    const out = path.join(folder, "out");
    execFileSync(program!, [profile, "--headless", "--convert-to", format, "--outdir", out, ...files], {
      stdio: "pipe",
    });
    return files.map((_, index) => fs.readFileSync(path.join(out, `${index}.${format}`)));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
