import type { ComponentChildren, JSX } from "preact";
import { Disclosure } from "../../controls/disclosure";

interface SectionProps {
  readonly title: string;
  /** What is inside, in a few words. */
  readonly summary: string;
  readonly isCalledFor?: boolean;
  readonly children: ComponentChildren;
}

export function Section({ title, summary, isCalledFor = false, children }: SectionProps): JSX.Element {
  const heading = (
    <>
      <strong>{title}</strong> <span class="caption">{summary}</span>
    </>
  );
  return (
    <section aria-label={title}>
      <Disclosure title={heading} isCalledFor={isCalledFor}>
        {children}
      </Disclosure>
    </section>
  );
}

/** For before a control goes away with what it settles, so that a keyboard user keeps their place. */
export function focusSection(): void {
  const section = document.activeElement?.closest(".quote-sections > section");
  section?.querySelector("button")?.focus({ preventScroll: true });
}
