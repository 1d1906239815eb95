import fs from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { ROOT } from "./bundle";

export const EXAMPLE_LIST = path.join(ROOT, "examples/equipment-list.csv");
export const EXAMPLE_REGISTER = path.join(ROOT, "examples/motor-register.csv");
export const EXAMPLE_PRICES = path.join(ROOT, "examples/prices.csv");

/** CSV text as cells, with numbers as numbers and empty cells as null. */
export function csvCells(text: string): any[][] {
  return Papa.parse<any[]>(text.trimEnd(), { dynamicTyping: true, delimiter: "," }).data;
}

export const exampleCells = (file: string) => csvCells(fs.readFileSync(file, "utf8"));
