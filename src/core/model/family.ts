import type { Curve } from "../base/curves";
import type { Note } from "../catalog/notes";
import type { Figure, Property, Table } from "../catalog/table";
import type { Application } from "./application";
import type { Capacity, Demand } from "./capacity";
import type { Duty, Setting } from "./duty";
import type { Factor } from "./factor";
import type { Asked } from "./inquiry";
import type { ConditionName } from "./options";
import type { Vocabulary } from "../reading/quantities/cells";
import type { CouplingPart } from "./part";
import type { Check, Rule } from "./check";

export const NARROWING = ["element", "type", "hub", "rows"] as const;
export type Narrowing = (typeof NARROWING)[number];

/** The narrowing options, in the family's own spelling. */
export type Choice = Readonly<Partial<Record<Narrowing, string>>>;

/** A type or a hub that gives a coupling other parts. */
export type Variant = Pick<Choice, "type" | "hub">;

/** One designation. It sets `element`, `type` or `rows` where the designation fixes them. */
export interface Coupling extends Choice {
  readonly family: string;
  readonly designation: string;
  /** Ways to write it without its element. Alone, such a name means the first coupling that lists it. */
  readonly names: readonly string[];
  /** What its designation names beyond the plain coupling. The family is handed it in `choice`. */
  readonly variant?: Variant;
}

/** A family's selection procedure, prepared for one duty. */
export interface Procedure<Subject> {
  readonly factor: Factor;
  /** Where the factor is not the same for every coupling. `factor` is then the first coupling's. */
  readonly factorOf?: (coupling: Subject) => Factor;
  /** The torque that the rating must reach. */
  readonly requiredTorque: number;
  /** What is held against `capacity`, where that is not `requiredTorque` and the duty's own figures. */
  readonly demand?: Partial<Omit<Demand, "angular" | "temperature">>;
  /** Selection stops at the first failure, so the TORQUE check comes first. */
  readonly rules: readonly Rule<Subject>[];
  /** Whether a rule leaves every size of this one's run in doubt, which spares a search for one that passes. */
  readonly cannotPass?: (coupling: Subject) => boolean;
  /** The conditions that the factor and the rules take into account. Any other stated one becomes `verify`. */
  readonly judges: readonly ConditionName[];
  /** The figure that the option `stiffness` is held against. A family with `dynamics` must give it. */
  readonly stiffnessOf?: (coupling: Subject) => Figure;
}

/** Damping by friction, which varies with the coupling's own speed and rises when its limit stops are struck. */
export interface Friction {
  /** ψ against rpm. */
  readonly relativeDamping: Curve;
  /** The vibratory torque that reaches the stops. */
  readonly stopTorque: number;
  /** The factor on the dynamic magnifier past that torque, where the catalog has one. */
  stopFactor(speed: number): number | undefined;
}

/** A coupling as a spring in a drive train. */
export interface Dynamics {
  /** Dynamic stiffness at a mean torque, or at the rated torque. Off the catalog's curve it has no value, and a note. */
  stiffness(meanTorque?: number): Figure;
  /** The stated ± on stiffness, as a fraction; 0 where the catalog states none. */
  readonly tolerance: number;
  /** ψ: energy lost in a cycle over strain energy. */
  readonly relativeDamping?: number | undefined;
  /** In place of relativeDamping. */
  readonly friction?: Friction | undefined;
  /** The coupling's own inertia on each side of its spring. */
  readonly inertia?: { readonly driver: number; readonly driven: number; readonly note: Note } | undefined;
  /** Continuous vibratory torque at a frequency in Hz, with the family's frequency and temperature factors. */
  vibratoryLimit(frequency: number): Figure;
  /** The check of vibratory torque, with any doubt that the catalog has about its size beside the mean torque. */
  readonly doubtVibratory?: (check: Check, meanTorque: number) => Check;
  /** Torque allowed in short peaks, as when passing through a resonance, with the family's temperature factor. */
  readonly peakLimit: Figure;
  readonly powerLossLimit?: Figure | undefined;
}

/** What shared code needs to know of a family, so that it names none. */
export interface Traits {
  /** Rated for drives that call for zero backlash. */
  readonly hasZeroBacklash?: boolean;
  /** Its temperatureFactor multiplies the rating, and so lies below 1. The others' multiplies the load. */
  readonly deratesByTemperatureFactor?: boolean;
}

export interface Family<Subject extends Coupling = Coupling, Id extends string = string> {
  readonly id: Id;
  /** Other names that the option `family` takes for it. */
  readonly names: readonly string[];
  /** As the pane and the documents call it. */
  readonly title: string;
  /** The maker and the catalog's title. */
  readonly catalog: string;
  /** Its place in the index of tables and wherever families are listed by id. Without one it comes last. */
  readonly chapter?: number;
  /** What COUPLING.TABLE shows of it. */
  readonly tables: Readonly<Record<string, Table>>;
  readonly traits?: Traits;
  /** Its place among the families that are tried unasked, lowest first. Undefined where it must be asked for. */
  rank(duty: Duty): number | undefined;
  /** The values that each narrowing option may take. */
  readonly choices: Readonly<Partial<Record<Narrowing, Vocabulary>>>;
  /** Every designation, with the standard element first. */
  couplings(): readonly Subject[];
  /** Reads a designation that `names` cannot list. `element` is for one that names none of its own. */
  parse?(text: string, element?: string): Subject | undefined;
  /** The coupling with a type or a hub in its designation, which is then read after any plain one. See rules/variants.ts. */
  variant?(coupling: Subject, variant: Variant): Subject | undefined;
  /** The runs of sizes to try, each in catalog order, the preferred run first. Selection applies `choice` to them. */
  series(duty: Duty, choice: Choice): readonly (readonly Subject[])[];
  /** Where no run is preferred: the one leads whose first size with no failed check has the lowest of this figure. */
  precedence?(coupling: Subject): number;
  /** Further runs, such as spacer or high-speed types, for where every size of `series` exceeds a limit. */
  fallbacks?(duty: Duty, choice: Choice): readonly (readonly Subject[])[];
  serviceFactor(application: Application, setting: Setting): Factor;
  /** Throws `unavailable` where the family cannot size the duty at all. */
  procedure(duty: Duty, choice: Choice): Procedure<Subject>;
  /** Lets a search pass over the sizes that are sure to fail. Without it, the rules are run on each. */
  capacity?(coupling: Subject): Capacity;
  /** Every figure of the coupling, beginning with those named in STANDARD_PROPERTIES. */
  dataSheet(coupling: Subject, setting: Setting, choice: Choice): Property[];
  parts(coupling: Subject, setting: Setting, choice: Choice): CouplingPart[];
  /** What its catalog asks to be told in an inquiry, beyond the power, the speed, the machine and the shafts. */
  asks?(coupling: Subject, duty: Duty, choice: Choice): readonly Asked[];
  dynamics?(coupling: Subject, setting: Setting, choice: Choice): Dynamics;
}
