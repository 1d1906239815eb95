import fs from "node:fs";
import path from "node:path";

export const LICENSES_FILE = "licenses.txt";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const RULE = "=".repeat(80);

function noticeOf(folder: string): string {
  const read = (file: string): string => fs.readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)\b/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no license file to ship with it.`);
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...files.map(read)].join("\n\n");
}

/** The license of each package that one of these files belongs to, in full. */
export function licenseNotices(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = [...folders].map(noticeOf).sort();
  return `${["Coupling Selector includes parts of these libraries, under their licenses.", ...notices].join("\n\n")}\n`;
}
