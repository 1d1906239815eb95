import type { JSX } from "preact";
import { Button } from "../../controls/button";
import { counted } from "../../controls/counted";
import { LongList } from "../../controls/long-list";
import { useTasks } from "../../shell/tasks";
import { type ChoiceKind, RANGE_OPTIONS, shown } from "../choices";
import type { Job } from "../job";
import { focusSection, Section } from "./section";
import type { Choose } from "./use-quote";

const AT_FIRST = 5;
const TITLES = {
  options: "For the whole list",
  columns: "Columns",
  terms: "Machines",
  omit: "Rows left out",
  addedPrices: "Added prices",
};

export function ChoiceList({ job, choose }: { job: Job; choose: Choose }): JSX.Element | null {
  const { run } = useTasks();
  const { inputs, keptIn } = job.state;
  const { choices } = inputs;
  const kinds = (["options", ...RANGE_OPTIONS] as const).filter((kind) => choices[kind].length > 0);
  const count = kinds.reduce((sum, kind) => sum + choices[kind].length, 0);
  function takeBack(kind: ChoiceKind, names: readonly string[]): void {
    focusSection();
    void choose(names.map((name) => ({ kind, name, value: undefined })));
  }
  const takeAllBack = (kind: keyof typeof TITLES): Promise<void> =>
    run("Taking back", async ({ confirm }) => {
      const names = choices[kind].map(([name]) => shown(name));
      const question = {
        title: `Take back ${counted(names.length, "choice")}?`,
        text: `All under "${TITLES[kind]}" will be cleared.`,
        action: "Take back",
      };
      if (await confirm(question)) takeBack(kind, names);
    });
  if (count === 0) return null;
  return (
    <Section title="Your choices" summary={count.toLocaleString("en-US")}>
      <p class="note">They are kept {keptIn}.</p>
      {kinds.map((kind) => (
        <div key={kind}>
          <div class="row spread">
            <strong class="quote-subtitle">{TITLES[kind]}</strong>
            {choices[kind].length > AT_FIRST && (
              <Button appearance="link" onClick={() => takeAllBack(kind)}>
                Take all back
              </Button>
            )}
          </div>
          <LongList items={choices[kind].map((pair) => pair.map(shown))} first={AT_FIRST}>
            {([name = "", value]) => (
              <li class="row spread choice">
                <span class="grow note">
                  {name.replace(/^\[(.*)\]$/, "$1")}: <strong>{value}</strong>
                </span>
                <Button
                  appearance="subtle"
                  icon="dismiss"
                  label={`Take back ${name}`}
                  onClick={() => takeBack(kind, [name])}
                />
              </li>
            )}
          </LongList>
        </div>
      ))}
    </Section>
  );
}
