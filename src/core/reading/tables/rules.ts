import type { Kind, Unit } from "../../base/units";

/**
 * Headings, by their words in any order. A list of words is one text with spaces between them. Case, plurals and common
 * abbreviations do not matter.
 */
export interface Wording {
  /** The heading has a word from each list. `UNIT` stands for a unit of the column's kinds. */
  readonly all: readonly string[];
  /** Other words that may stand beside them. */
  readonly may?: string;
  /** Where this is given, any word but these may stand beside them, and makes the match a little vaguer. */
  readonly never?: string;
  /** 0 unless given. Of several columns for one thing, the least vague is used. */
  readonly vagueness?: number;
}

/** What a heading says of its column. */
export interface Heading<Name extends string> {
  readonly name: Name;
  /** 0 for a plain name. Of several columns with one name, the least vague is used. */
  readonly vagueness: number;
  /** How much of the heading was not understood: a word, a bracket or a header row counts one. */
  readonly looseness: number;
  readonly unit?: Unit | undefined;
  readonly unitText?: string | undefined;
  /** Makers tabulate stiffness in units such as 10^6 in·lb/rad. */
  readonly powerOfTen?: number | undefined;
  /** Text that stands where a unit should, but is none of the column's, or is a second one. */
  readonly unknownUnit?: string | undefined;
  /** What tells it from other columns of its name: see `variants`. */
  readonly variant?: string | undefined;
}

export interface ColumnRule {
  /** Whole headings that mean the column, beside its name. */
  readonly also?: readonly string[];
  /** Vaguer whole headings, of vagueness 1, 2, 3 and so on. */
  readonly fallbacks?: readonly string[];
  readonly words?: readonly Wording[];
  /** The vaguest of all: any heading that matches. */
  readonly pattern?: RegExp;
  /** What the column measures. Its heading may then carry a unit and a power of ten. */
  readonly kinds?: readonly Kind[];
  /** A unit that the caller reads itself, from the column's `unitText`. */
  readonly ownUnit?: RegExp;
  /** A filled column with no such cell is not this one, whatever its heading, unless a required one has no other. */
  readonly accepts?: (cell: unknown, heading: { readonly looseness: number }) => boolean;
  /** Where no heading names a required column, it is the one with the most such cells, if they are half or more. */
  readonly recognizes?: (cell: unknown) => boolean;
  /** Its heading, such as Type, may as well stand over a required column that is told by its cells. */
  readonly isCommonWord?: boolean;
  readonly isRequired?: boolean;
  /** The required column that this one makes needless, as Poles does Speed. */
  readonly replaces?: string;
  /** Advice for a range that lacks this required column. */
  readonly ifMissing?: string;
  /** Whether several headings may name it, as kW and HP do. The caller then reconciles their cells. */
  readonly mayRepeat?: boolean;
}

/** What a column that is not used could change. */
export type Stake = "size" | "total";

/** A kind of column that is not used. It fits a column where each test that it gives holds. */
export interface Concern<Name extends string> {
  /** The heading has one of these wordings. */
  readonly words?: readonly Wording[];
  readonly pattern?: RegExp;
  /** The heading has a unit of one of these kinds. */
  readonly kinds?: readonly Kind[];
  /** A test of the first filled cells. */
  readonly values?: (cells: readonly unknown[]) => boolean;
  /** The heading names one of these columns, but another was used for it, or its unit or its cells do not suit. */
  readonly named?: readonly Name[];
  /** The header lacks at least one of these columns. */
  readonly without?: readonly Name[];
  /** Empty for a harmless column. */
  readonly stakes: readonly Stake[];
  /** The column that it may be. */
  readonly meaning?: Name;
  /** What it seems to hold, for messages: "a shaft". */
  readonly holds?: string;
}

export interface LayoutSettings<Name extends string> {
  /** The first that fits a column decides what it could change. A column that none fits is harmless. */
  readonly concerns?: readonly Concern<Name>[];
  /** Words that may stand in any heading. */
  readonly fillers?: string;
  /**
   * Text that lets a measured column repeat, as a speed does in "Sine at 1500 rpm". The pattern's first group is the
   * variant. A heading with nothing else names the column `alone`.
   */
  readonly variants?: { readonly pattern: RegExp; readonly alone: Name };
  /** Passes over an optional column whose unit is unclear, or the second of two vague ones, in place of refusing the range. */
  readonly isLenient?: boolean;
  /**
   * For a table of figures, in whose header no row may be dropped: every row of words above the figures is joined, and
   * this reads each heading from its parts, in place of the rules' wordings.
   */
  readonly readWhole?: (parts: readonly string[]) => Heading<Name> | undefined;
}
