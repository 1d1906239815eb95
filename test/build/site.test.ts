import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "acorn";
import { licenseNotices } from "../../src/build/licenses";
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

describe("functions.js answers as the source does", () => {
  const built = builtFunctions();

  test("from the packed catalog", () => {
    const [, ...index] = call("COUPLING.TABLE");
    expect(index.length).toBeGreaterThan(100);
    for (const [name] of index) expect(built["COUPLING.TABLE"](name)).toEqual(call("COUPLING.TABLE", name));
    for (const id of ["COUPLING.TABLE", "COUPLING.ERRATA", "COUPLING.APPLICATIONS", "COUPLING.VERSION"]) {
      expect(built[id]()).toEqual(call(id));
    }
  });

  test("with what is left of ml-matrix", () => {
    // prettier-ignore
    const model = [["Name", "Inertia", "Stiffness", "Damping"], ["motor", 1.8, 0, 0], ["hub", 0, 9e4, 0], ["pump", 0.6, 12000, 5]];
    // prettier-ignore
    const args = [model, [["Station", "Torque"], ["motor", 100]], 0.05, null, []];
    expect(built["TVA.TRANSIENT"](...args)).toEqual(call("TVA.TRANSIENT", ...args));
  });
});

// If this fails, a module reads a table as it loads: put that off with `once`, or see READ_AT_LOAD in catalog-loader.ts.
test("functions.js unpacks the tables' rows on first use, and not as it loads", () => {
  const parse = jest.spyOn(JSON, "parse");
  try {
    const built = builtFunctions();
    expect(parse).toHaveBeenCalledTimes(1);
    built["COUPLING.TABLE"]("gear f ratings");
    expect(parse).toHaveBeenCalledTimes(2);
  } finally {
    parse.mockRestore();
  }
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
