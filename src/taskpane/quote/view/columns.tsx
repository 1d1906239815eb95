import type { JSX } from "preact";
import { capitalize } from "../../../core/base/text";
import { reference, region } from "../../../documents/references";
import { Dropdown } from "../../controls/dropdown";
import { Icon } from "../../controls/icon";
import { type Choices, chosen } from "../choices";
import type { Column } from "../estimate/columns";
import type { Estimate } from "../estimate/estimate";
import { ROLES } from "../job";
import { MEANINGS } from "./meanings";
import { Section } from "./section";
import type { Choose } from "./use-quote";
import { inViewWords, ROLE_LABELS } from "./wording";

interface ColumnsProps {
  readonly estimate: Estimate;
  /** Ahead of the estimate, while that is worked out. */
  readonly choices: Choices;
  readonly choose: Choose;
}

function readingText({ meaning, unit, mayMatter }: Column): string {
  if (!meaning) return mayMatter ? "Not read, and may matter" : "Not used";
  return capitalize(meaning) + (unit && ` (${unit})`);
}

function ColumnField({
  column,
  estimate: { inputs },
  choices,
  choose,
}: ColumnsProps & { column: Column }): JSX.Element {
  const { role, name, heading, index, sample, note, mayMatter } = column;
  const value = chosen(choices, "columns", name) ?? "";
  const isListed = value === "" || MEANINGS[role].some((item) => item.value === value);
  const letter = reference(region(0, index + (inputs[role]?.area?.column ?? 0))).slice(0, -1);
  return (
    <Dropdown
      label={heading || `Column ${letter}`}
      value={value}
      items={[
        { value: "", text: value ? "Automatic" : readingText(column) },
        ...(isListed ? [] : [{ value }]),
        ...MEANINGS[role],
      ]}
      tag={
        <>
          {mayMatter && <Icon name="warning" />} {value ? `Your choice · ${letter}` : letter}
        </>
      }
      hint={
        <>
          <div class="sample">{sample}</div>
          {value === "" && inViewWords(note)}
        </>
      }
      onChange={(meaning) => choose([{ kind: "columns", name, value: meaning || undefined }])}
    />
  );
}

export function Columns(props: ColumnsProps): JSX.Element | null {
  const { columns, refusal } = props.estimate;
  const roles = ROLES.filter((role) => columns[role].length > 0);
  // What is refused comes first.
  const refused = (refusal as { argument?: string } | undefined)?.argument;
  roles.sort((a, b) => Number(b === refused) - Number(a === refused));
  if (!roles[0]) return null;
  const first = columns[roles[0]];
  const count = (test: (column: Column) => unknown): number => first.filter(test).length;
  const doubtful = count(({ mayMatter }) => mayMatter);
  const summary = `${count(({ meaning }) => meaning)} of ${first.length} used${doubtful > 0 ? `, ${doubtful} may matter` : ""}`;
  return (
    <Section title="Columns" summary={summary} isCalledFor={refusal !== undefined}>
      {roles.map((role) => (
        <div key={role} class="stack" role="group" aria-label={`Columns of the ${ROLE_LABELS[role].toLowerCase()}`}>
          {roles.length > 1 && <strong class="quote-subtitle">{ROLE_LABELS[role]}</strong>}
          {columns[role].map((column) => (
            <ColumnField key={column.name} column={column} {...props} />
          ))}
        </div>
      ))}
    </Section>
  );
}
