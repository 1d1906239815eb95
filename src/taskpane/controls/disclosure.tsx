import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

interface DisclosureProps {
  readonly title: ComponentChildren;
  readonly startsOpen?: boolean;
  /** It opens when this turns true, and folds when it turns false, unless the user is at work in it. */
  readonly isCalledFor?: boolean;
  readonly children: ComponentChildren;
}

/** Its content is rendered only while it is open. */
export function Disclosure({
  title,
  isCalledFor = false,
  startsOpen = isCalledFor,
  children,
}: DisclosureProps): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isCalledFor) setOpen(true);
    return () => void (isCalledFor && !box.current?.contains(document.activeElement) && setOpen(false));
  }, [isCalledFor]);
  return (
    <div ref={box} class="disclosure">
      <button type="button" class="disclosure-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="chevron" />
        <span>{title}</span>
      </button>
      {isOpen && <div class="stack">{children}</div>}
    </div>
  );
}
