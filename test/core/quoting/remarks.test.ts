// The remarks are model-labelled, and the vocabulary was not mended on them. To keep that so, mend it on others.
import fs from "node:fs";
import path from "node:path";
import { drives, L110_PRICES, total } from "../../support/lists";

const LIST = [
  ["Tag", "Service", "kW", "RPM"],
  ["M-1", "centrifugal pump", 7.5, 1455],
];
const withRemark = (table: unknown[][], remark: string) =>
  table.map((row, index) => [...row, index ? remark : "Remarks"]);
const PRICES = [
  ["Designation", "Price"],
  ["L110 NBR", 72],
];

const isVerify = (remark: string) => drives(withRemark(LIST, remark))[0].Verdict === "verify";
const isIncomplete = (remark: string) => total(withRemark(LIST, remark), L110_PRICES)[0] !== "Total";
const isPriceDoubted = (remark: string) => total(LIST, withRemark(PRICES, remark))[0] !== "Total";

function shareDoubted(file: string, label: string, isDoubted: (remark: string) => boolean) {
  const lines = fs.readFileSync(path.join(__dirname, file), "utf8").trim().split(/\r?\n/);
  const remarks = lines.filter((line) => line.startsWith(label)).map((line) => line.split("\t")[1]);
  return remarks.filter(isDoubted).length / remarks.length;
}

test("nine in ten remarks that bear on a size or a count raise a doubt, and few others do", () => {
  expect(shareDoubted("list-remarks.tsv", "size", isVerify)).toBeGreaterThanOrEqual(0.9);
  expect(shareDoubted("list-remarks.tsv", "total", isIncomplete)).toBeGreaterThanOrEqual(0.9);
  expect(shareDoubted("list-remarks.tsv", "harmless", isIncomplete)).toBeLessThan(0.02);
});

test("four in five remarks that bear on a price raise a doubt, and few others do", () => {
  expect(shareDoubted("price-remarks.tsv", "total", isPriceDoubted)).toBeGreaterThanOrEqual(0.8);
  expect(shareDoubted("price-remarks.tsv", "harmless", isPriceDoubted)).toBeLessThan(0.12);
});
