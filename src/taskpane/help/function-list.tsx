import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../core/base/errors";
import { signature } from "../../formulas/arguments";
import type { FunctionReference } from "../../functions/boundary/metadata";
import { byPrefix, CONVENTIONS } from "../../functions/boundary/reference-text";
import { Button } from "../controls/button";
import { Disclosure } from "../controls/disclosure";
import { Field } from "../controls/field";
import { Icon } from "../controls/icon";
import { MessageBar } from "../controls/message-bar";
import { ProgressBar } from "../controls/progress-bar";
import { matches } from "../controls/search";
import { loadReference } from "../shell/reference";
import { Example } from "./example";

/** Matches in the name come first, then those in the description. Arguments are searched only where neither has one. */
function search(functions: readonly FunctionReference[], query: string): FunctionReference[] {
  const squeeze = (text: string): string => text.toUpperCase().replace(/[^\p{L}\d]/gu, "");
  const ordered = byPrefix(functions).flatMap(([, entries]) => entries);
  const named = ordered.filter(({ id }) => squeeze(id).includes(squeeze(query.replace(/\(.*/s, ""))));
  if (named.length > 0 && query.includes(".")) return named;
  const described = ordered.filter(({ id, description }) => matches(query, `${id} ${description}`));
  if (named.length + described.length > 0) return [...new Set([...named, ...described])];
  return ordered.filter(({ parameters }) =>
    matches(query, parameters.map(({ name, description }) => `${name} ${description}`).join(" ")),
  );
}

function Entry({ entry }: { entry: FunctionReference }): JSX.Element {
  const title = (
    <>
      <strong>{entry.id}</strong> <span class="caption block">{entry.description}</span>
    </>
  );
  return (
    <li>
      <Disclosure title={title}>
        <code>{signature(entry)}</code>
        {entry.parameters.length > 0 && (
          <dl class="parameters note">
            {entry.parameters.map(({ name, description }) => (
              <div>
                <dt>{name}</dt> <dd>{description}</dd>
              </div>
            ))}
          </dl>
        )}
        {entry.examples.map(({ formula }) => (
          <Example formula={formula} />
        ))}
      </Disclosure>
    </li>
  );
}

function Matches({ functions }: { functions: readonly FunctionReference[] }): JSX.Element {
  const [query, setQuery] = useState("");
  const found = search(functions, query);
  const count =
    found.length > 0
      ? `${found.length} of ${functions.length} functions`
      : "No function matches. Try one word, such as torque.";
  return (
    <>
      <Field
        label="Search functions"
        value={query}
        onChange={setQuery}
        after={<Icon name="search" />}
        hint={<span role="status">{count}</span>}
      />
      <ul class="list functions" aria-label="Functions">
        {query.trim() === "" && (
          <li>
            <Disclosure title={<strong>Units, blanks and errors</strong>}>
              {CONVENTIONS.map((line) => (
                <p class="note">{line}</p>
              ))}
            </Disclosure>
          </li>
        )}
        {found.map((entry) => (
          <Entry key={entry.id} entry={entry} />
        ))}
      </ul>
    </>
  );
}

export function FunctionList(): JSX.Element {
  const [{ functions, failure }, setState] = useState<{ functions?: readonly FunctionReference[]; failure?: string }>(
    {},
  );
  function load(): void {
    setState({});
    loadReference().then(
      (loaded) => setState({ functions: loaded }),
      (error: unknown) => setState({ failure: messageOf(error) }),
    );
  }
  useEffect(load, []);

  return (
    <section class="stack tight" aria-labelledby="functions-heading">
      <h2 id="functions-heading">Functions</h2>
      {functions && <Matches functions={functions} />}
      {!functions && !failure && <ProgressBar step="Loading" done={0} total={0} />}
      {failure && (
        <MessageBar intent="error">
          <span role="alert">{failure}</span>{" "}
          <Button appearance="link" onClick={load}>
            Try again
          </Button>
        </MessageBar>
      )}
    </section>
  );
}
