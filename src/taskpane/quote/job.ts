import type { MarkedRange } from "../../core/reading/tables/headed-range";
import type { TableKind } from "../../files/open-table";
import type { Area, CellValue, Marks, Progress } from "../workbook/workbook";
import type { Change, Choices } from "./choices";

export const ROLES = ["list", "prices", "catalog"] as const;

export type Role = (typeof ROLES)[number];

export interface Opened {
  readonly range: MarkedRange;
  readonly warnings: readonly string[];
}

/** An equipment list, a price list or a rating table, wherever it comes from. */
export interface Source {
  readonly name: string;
  /** Only in a workbook: where the cells are, and what a formula cannot see of them. */
  readonly area?: Area;
  readonly sheetId?: string | undefined;
  readonly marks?: Marks;
  /** How a file is read depends on its columns, and `reading` changes whenever they may. */
  open(kind: TableKind, reading: string): Opened;
}

export interface Inputs {
  readonly list?: Source | undefined;
  readonly prices?: Source | undefined;
  readonly catalog?: Source | undefined;
  readonly choices: Choices;
}

/** What the live quote's last row shows. */
export interface LiveTotal {
  readonly sheet: string;
  readonly label: CellValue;
  readonly amount: CellValue;
}

export interface JobState {
  /** The same object for as long as nothing in it changes. */
  readonly inputs: Inputs;
  /** Where the choices are: "in this browser". */
  readonly keptIn: string;
  readonly progress?: Progress | undefined;
  /** As of the last reading, and undefined while a choice is on its way there. */
  readonly live?: LiveTotal | undefined;
  /** Why the inputs cannot be had. */
  readonly failure?: string | undefined;
}

/** A list with its prices and choices: in a workbook, or in files. */
export abstract class Job<State extends JobState = JobState> {
  constructor(
    public state: State,
    private readonly onChange: () => void,
  ) {}

  abstract choose(changes: readonly Change[]): Promise<void>;

  /** The inputs, once all that is under way has reached them. */
  abstract latest(): Promise<Inputs>;

  protected update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }
}
