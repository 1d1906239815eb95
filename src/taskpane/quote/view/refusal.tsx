import type { JSX } from "preact";
import { CouplingError } from "../../../core/base/errors";
import { lacksFrequency } from "../../../core/quoting/schedule/speeds";
import { MessageBar } from "../../controls/message-bar";
import type { Estimate } from "../estimate/estimate";
import type { ListOption } from "../estimate/issues";
import { chosen, RANGE_OPTIONS } from "../choices";
import { OptionAnswer } from "./answer";
import type { Choose } from "./use-quote";
import { inViewWords } from "./wording";

const NEEDS = {
  speed: {
    givenBy: ["Speed", "Driven speed", "Poles"],
    text: "The list has no column of speeds. Give one speed for all its rows, or name the column below.",
  },
  application: {
    givenBy: ["Application"],
    text: "The list has no column that names the machines. Give one machine for all its rows, or name the column below.",
  },
};
const POLES = "The list gives poles in place of speeds. Choose the supply frequency.";

/** The option that would get past the refusal, with the refusal in the view's words. */
function questionFor({ columns, inputs }: Estimate, refusal: Error): [ListOption, string] | undefined {
  if (!(refusal instanceof CouplingError) || refusal.argument !== "table") return undefined;
  if (lacksFrequency(refusal)) return ["frequency", POLES];
  const has = (meanings: readonly string[]): boolean =>
    columns.list.some(({ meaning = "" }) => meanings.includes(meaning));
  const option = (["speed", "application"] as const).find(
    (name) => !has(NEEDS[name].givenBy) && !chosen(inputs.choices, "options", name),
  );
  return option && has(["Power", "Total power"]) ? [option, NEEDS[option].text] : undefined;
}

/** Why nothing can be sized, and the way on. */
export function Refusal({
  estimate,
  refusal,
  choose,
}: {
  estimate: Estimate;
  refusal: Error;
  choose: Choose;
}): JSX.Element {
  const [option, text] = questionFor(estimate, refusal) ?? [];
  const isAboutChoice =
    refusal instanceof CouplingError && ["options", ...RANGE_OPTIONS].includes(refusal.argument ?? "");
  return (
    <div class="stack">
      <div role="alert">
        <MessageBar intent={option ? "warning" : "error"}>
          {text ?? inViewWords(refusal.message)}
          {isAboutChoice && " You can take that back under Your choices."}
        </MessageBar>
      </div>
      {option && <OptionAnswer key={option} option={option} choose={choose} />}
    </div>
  );
}
