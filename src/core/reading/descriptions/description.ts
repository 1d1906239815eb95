import { sentences } from "../../base/text";
import type { Equipment } from "./vocabulary";

/** Why a reading is not sure. It makes the Service factor check `verify`. */
export interface Doubt {
  /** The same words for every description with this doubt, such as "read only as a pump". */
  readonly cause: string;
  /** Phrases that would settle it. */
  readonly choices: readonly string[];
}

/** A description that names a driven machine. */
export interface MachineDescription {
  readonly found: "machine";
  /** A number where one of the user's terms means a service factor. */
  readonly application: Equipment | number;
  /**
   * phrase: the text is a phrase of the vocabulary. term: it holds one of the user's terms. row: it names a table's row.
   * service: it names a job that is nearly always done by one type. kind: it names only the kind.
   * class: no table lists the machine, and the nearest row or class of operation stands in.
   */
  readonly basis: "phrase" | "term" | "row" | "service" | "kind" | "class";
  /** Short enough for a cell: "centrifugal pump". */
  readonly readAs: string;
  /** Sentences that say how the text was read. Empty where it is a phrase of the vocabulary. */
  readonly note: string;
  readonly doubt?: Doubt | undefined;
  /** A driver that the words name, as the option `driver` would be written. */
  readonly driver?: string | undefined;
  /** The words speak of a driver that no table lists, or of an engine that may be another machine's. */
  readonly isDriverUnclear?: boolean | undefined;
  /** How many machines the words speak of: 2 for "pumps x2", 3 for "(2W+1S)" or "P-710 A/B/C". */
  readonly count?: number | undefined;
}

/** A description that cannot be sized. */
export interface OtherDescription {
  readonly found: "no rotating machine" | "carries people" | "transmission" | "unknown";
  /** The words that decided it, such as "lighting". Empty where nothing is known. */
  readonly subject: string;
}

export type Description = MachineDescription | OtherDescription;

/** Adds a sentence, and with a `cause` a doubt, unless there is one already. */
export const withRemark = (description: MachineDescription, note: string, cause?: string): MachineDescription => ({
  ...description,
  note: sentences(description.note, note),
  doubt: description.doubt ?? (cause === undefined ? undefined : { cause, choices: [] }),
});
