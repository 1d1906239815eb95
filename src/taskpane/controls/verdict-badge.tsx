import type { JSX } from "preact";
import type { Verdict } from "../../core/model/check";
import { Icon } from "./icon";

const LOOKS = { pass: ["success", "Pass"], verify: ["warning", "Verify"], fail: ["error", "Fail"] } as const;

export function VerdictBadge({ verdict }: { verdict: Verdict }): JSX.Element {
  const [intent, text] = LOOKS[verdict];
  return (
    <span class={`badge ${intent}`}>
      <Icon name={intent} />
      {text}
    </span>
  );
}
