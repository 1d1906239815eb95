import { quote } from "../../base/errors";
import type { Description } from "./description";
import type { Terms } from "./terms";
import { CARRIES_PEOPLE, findPhrase } from "./vocabulary";

export interface Context {
  readonly terms?: Terms | undefined;
  /** In a list a kind alone, such as "pump", is sized with a doubt. In a formula for one duty it is refused. */
  readonly inList?: boolean | undefined;
}

/** What a text says of the driven machine. It never throws. */
export function describe(text: string, { terms }: Context = {}): Description {
  const term = terms?.find(text);
  if (term) {
    const readAs = typeof term.means === "number" ? `service factor ${term.means}` : term.means.phrase;
    const note = `Read as ${readAs}, by the term ${quote(term.text)}.`;
    return { found: "machine", application: term.means, basis: "term", readAs, note };
  }
  const application = findPhrase(text);
  if (application) return { found: "machine", application, basis: "phrase", readAs: application.phrase, note: "" };
  return { found: CARRIES_PEOPLE.test(text) ? "carries people" : "unknown", subject: "" };
}

/** Whether the text names a machine, be it one that is refused. */
export function namesEquipment(text: string): boolean {
  const { found } = describe(text, { inList: true });
  return found === "machine" || found === "carries people";
}
