import { useLayoutEffect, useState } from "preact/hooks";
import { notePaneOpen } from "./pane-visibility";

/** The FunctionName of "Size this coupling" in the manifest. */
export const SIZE_COMMAND = "sizeThisCoupling";

let requests = 0;
const listeners = new Set<(requests: number) => void>();

async function sizeThisCoupling(event?: Office.AddinCommands.Event): Promise<void> {
  requests++;
  for (const listener of listeners) listener(requests);
  try {
    await Office.addin.showAsTaskpane();
    notePaneOpen(true);
  } finally {
    // Excel takes no other command of the add-in until it hears this.
    event?.completed();
  }
}

/** The command may be what starts the page, so this must not wait for Office.onReady. */
export function registerSizeCommand(): void {
  Office.actions.associate(SIZE_COMMAND, sizeThisCoupling);
}

/** How often the user has chosen "Size this coupling" in a cell's context menu. */
export function useSizeRequests(): number {
  const [count, setCount] = useState(requests);
  useLayoutEffect(() => {
    listeners.add(setCount);
    return () => void listeners.delete(setCount);
  }, []);
  return count;
}
