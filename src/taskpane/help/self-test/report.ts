import { CATALOG_VERSION } from "../../../core/catalog/version";
import type { About } from "../../workbook/workbook";
import type { SelfTestReport } from "./self-test";

const PLATFORMS: Readonly<Record<string, string>> = { PC: "Windows", OfficeOnline: "the web" };

export function excelVersion({ platform, version, api, language }: About): string {
  return `Excel ${version} on ${PLATFORMS[platform] ?? platform}, ExcelApi ${api}, ${language}`;
}

export function summary({ results }: SelfTestReport): string {
  const failed = results.filter(({ status }) => status === "failed").length;
  return failed === 0 ? `All ${results.length} steps passed.` : `${failed} of ${results.length} steps failed.`;
}

/** It holds nothing from the user's workbook. */
export function reportText(report: SelfTestReport): string {
  const { about, results } = report;
  const steps = results.flatMap(({ name, status, details, remedy }) => [
    `${status.toUpperCase()}: ${name}`,
    ...details.map((detail) => `  ${detail}`),
    ...(remedy ? [`  Remedy: ${remedy}`] : []),
  ]);
  return [
    `Coupling Selector self-test, version ${CATALOG_VERSION}`,
    excelVersion(about),
    `Undo of inserts: ${about.canUndo ? "available" : "not available in this Excel"}`,
    summary(report),
    "",
    ...steps,
  ].join("\n");
}
