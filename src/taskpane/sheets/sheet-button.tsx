import type { JSX } from "preact";
import { Button, type ButtonProps } from "../controls/button";
import { CopyButton } from "../shell/copy-button";
import { useTasks } from "../shell/tasks";
import { useWorkbook } from "../shell/workbook-context";
import { addFilledSheet, type NewSheet } from "../workbook/new-sheet";
import { clipboardText } from "./clipboard-text";

interface SheetButtonProps {
  /** Follows "Insert" or "Copy". */
  readonly noun: string;
  /** Leaves the noun to screen readers, where a heading beside the button names the sheet. */
  readonly isShort?: boolean;
  readonly appearance?: ButtonProps["appearance"];
  sheet(): NewSheet | Promise<NewSheet>;
}

/** Adds a new sheet to the workbook or, outside Excel, copies its cells. */
export function SheetButton({ noun, isShort, appearance, sheet }: SheetButtonProps): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();
  const verb = workbook ? "Insert" : "Copy";
  const look = { appearance, label: `${verb} ${noun}`, children: isShort ? verb : `${verb} ${noun}` };
  if (!workbook) {
    return (
      <CopyButton
        {...look}
        text={async () => clipboardText((await sheet()).contents)}
        done="Copied. Paste it at A1 of an empty sheet."
      />
    );
  }
  const add = async (): Promise<string> => `Added the sheet "${await addFilledSheet(workbook, await sheet())}".`;
  return <Button {...look} icon="sheet" disabled={isBusy} onClick={() => run(`Adding the ${noun}`, add)} />;
}
