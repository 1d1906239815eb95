import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { attempt, CouplingError } from "../../../core/base/errors";
import { capitalize } from "../../../core/base/text";
import { readSpeed } from "../../../core/model/duty";
import { readTerms } from "../../../core/model/terms";
import { Button } from "../../controls/button";
import { Combobox } from "../../controls/combobox";
import { Field } from "../../controls/field";
import { suggesterFor } from "../../select/duty/suggestions";
import type { ListOption } from "../estimate/issues";
import type { Choose } from "./use-quote";

type Value = string | number;

interface AnswerProps {
  readonly label: string;
  /** Each is one click. */
  readonly likely?: readonly string[];
  /** Whether any other may be typed, and what. */
  readonly takes?: "speed" | "machine";
  onAnswer(value: Value): void;
  /** Why no answer can be taken yet. */
  readonly obstacle?: string | undefined;
}

function faultIn(text: string, takes: AnswerProps["takes"]): string | undefined {
  if (takes === "speed") {
    const speed = attempt(() => readSpeed(text, "The speed"));
    return speed instanceof CouplingError ? speed.message : undefined;
  }
  const isSure = !(
    attempt(() =>
      readTerms(
        [
          ["a machine", text],
          ["its twin", text],
        ],
        "terms",
      ),
    ) instanceof CouplingError
  );
  return isSure ? undefined : "Pick a machine from the list, or give a service factor from 1 to 20.";
}

export function Answer({ label, likely = [], takes, onAnswer, obstacle }: AnswerProps): JSX.Element {
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const [isHeldUp, setHeldUp] = useState(false);

  function answer(value: string): void {
    setHeldUp(obstacle !== undefined);
    if (obstacle) return;
    setText("");
    onAnswer(/^\d+(\.\d{1,2})?$/.test(value) ? Number(value) : value);
  }

  function submit(): void {
    const fault = faultIn(text.trim(), takes);
    setError(fault);
    if (!fault) answer(text.trim());
  }

  const field = {
    label: likely.length > 0 ? "Another machine, or a factor" : label,
    value: text,
    error,
    onChange: (typed: string) => (setText(typed), setError(undefined)),
    after: (
      <Button appearance="subtle" onClick={submit}>
        Apply
      </Button>
    ),
  };
  return (
    <div class="stack form">
      {likely.length > 0 && (
        <div class="row answers" role="group" aria-label={label}>
          {likely.map((value) => (
            <Button key={value} onClick={() => answer(value)}>
              {capitalize(value)}
            </Button>
          ))}
        </div>
      )}
      {takes && (
        <form onSubmit={(event) => (event.preventDefault(), submit())}>
          {takes === "speed" ? (
            <Field {...field} />
          ) : (
            <Combobox {...field} suggest={suggesterFor("application", {}) ?? (() => [])} />
          )}
        </form>
      )}
      {isHeldUp && obstacle && (
        <p class="field-message error" role="alert">
          {obstacle}
        </p>
      )}
    </div>
  );
}

const QUESTIONS: Readonly<Record<ListOption, Pick<AnswerProps, "label" | "likely" | "takes">>> = {
  speed: { label: "Speed (rpm)", takes: "speed" },
  application: { label: "Machine, or a service factor", takes: "machine" },
  frequency: { label: "Supply frequency", likely: ["50 Hz", "60 Hz"] },
  side: { label: "Side of the gearbox", likely: ["input side", "output side"] },
};

/** Asks for an option that holds for the whole list. `only` is the one value that would do. */
export function OptionAnswer({
  option,
  only,
  choose,
}: {
  option: ListOption;
  only?: string;
  choose: Choose;
}): JSX.Element {
  return (
    <Answer
      {...QUESTIONS[option]}
      {...(only && { likely: [only] })}
      onAnswer={(value) => choose([{ kind: "options", name: option, value }])}
    />
  );
}
