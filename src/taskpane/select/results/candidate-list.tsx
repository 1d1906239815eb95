import type { JSX } from "preact";
import type { Candidate } from "../../../core/selection/candidate";
import { firstPassing, type Miss } from "../../../core/selection/select";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { Icon } from "../../controls/icon";
import { MessageBar } from "../../controls/message-bar";
import { percentText, UtilizationBar } from "../../controls/utilization-bar";
import { VerdictBadge } from "../../controls/verdict-badge";
import { inPaneWords } from "../duty/fields";
import type { Result } from "../duty/sizing";
import { listed } from "../wording";

const MOST_COMPARED = 3;

interface ListProps {
  readonly result: Result;
  /** The designations that are marked for comparing. */
  readonly marked: readonly string[];
  onMark(marked: readonly string[]): void;
  onOpen(designation: string): void;
}

function CandidateRow({ candidate, marked, onMark, onOpen }: ListProps & { candidate: Candidate }): JSX.Element {
  const { coupling, verdict, torque, governedBy, checks } = candidate;
  const { designation } = coupling;
  const isMarked = marked.includes(designation);
  const doubts = [...new Set(checks.filter((check) => check.verdict === "verify").map(({ name }) => name))];
  return (
    <li class={isMarked ? "candidate marked" : "candidate"}>
      <label title="Compare">
        <input
          type="checkbox"
          aria-label={`Compare ${designation}`}
          checked={isMarked}
          disabled={!isMarked && marked.length >= MOST_COMPARED}
          onChange={() => onMark(isMarked ? marked.filter((other) => other !== designation) : [...marked, designation])}
        />
      </label>
      <button type="button" data-opens={designation} onClick={() => onOpen(designation)}>
        <span class="row spread">
          <strong class="grow">{designation}</strong>
          <VerdictBadge verdict={verdict} />
          <Icon name="chevron" />
        </span>
        <span class="caption block">
          {candidate.family.title} · Governed by {governedBy}
        </span>
        {torque.utilization !== undefined && (
          <span class="utilization">
            <UtilizationBar fraction={torque.utilization} />
            <span class="caption">{percentText(torque.utilization)} of rated torque</span>
          </span>
        )}
        {doubts.length > 0 && <span class="caption block doubt">Verify: {listed(doubts)}</span>}
      </button>
    </li>
  );
}

function MissRow({
  miss: { family, reason, closest },
  onOpen,
}: {
  miss: Miss;
  onOpen: ListProps["onOpen"];
}): JSX.Element {
  const designation = closest?.coupling.designation;
  return (
    <li>
      <strong>{family.title}</strong>
      <p class="caption">
        {inPaneWords(reason)}{" "}
        {designation && (
          <Button appearance="link" data-opens={designation} onClick={() => onOpen(designation)}>
            Open {designation}
          </Button>
        )}
      </p>
    </li>
  );
}

/** It may be a larger size than any in the list. */
function FirstPassing({ result: { candidates, duty, catalog }, onOpen }: ListProps): JSX.Element | null {
  const designation = candidates[0] && firstPassing(candidates[0], duty, catalog)?.coupling.designation;
  if (!designation) return null;
  return (
    <p class="caption">
      The first coupling that passes is{" "}
      <Button appearance="link" onClick={() => onOpen(designation)}>
        {designation}
      </Button>
    </p>
  );
}

export function CandidateList(props: ListProps): JSX.Element {
  const { candidates, misses } = props.result;
  return (
    <>
      <div>
        <h2 tabIndex={-1}>Candidates</h2>
        {candidates.length > 0 && <p class="caption">Best first. Open one, or mark up to three to compare.</p>}
        <FirstPassing {...props} />
      </div>
      {candidates.length > 0 ? (
        <ol class="candidates" aria-label="Candidates">
          {candidates.map((candidate) => (
            <CandidateRow key={candidate.coupling.designation} candidate={candidate} {...props} />
          ))}
        </ol>
      ) : (
        <MessageBar intent="warning" title="Nothing fits this duty.">
          Each family says why below.
        </MessageBar>
      )}
      {misses.length > 0 && (
        <Disclosure title={`Families with no fit (${misses.length})`} startsOpen>
          <ul class="list misses" aria-label="Families with no fit">
            {misses.map((miss) => (
              <MissRow key={miss.family} miss={miss} onOpen={props.onOpen} />
            ))}
          </ul>
        </Disclosure>
      )}
    </>
  );
}
