import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { readBuilt, ROOT } from "../support/bundle";

test("all of the site's scripts together are under 300 kB gzipped", () => {
  const scripts = fs.readdirSync(path.join(ROOT, "dist")).filter((file) => file.endsWith(".js"));
  expect(scripts).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
  expect(scripts.reduce((sum, file) => sum + gzipSync(readBuilt(file)).length, 0)).toBeLessThan(300_000);
});
