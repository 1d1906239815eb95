import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "acorn";
import fc from "fast-check";
import { licenseNotices } from "../../src/build/licenses";
import { packed } from "../../src/build/pack";
import { records, transpose } from "../../src/build/unpack";
import { builtFunctions } from "../support/built-functions";
import { readBuilt, ROOT } from "../support/bundle";
import { call } from "../support/call";
import { temporaryFolders } from "../support/command";

const SCRIPTS = fs.readdirSync(path.join(ROOT, "dist")).filter((file) => file.endsWith(".js"));
const newFolder = temporaryFolders();

describe("gzipped", () => {
  const sizeOf = (file: string) => gzipSync(readBuilt(file)).length;

  test("functions.js is under 250 kB", () => {
    expect(sizeOf("functions.js")).toBeLessThan(250_000);
  });

  // test/browser/loading.test.ts holds that the first view fetches nothing else.
  test("the pane's first view is under 70 kB more", () => {
    expect(sizeOf("taskpane.html") + sizeOf("taskpane.js")).toBeLessThan(70_000);
  });
});

describe("packing", () => {
  const unpacked = (value: unknown) =>
    new Function("records", "transpose", `return ${packed(value)}`)(records, transpose);

  test("gives back each file of the catalog, and its tables as one list", () => {
    const files = fs.readdirSync(path.join(ROOT, "catalog"), { recursive: true, encoding: "utf8" });
    const values = files
      .filter((file) => file.endsWith(".json"))
      .map((file) => JSON.parse(fs.readFileSync(path.join(ROOT, "catalog", file), "utf8")));
    const tables = values.filter(({ rows }) => rows);
    expect(tables.length).toBeGreaterThan(100);
    for (const value of [...values, tables]) expect(unpacked(value)).toEqual(value);
  });

  test("leaves the site with the same tables as the source has", () => {
    const built = builtFunctions()["COUPLING.TABLE"];
    const [, ...index] = call("COUPLING.TABLE");
    expect(index.length).toBeGreaterThan(100);
    for (const [name] of index) expect(built(name)).toEqual(call("COUPLING.TABLE", name));
  });

  test("gives back ragged rows, empty lists and objects that lack fields", () => {
    const rows = fc.array(fc.array(fc.constantFrom(1.5, null, "a"), { maxLength: 2 }), { maxLength: 3 });
    const object = fc.record({ a: rows, b: fc.constantFrom(0, null) }, { requiredKeys: [] });
    fc.assert(fc.property(fc.oneof(rows, object, fc.array(object)), (value) => expect(unpacked(value)).toEqual(value)));
  });
});

describe("for old browsers", () => {
  // Safari before 16.4 stops on either. A lookbehind may also be in a text that becomes a pattern.
  test.each(SCRIPTS)("%s has no lookbehind and no static block", (file) => {
    expect(readBuilt(file).match(/.{0,40}(\(\?<[=!]|\bstatic ?\{).{0,40}/g)).toBeNull();
  });

  test("the page's notice is ECMAScript 5, and comes before the other scripts", () => {
    const [, first] = /<body>.*?<script[^>]*>(.*?)<\/script>/s.exec(readBuilt("taskpane.html"))!;
    expect(first).toContain("too old");
    expect(() => parse(first, { ecmaVersion: 5 })).not.toThrow();
  });
});

describe("the notices of licenses", () => {
  const notices = readBuilt("licenses.txt");

  test.each(["preact", "fastest-levenshtein", "numfmt", "@fluentui/tokens"])("have that of %s in full", (name) => {
    const folder = path.join(ROOT, "node_modules", name);
    const file = fs.readdirSync(folder).find((each) => each.startsWith("LICENSE"))!;
    expect(notices).toContain(`\n${name} `);
    expect(notices).toContain(fs.readFileSync(path.join(folder, file), "utf8").trim());
  });

  test("leave out what only the command and the tests use", () => {
    expect(notices).not.toMatch(/commander|hyperformula|GPL/);
  });

  test("are linked from the help page", () => {
    expect(readBuilt("help.html")).toMatch(/<a href="?licenses\.txt/);
  });

  test("stop the build if a bundled package has none", () => {
    const folder = path.join(newFolder(), "node_modules/@maker/bare");
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), '{"name":"@maker/bare"}');
    expect(() => licenseNotices([path.join(folder, "lib/index.js")])).toThrow("@maker/bare is bundled");
  });
});
