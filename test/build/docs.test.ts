import fs from "node:fs";
import path from "node:path";
import { OPTION_PAGES, withOptionTables } from "../../src/build/option-tables";
import { referenceMarkdown } from "../../src/build/reference-markdown";
import { createProgram } from "../../src/cli/program";
import { TABLES } from "../support/tables";
import { DUTY_OPTIONS } from "../../src/core/model/options";
import { BUILT_INS } from "../../src/formulas/built-ins";
import { evaluateFormula } from "../../src/formulas/evaluate";
import * as api from "../../src/index";
import { builtMetadata, readBuilt, ROOT } from "../support/bundle";
import { Workbook } from "../support/sheet";

const page = (name: string) => fs.readFileSync(path.join(ROOT, "docs", name), "utf8");

test('docs/functions.md is current; "npm run docs" writes it', () => {
  expect(page("functions.md")).toBe(referenceMarkdown(JSON.parse(readBuilt("reference.json"))));
});

test.each(Object.entries(OPTION_PAGES))("the option tables of %s are current", (name, groups) => {
  expect(page(name)).toBe(withOptionTables(page(name), groups));
});

test("the first-run checklist gives what it says", () => {
  const steps = [...page("first-run-in-excel.md").matchAll(/^\| ([A-Z]\d+) \| `(.+)` \|(.*)\|$/gm)];
  expect(steps.length).toBeGreaterThan(2);
  const book = new Workbook();
  for (const [, cell, typed, column] of steps) {
    const [value, expected] = [book.set(cell, typed).get(cell), column.trim()];
    const shown = typeof value === "number" ? value.toFixed(expected.split(".")[1]?.length) : value;
    expect(`${cell} ${shown.slice(0, expected.length)}`).toBe(`${cell} ${expected}`);
  }
});

describe("docs/command-line.md", () => {
  const text = page("command-line.md");

  test("shows what eval prints", () => {
    const runs = [...text.matchAll(/^[$>] coupling eval ['"](.+)['"]\n(.+)/gm)];
    expect(runs).not.toEqual([]);
    for (const [, formula, output] of runs) expect(evaluateFormula(formula, builtMetadata()).cells).toEqual([[output]]);
  });

  test("names every command and built-in function", () => {
    const names = createProgram().commands.map((command) => command.name());
    expect(names.filter((name) => !text.includes(`\`${name}`))).toEqual([]);
    expect(text).toContain([...BUILT_INS.keys()].sort().join(", "));
  });
});

test("docs/library.md names every export", () => {
  expect(Object.keys(api).filter((name) => !page("library.md").includes(`\`${name}`))).toEqual([]);
});

describe("the README and every page", () => {
  const files = fs.readdirSync(path.join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
  const names = ["../README.md", ...files.filter((file) => file.endsWith(".md") && file !== "functions.md")];
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");

  test("link to files and headings that exist", () => {
    const links = names.flatMap((name) =>
      [...page(name).matchAll(/(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)/g)].map(([, file, anchor]) => ({
        target: file ? path.join(path.dirname(name), file) : name,
        anchor,
      })),
    );
    expect(links.length).toBeGreaterThan(30);
    const broken = links.filter(({ target, anchor }) => {
      if (!fs.existsSync(path.join(ROOT, "docs", target))) return true;
      return anchor && ![...page(target).matchAll(/^#+ (.+)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
    });
    expect(broken).toEqual([]);
  });

  test("give the results that they show", () => {
    const examples = names.flatMap((name) => [...page(name).matchAll(/^(=.+\)) +→ ([^…\n]+)/gm)]);
    expect(examples.length).toBeGreaterThan(8);
    for (const [, formula, expected] of examples) {
      const [[value]] = evaluateFormula(formula, builtMetadata()).cells;
      const shown = typeof value === "number" ? value.toFixed(expected.split(".")[1]?.length) : String(value);
      expect([formula, expected.endsWith(" ") ? shown.slice(0, expected.length) : shown]).toEqual([formula, expected]);
    }
  });
});

test.each([
  ["catalog.md", TABLES.map(({ table }) => table.file.name)],
  ["units-and-options.md", DUTY_OPTIONS.names],
])("docs/%s leaves none out", (name, listed) => {
  expect(listed.filter((item) => !page(name).includes(`\`${item}\``))).toEqual([]);
});
