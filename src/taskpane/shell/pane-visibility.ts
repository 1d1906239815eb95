import { setPaneOpen } from "../workbook/excel/events";

/** Undefined until Office has said whether the pane is open. */
let isKnownOpen: boolean | undefined;

/** A formula can start the page with no pane. Where Office does not say, the page's size and visibility decide. */
export function isPaneOpen(): boolean {
  return isKnownOpen ?? (innerWidth > 0 && !document.hidden);
}

export function notePaneOpen(isOpen: boolean): void {
  isKnownOpen = isOpen;
  void setPaneOpen(isOpen);
}

/** `readiness` is what Office.onReady gave. In a shared runtime office.js adds the first mode, but does not document it. */
export function followPaneVisibility(readiness: object): void {
  const firstMode = (readiness as { addin?: { visibilityMode?: string } | null }).addin?.visibilityMode;
  if (firstMode === "Hidden" || firstMode === "Taskpane") isKnownOpen = firstMode === "Taskpane";
  const update = (): void => void setPaneOpen(isPaneOpen());
  update();
  addEventListener("resize", update);
  document.addEventListener("visibilitychange", update);
  // A pane that the user touches is open, even if Office's word of that was missed.
  for (const touch of ["pointerdown", "keydown"])
    addEventListener(touch, () => isKnownOpen === false && notePaneOpen(true));
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => notePaneOpen(visibilityMode === "Taskpane"))
    .catch(() => undefined);
}
