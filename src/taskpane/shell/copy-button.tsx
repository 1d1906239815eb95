import type { JSX } from "preact";
import { useTasks } from "./tasks";
import { Button, type ButtonProps } from "../controls/button";

/** The clipboard API needs a permission that a framed page may lack; the older command needs only the click. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return isCopied;
}

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) throw new Error("The browser would not copy. Allow this page to use the clipboard.");
  }
}

interface CopyButtonProps extends Omit<ButtonProps, "onClick"> {
  text(): string | Promise<string>;
  /** What to say afterwards. */
  readonly done?: string;
}

export function CopyButton({ text, done = "Copied.", ...rest }: CopyButtonProps): JSX.Element {
  const { run } = useTasks();
  return (
    <Button icon="copy" onClick={() => run("Copying", async () => copy(await text()).then(() => done))} {...rest} />
  );
}
