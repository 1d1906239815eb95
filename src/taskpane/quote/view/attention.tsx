import type { JSX } from "preact";
import { counted } from "../../controls/counted";
import { Disclosure } from "../../controls/disclosure";
import { Icon } from "../../controls/icon";
import { LongList } from "../../controls/long-list";
import { MessageBar } from "../../controls/message-bar";
import type { Sized } from "../estimate/sized";
import { IssueBody } from "./issue-body";
import { focusSection, Section } from "./section";
import type { Choose } from "./use-quote";
import { inViewWords } from "./wording";

/** By then the next cause may have taken the place of the one that the first click settled. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest(".button")) event.stopPropagation();
}

/** The most urgent cause is open. When it is settled, the next one opens. */
export function Attention({ sized: { issues, priceDoubts }, choose }: { sized: Sized; choose: Choose }): JSX.Element {
  const count = issues.filter(({ intent }) => intent !== "info").length + Math.min(priceDoubts.length, 1);
  const settle: Choose = (changes) => (focusSection(), choose(changes));
  return (
    <Section title="Needs attention" summary={count > 0 ? `${count} to settle` : "nothing to settle"} isCalledFor>
      {issues.length + priceDoubts.length === 0 && (
        <p class="note">Every row is read, and no check is left to verify.</p>
      )}
      {priceDoubts.length > 0 && (
        <MessageBar intent="warning" title="Some prices are in doubt.">
          <LongList items={priceDoubts} first={2}>
            {(doubt) => (
              <li key={doubt} class="note">
                {inViewWords(doubt)}
              </li>
            )}
          </LongList>
        </MessageBar>
      )}
      <div class="stack form" onClickCapture={ignoreSecondClick}>
        {issues.map((issue, index) => {
          const title = `${counted(issue.drives.length, "row")} ${issue.title}`;
          return (
            <div key={issue.title} class={`card issue ${issue.intent}`} role="group" aria-label={title}>
              <Disclosure
                isCalledFor={index === 0 && issue.intent !== "info"}
                title={
                  <>
                    <span class="grow">{title}</span>
                    <Icon name={issue.intent} />
                  </>
                }
              >
                <IssueBody issue={issue} choose={settle} />
              </Disclosure>
            </div>
          );
        })}
      </div>
    </Section>
  );
}
