import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { sentences } from "../../../core/base/text";
import { Button } from "../../controls/button";
import { Field } from "../../controls/field";
import { Icon } from "../../controls/icon";
import { LongList } from "../../controls/long-list";
import { RangeLink } from "../../shell/range-link";
import { VerdictBadge } from "../../controls/verdict-badge";
import { openInSelect } from "../../select/duty/duty-request";
import type { Drive } from "../estimate/drive";
import { formOf } from "../estimate/drive-form";
import { Section } from "./section";
import { inViewWords } from "./wording";

const AT_FIRST = 10;

export function DriveLink({ drive }: { drive: Drive }): JSX.Element {
  function open(): void {
    const form = formOf(drive);
    const kindOnly = form.application?.inList ? "For a formula, name the type of machine under Application." : "";
    const remark = sentences(...drive.doubts.map(inViewWords), "Changes here do not reach the quote.", kindOnly);
    openInSelect({ form, source: `${drive.label} of the list`, remark });
  }
  return (
    <Button appearance="link" title="Open in Select" onClick={open}>
      {drive.label}
    </Button>
  );
}

function DriveItem({ drive }: { drive: Drive }): JSX.Element {
  const { label, description, quantity, coupling, verdict, notes, duty, area } = drive;
  const readAs = duty?.description?.readAs;
  return (
    <li>
      <div class="row spread">
        <span class="grow">
          <DriveLink drive={drive} />{" "}
          {coupling && <strong>{quantity === 1 ? coupling : `${quantity} × ${coupling}`}</strong>}
        </span>
        {verdict ? (
          <VerdictBadge verdict={verdict} />
        ) : (
          <span class="badge error">
            <Icon name="error" />
            Unsized
          </span>
        )}
      </div>
      <div class="row spread caption drive-facts">
        <span class="grow">
          {description !== label && description}
          {readAs && readAs !== description.toLowerCase() && `, as ${readAs}`}
        </span>
        {area && <RangeLink area={area} isShort />}
      </div>
      {verdict !== "pass" && <div class={verdict ? "caption drive-notes" : "caption"}>{inViewWords(notes)}</div>}
    </li>
  );
}

function DriveList({ drives }: { drives: readonly Drive[] }): JSX.Element {
  const [query, setQuery] = useState("");
  const texts = useMemo(
    () =>
      drives.map(({ label, description, coupling = "", verdict = "unsized" }) =>
        `${label} ${description} ${coupling} ${verdict}`.toLowerCase(),
      ),
    [drives],
  );
  const words = query.toLowerCase().split(" ");
  const found = drives.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
  return (
    <>
      <Field
        label="Find a drive"
        value={query}
        placeholder="Tag, machine, coupling or verdict"
        hint={found.length > 0 ? "Click a drive to open it in Select." : "No drive matches."}
        after={<Icon name="search" />}
        onChange={setQuery}
      />
      <LongList key={query} items={found} first={AT_FIRST}>
        {(drive) => <DriveItem key={drive.row} drive={drive} />}
      </LongList>
    </>
  );
}

export function Drives({ drives }: { drives: readonly Drive[] }): JSX.Element {
  const passing = drives.filter(({ verdict }) => verdict === "pass").length;
  return (
    <Section
      title="Drives"
      summary={`${passing.toLocaleString("en-US")} of ${drives.length.toLocaleString("en-US")} pass`}
    >
      <DriveList drives={drives} />
    </Section>
  );
}
