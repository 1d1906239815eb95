import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { groupBy } from "../../../core/base/lists";
import { termKey } from "../../../core/reading/descriptions/terms";
import { MAX_TEXT_LENGTH } from "../../../core/reading/quantities/cells";
import { rowText } from "../../../core/reading/tables/omissions";
import { Button } from "../../controls/button";
import { counted } from "../../controls/counted";
import { Dropdown } from "../../controls/dropdown";
import { LongList } from "../../controls/long-list";
import type { Column } from "../estimate/columns";
import type { Drive } from "../estimate/drive";
import type { Issue } from "../estimate/issues";
import { Answer, OptionAnswer } from "./answer";
import { DriveLink } from "./drives";
import { MEANINGS } from "./meanings";
import type { Choose } from "./use-quote";
import { inViewWords } from "./wording";

const ROWS_AT_FIRST = 4;
const MOST_PHRASES = 4;
const NONE_TICKED = "Tick the rows that this is for.";

/** In brackets, a term holds for this very description, and for no longer one that contains it. */
const termOf = ({ description }: Drive): string => `[${description.slice(0, MAX_TEXT_LENGTH - 2)}]`;

function ColumnAnswer({ column, choose }: { column: Column; choose: Choose }): JSX.Element {
  const [meaning, setMeaning] = useState("");
  const settle = (value: string): Promise<void> => choose([{ kind: "columns", name: column.name, value }]);
  return (
    <div class="stack form">
      <Dropdown
        label={`${column.heading ? `"${column.heading}"` : "The column"} holds`}
        value={meaning}
        items={[{ value: "", text: "Choose…" }, ...MEANINGS.list]}
        hint={<div class="sample">{column.sample}</div>}
        onChange={setMeaning}
      />
      <div class="row">
        <Button disabled={meaning === ""} onClick={() => settle(meaning)}>
          Apply
        </Button>
        {!column.meaning && <Button onClick={() => settle("ignore")}>Ignore the column</Button>}
      </div>
    </div>
  );
}

/** The rows with one cause, and the choices that settle it. */
export function IssueBody({ issue, choose }: { issue: Issue; choose: Choose }): JSX.Element {
  const { drives, remedy, omission, advice, isMixed = false, showsNotes } = issue;
  const phrases = remedy && "phrases" in remedy ? remedy.phrases : undefined;
  // A term is for a description, so the rows that share one are ticked together.
  const groups = useMemo(
    () => [...groupBy(drives, (drive) => (phrases ? termKey(termOf(drive)) : String(drive.row)))],
    [drives],
  );
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const isTicked = (key: string): boolean => groups.length === 1 || flipped.has(key) === isMixed;
  const ticked = groups.flatMap(([key, rows]) => (isTicked(key) ? [rows] : []));
  const tickedRows = ticked.flat();
  const hasTicks = groups.length > 1 && (phrases !== undefined || omission !== undefined);
  const flip = (key: string): void =>
    setFlipped(new Set(flipped.has(key) ? [...flipped].filter((other) => other !== key) : [...flipped, key]));
  const isAllTicked = ticked.length === groups.length;
  const tickAll = (): void => setFlipped(new Set(isAllTicked !== isMixed ? groups.map(([key]) => key) : []));

  return (
    <>
      <p class="note">{inViewWords(advice)}</p>
      <LongList items={groups} first={ROWS_AT_FIRST}>
        {([key, [drive, ...others]]) => (
          <li key={key} class="issue-row">
            {hasTicks && (
              <input
                type="checkbox"
                aria-label={`${drive.label} ${drive.description}`}
                checked={isTicked(key)}
                onChange={() => flip(key)}
              />
            )}
            <div class="grow">
              <DriveLink drive={drive} /> {drive.description !== drive.label && drive.description}
              {others.length > 0 && <span class="caption"> ({others.length + 1}&nbsp;rows)</span>}
              {showsNotes && <div class="caption">{inViewWords(drive.notes)}</div>}
            </div>
          </li>
        )}
      </LongList>
      {hasTicks && (
        <div class="row spread caption">
          {tickedRows.length.toLocaleString("en-US")} of {counted(drives.length, "row")} ticked
          <Button appearance="link" onClick={tickAll}>
            {isAllTicked ? "Tick none" : "Tick all"}
          </Button>
        </div>
      )}
      {omission && (
        <Button
          disabled={ticked.length === 0}
          onClick={() => choose(tickedRows.map((drive) => ({ kind: "omit", name: rowText(drive), value: omission })))}
        >
          Leave {ticked.length === 0 ? "ticked rows" : counted(tickedRows.length, "row")} out
        </Button>
      )}
      {remedy && "option" in remedy && <OptionAnswer {...remedy} choose={choose} />}
      {remedy && "column" in remedy && <ColumnAnswer column={remedy.column} choose={choose} />}
      {phrases && (
        <Answer
          label="Machine, or a service factor"
          likely={phrases.slice(0, MOST_PHRASES)}
          takes="machine"
          obstacle={ticked.length === 0 ? NONE_TICKED : undefined}
          onAnswer={(value) => choose(ticked.map(([drive]) => ({ kind: "terms", name: termOf(drive), value })))}
        />
      )}
    </>
  );
}
