import type { JSX } from "preact";
import { Button } from "../../controls/button";
import { LongList } from "../../controls/long-list";
import { type ChoiceKind, RANGE_OPTIONS, shown } from "../choices";
import type { Job } from "../job";
import { focusSection, Section } from "./section";
import type { Choose } from "./use-quote";

const AT_FIRST = 5;
const TITLES = { options: "For the whole list", columns: "Columns", terms: "Machines", omit: "Rows left out", addedPrices: "Added prices" };

export function ChoiceList({ job, choose }: { job: Job; choose: Choose }): JSX.Element | null {
  const { inputs, keptIn } = job.state;
  const { choices } = inputs;
  const kinds = (["options", ...RANGE_OPTIONS] as const).filter((kind) => choices[kind].length > 0);
  const count = kinds.reduce((sum, kind) => sum + choices[kind].length, 0);
  const takeBack = (kind: ChoiceKind, name: string): void => (focusSection(), choose([{ kind, name, value: undefined }]));
  if (count === 0) return null;
  return (
    <Section title="Your choices" summary={count.toLocaleString("en-US")}>
      <p class="note">They are kept {keptIn}.</p>
      {kinds.map((kind) => (
        <div key={kind}>
          <strong class="quote-subtitle">{TITLES[kind]}</strong>
          <LongList items={choices[kind].map((pair) => pair.map(shown))} first={AT_FIRST}>
            {([name = "", value]) => (
              <li class="row spread choice">
                <span class="grow note">
                  {name.replace(/^\[(.*)\]$/, "$1")}: <strong>{value}</strong>
                </span>
                <Button appearance="subtle" icon="dismiss" label={`Take back ${name}`} onClick={() => takeBack(kind, name)} />
              </li>
            )}
          </LongList>
        </div>
      ))}
    </Section>
  );
}
