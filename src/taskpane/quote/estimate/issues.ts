import type { CouplingError } from "../../../core/base/errors";
import { SERVICE_FACTOR } from "../../../core/model/topics";
import type { Doubt } from "../../../core/quoting/schedule/line";
import { lacksFrequency } from "../../../core/quoting/schedule/speeds";
import { describe } from "../../../core/reading/descriptions/describe";
import type { Terms } from "../../../core/reading/descriptions/terms";
import { nameKey } from "../../../core/reading/quantities/cells";
import type { Column } from "./columns";
import type { Drive, DriveLine } from "./drive";

export type ListOption = "speed" | "frequency" | "side" | "application";

/** The choice that settles a cause. */
export type Remedy =
  | { readonly option: ListOption; readonly only?: string }
  | { readonly column: Column }
  | { readonly phrases: readonly string[] };

export interface Cause {
  /** Follows a count of rows, and tells one cause from another: "read only as a pump". */
  readonly title: string;
  /** error: the rows are not in the total. warning: they are, but may be wrong. info: there is nothing to settle here. */
  readonly intent: "error" | "warning" | "info";
  readonly advice: string;
  readonly remedy?: Remedy | undefined;
  /** Where the rows can be left out of the quote: the reason that is given for it. */
  readonly omission?: string;
  /** Whether the rows have too little in common for one choice to be likely to suit them all. */
  readonly isMixed?: boolean;
  /** Whether each row has a note of its own that is worth showing. */
  readonly showsNotes?: boolean;
}

export interface Issue extends Cause {
  readonly drives: readonly Drive[];
}

const ORDER = { error: 0, warning: 1, info: 2 };
const UNSIZED = { intent: "error", omission: "not quoted" } as const;
const GIVEN_ONCE = "Give it once, for every row that has none.";

/** With no ratio, the output's speed is not known. */
const WITHOUT_RATIO = {
  advice: "If their couplings are on the gearbox's input, say so. For its output, add a Gear ratio column to the list.",
  remedy: { option: "side", only: "input side" },
} as const;

const missing = (title: string, option: ListOption, advice = GIVEN_ONCE): Cause => ({
  intent: "error",
  title,
  advice,
  remedy: { option },
});

export const byUrgency = (issues: readonly Issue[]): Issue[] =>
  [...issues].sort((a, b) => ORDER[a.intent] - ORDER[b.intent] || b.drives.length - a.drives.length);

function unknownMachine(description: string, terms: Terms | undefined): Cause | undefined {
  switch (describe(description, { inList: true, terms }).found) {
    case "no rotating machine":
      return {
        ...UNSIZED,
        title: "with no rotating machine",
        advice: "Leave them out, or name the machine.",
        remedy: { phrases: [] },
        omission: "no coupling is needed",
      };
    case "carries people":
      return { ...UNSIZED, title: "that may carry people", advice: "The catalogs forbid these couplings for that." };
    case "machine":
      return undefined;
    default:
      return {
        ...UNSIZED,
        title: "whose machine is not known",
        advice: "Tick those of one kind and name it, or leave them out.",
        remedy: { phrases: [] },
        isMixed: true,
      };
  }
}

/** Gathers a schedule's rows by what is wrong with them, a line at a time. */
export class Issues {
  private readonly byTitle = new Map<string, Cause & { drives: Drive[] }>();

  constructor(
    private readonly columns: readonly Column[],
    private readonly terms: Terms | undefined,
  ) {}

  add(line: DriveLine, drive: Drive): void {
    const causes = line.kind === "unsized" ? [this.refusal(line.error, drive)] : this.reservations(line);
    for (const cause of [...causes, ...line.doubts.map((doubt) => this.doubt(doubt))]) {
      const issue = this.byTitle.get(cause.title) ?? { ...cause, drives: [] };
      this.byTitle.set(cause.title, issue);
      if (issue.drives.at(-1) !== drive) issue.drives.push(drive);
    }
  }

  result(): Issue[] {
    return byUrgency([...this.byTitle.values()]);
  }

  private refusal(error: CouplingError, { inputs, description }: Drive): Cause {
    const { argument = "", kind } = error;
    if (lacksFrequency(error))
      return missing("with poles in place of a speed", "frequency", "The supply frequency turns poles into a speed.");
    if (argument === "speed" && inputs.speed === null) return missing("with no speed", "speed");
    if (argument === "application" && description === "") return missing("with no application", "application");
    const unknown = argument === "application" && /\p{L}/u.test(description) && unknownMachine(description, this.terms);
    if (unknown) return unknown;
    const own = { ...UNSIZED, advice: "Correct them in the list, or leave them out.", showsNotes: true };
    if (argument === "power" && inputs.power === null) return { ...own, title: "with no power", showsNotes: false };
    if (kind === "unavailable")
      return { ...own, title: "that no coupling fits", advice: "Open a drive in Select to see what comes closest." };
    const column = this.columns.find(
      ({ meaning = "", heading }) => argument && (nameKey(meaning) === nameKey(argument) || heading === argument),
    );
    const title = column ? `where "${column.heading}" cannot be used` : "that cannot be read";
    return { ...own, title, remedy: column && { column } };
  }

  private reservations({ duty: { description }, selection, doubts }: DriveLine & { kind: "sized" }): Cause[] {
    const { doubt, basis } = description ?? {};
    const checks = selection.checks
      .filter(({ verdict, id }) => verdict === "verify" && !(doubt && id === SERVICE_FACTOR.id))
      .filter(({ note }) => !doubts.some((other) => other.note === note));
    const causes = checks.map(({ name }): Cause => ({
      intent: "info",
      title: `to verify: ${name.toLowerCase()}`,
      advice: "They are in the total. Settle what their notes say before you order.",
      showsNotes: true,
    }));
    if (!doubt) return causes;
    const isAboutMachine = doubt.choices.length > 0 || basis === "kind" || basis === "class";
    const settled = isAboutMachine
      ? { advice: "Their verdict is Verify until you name the machine.", remedy: { phrases: doubt.choices } }
      : { advice: "Correct them in the list, as their notes say.", showsNotes: true };
    return [{ intent: "warning", title: doubt.cause, ...settled }, ...causes];
  }

  private doubt({ cause, note, column: heading, gearbox }: Doubt): Cause {
    const common = { intent: "warning", title: `where ${cause}` } as const;
    if (gearbox === "with ratio")
      return { ...common, advice: "Say on which side of the gearbox their couplings are.", remedy: { option: "side" } };
    if (gearbox) return { ...common, ...WITHOUT_RATIO };
    const column = this.columns.find((each) => [each.heading, each.name].includes(heading ?? "?"));
    if (!column) return { ...common, advice: "Correct them in the list.", showsNotes: true };
    if (column.meaning)
      return {
        ...common,
        advice: "Correct them in the list, unless the column is misread.",
        remedy: { column },
        showsNotes: true,
      };
    return {
      ...common,
      advice: column.mayMatter ? "It could change a size or the total. Say what it holds." : note,
      remedy: { column },
    };
  }
}
