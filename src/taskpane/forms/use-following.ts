import { useEffect, useRef } from "preact/hooks";
import { messageOf } from "../../core/base/errors";
import { isPaneOpen } from "../shell/pane-visibility";
import { useSizeRequests } from "../shell/size-command";
import { useTasks } from "../shell/tasks";
import { useWorkbook, useWorkbookEvents } from "../shell/workbook-context";
import { areaAt } from "../workbook/address";
import { MESSAGES } from "../workbook/errors";
import { formulaBehind, type FormulaCell } from "../workbook/find-formulas";
import type { Shift, Workbook } from "../workbook/workbook";

interface Follower {
  onShift(shift: Shift): void;
  /** Any cell may have changed. */
  onChange(workbook: Workbook): Promise<unknown>;
  /** `isStale` tells whether the selection has moved on since, and `isAsked` whether the user asked for this cell. */
  onSelect?(workbook: Workbook, selected: FormulaCell, isStale: () => boolean, isAsked: boolean): Promise<void>;
}

/** Events come in bursts, as when an arrow key is held. */
const SETTLE_MS = 80;

/** Asks nothing of Excel while the view is out of sight, and catches up when it shows again. */
export function useFollowing(isActive: boolean, follower: Follower): void {
  const workbook = useWorkbook();
  const { fail } = useTasks();
  const watch = useRef({ timer: 0, moves: 1, movesSeen: 0, requests: 0, requestsSeen: 0 }).current;
  watch.requests = useSizeRequests();

  async function followSelection(book: Workbook): Promise<void> {
    const { moves, requests } = watch;
    const isAsked = requests !== watch.requestsSeen;
    if ((moves === watch.movesSeen && !isAsked) || !follower.onSelect) return;
    // A chart or a shape may be selected, which is no failure.
    const selection = await book.selection().catch(() => undefined);
    if (!selection) return;
    const selected = await formulaBehind(book, areaAt(selection));
    watch.movesSeen = moves;
    await follower.onSelect(book, selected, () => watch.moves !== moves, isAsked);
    if (watch.moves === moves) watch.requestsSeen = requests;
  }

  function catchUp(): void {
    if (!workbook || !isActive || document.hidden || !isPaneOpen()) return;
    clearTimeout(watch.timer);
    watch.timer = window.setTimeout(() => {
      Promise.all([follower.onChange(workbook), followSelection(workbook)]).catch((error: unknown) => {
        // When the edit ends there is another event, or the pane gets the focus.
        if (messageOf(error) !== MESSAGES.editMode) fail(`The pane could not follow the sheet. ${messageOf(error)}`);
      });
    }, SETTLE_MS);
  }

  useWorkbookEvents((event) => {
    if (event.kind === "shift") follower.onShift(event);
    if (event.kind === "selection") watch.moves++;
    catchUp();
  });

  useEffect(() => {
    catchUp();
    addEventListener("focus", catchUp);
    document.addEventListener("visibilitychange", catchUp);
    return () => {
      removeEventListener("focus", catchUp);
      document.removeEventListener("visibilitychange", catchUp);
    };
  }, [workbook, isActive, watch.requests]);
}
