import type { JSX } from "preact";
import type { Document } from "../../documents/model";
import { Button, type ButtonProps } from "../controls/button";
import { useTasks } from "../shell/tasks";
import { writeXlsx } from "./xlsx-files";

/** A browser may still be reading the file some time after the click. */
const KEPT_MS = 60_000;

async function download(content: Document): Promise<string> {
  const name = `${content.title.replace(/[\\/:*?"<>|]/g, "-")}.xlsx`;
  const address = URL.createObjectURL(await writeXlsx(content));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), KEPT_MS);
  return `Handed "${name}" to the browser to save.`;
}

interface DownloadButtonProps {
  /** Follows "Download". */
  readonly noun: string;
  readonly appearance?: ButtonProps["appearance"];
  document(): Document | Promise<Document>;
}

/** Saves a document as an .xlsx. */
export function DownloadButton({ noun, appearance, document: make }: DownloadButtonProps): JSX.Element {
  const { run, isBusy } = useTasks();
  const save = (): Promise<void> => run(`Writing the ${noun}`, async () => download(await make()));
  return (
    <Button appearance={appearance} icon="download" disabled={isBusy} onClick={save}>
      Download {noun}
    </Button>
  );
}
