import type { JSX } from "preact";
import type { Quotation } from "../../../core/quoting/quotation";
import { LongList } from "../../controls/long-list";
import { Section } from "./section";
import { inViewWords } from "./wording";

const AT_FIRST = 10;

/** What the quote says beside its total: why it is incomplete, and which rows are passed over or counted specially. */
export function Notes({ quotation: { gaps, notes } }: { quotation: Quotation }): JSX.Element | null {
  const all = [...gaps, ...notes];
  if (all.length === 0) return null;
  return (
    <Section title="Notes on the total" summary={String(all.length)}>
      <LongList items={all} first={AT_FIRST}>
        {(note) => (
          <li key={note} class="note">
            {inViewWords(note)}
          </li>
        )}
      </LongList>
    </Section>
  );
}
