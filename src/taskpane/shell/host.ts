import { supports } from "../workbook/excel/about";
import { excelWorkbook } from "../workbook/excel/excel-workbook";
import type { Workbook } from "../workbook/workbook";
import { followPaneVisibility } from "./pane-visibility";
import { registerSizeCommand } from "./size-command";
import { followOfficeTheme } from "./theme";

/** What the pane runs in. Both are absent in a browser tab, and until Excel has answered. */
export interface Host {
  readonly workbook?: Workbook;
  readonly isTooOld?: boolean;
}

/** An event on `window` whose detail is the Host. It is all that ties the views to Office. */
export const HOST_EVENT = "coupling-host";

async function announceHost(): Promise<void> {
  const readiness = await Office.onReady();
  if (readiness.host !== Office.HostType.Excel) return;
  followOfficeTheme();
  followPaneVisibility(readiness);
  const detail: Host = supports("pane") ? { workbook: excelWorkbook } : { isTooOld: true };
  dispatchEvent(new CustomEvent(HOST_EVENT, { detail }));
}

/** Outside Excel, office.js may be absent. */
export function connectToOffice(): void {
  if (typeof Office === "undefined") return;
  void announceHost();
  registerSizeCommand();
}
