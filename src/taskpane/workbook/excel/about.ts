import type { About } from "../workbook";

/** The ExcelApi set that each needs. The manifest asks for none, since the functions work without. */
export const EXCEL_API = { pane: "1.12", merges: "1.13", dataTypes: "1.16", undo: "1.20" } as const;

const isSupported = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

export function supports(feature: keyof typeof EXCEL_API): boolean {
  return isSupported(EXCEL_API[feature]);
}

export async function about(): Promise<About> {
  const { diagnostics, displayLanguage } = Office.context;
  const sets = Array.from({ length: 50 }, (_, index) => `1.${index + 1}`);
  return {
    platform: String(diagnostics.platform),
    version: diagnostics.version,
    api: sets.filter(isSupported).at(-1) ?? "unknown",
    language: displayLanguage,
    canUndo: supports("undo"),
  };
}
