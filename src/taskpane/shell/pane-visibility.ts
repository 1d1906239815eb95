import { setPaneOpen } from "../workbook/excel/events";

/**
 * Office tells when the pane opens or closes, but not how it started: a formula can start the page with no pane. Until
 * Office tells, the page's own size and visibility decide. A pane that the user touches is open, whatever was told.
 */
export function followPaneVisibility(): void {
  let isToldOpen: boolean | undefined;
  const update = (): void => void setPaneOpen(isToldOpen ?? (innerWidth > 0 && !document.hidden));
  const tell = (isOpen: boolean): void => {
    isToldOpen = isOpen;
    update();
  };
  update();
  addEventListener("resize", update);
  document.addEventListener("visibilitychange", update);
  for (const touch of ["pointerdown", "keydown"]) addEventListener(touch, () => isToldOpen === false && tell(true));
  // Where Office refuses, the page's own signs are all that there is.
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => tell(visibilityMode === "Taskpane"))
    .catch(() => undefined);
}
