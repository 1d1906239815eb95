import { sentences } from "./text";

/** invalid: the input is wrong (#VALUE!). unavailable: nothing fits, or the catalog has no data (#N/A). */
export type ErrorKind = "invalid" | "unavailable";

/** Why a call is refused. Its parts, in this order, read as one message. */
export interface Problem {
  /** The argument or option at fault, where there is one. */
  readonly argument?: string | undefined;
  /** Where the argument is a range: the row, and the column where one is at fault. */
  readonly row?: number | undefined;
  readonly column?: string | undefined;
  /** Continues from the name before it: "is negative.", or ": a range is 3 wide." */
  readonly cause: string;
  readonly remedy?: string | undefined;
}

function statement({ argument, row, column, cause }: Problem): string {
  const words = [argument, row === undefined ? "" : `row ${row}:`, column].filter(Boolean).join(" ");
  return cause.startsWith(":") ? `${words.replace(/:$/, "")}${cause}` : sentences(words, cause);
}

export function describeProblem(problem: Problem): string {
  return sentences(statement(problem), problem.remedy);
}

/** The message in at most `length` characters. The cause gives way first, since the remedy is what the user needs. */
export function describeBriefly(problem: Problem, length: number): string {
  const { remedy = "" } = problem;
  const room = remedy ? Math.max(length - remedy.length - 1, length / 4) : length;
  return clip(sentences(clip(statement(problem), Math.floor(room)), remedy), length);
}

export class CouplingError extends Error implements Problem {
  override readonly name = "CouplingError";
  readonly argument: string | undefined;
  readonly row: number | undefined;
  readonly column: string | undefined;
  override readonly cause: string;
  readonly remedy: string | undefined;

  constructor(
    readonly kind: ErrorKind,
    problem: Problem,
  ) {
    // A refusal is no fault of the code, and tracing its stack took a tenth of a row that nothing fits.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(describeProblem(problem));
    Error.stackTraceLimit = stackTraceLimit;
    this.argument = problem.argument;
    this.row = problem.row;
    this.column = problem.column;
    this.cause = problem.cause;
    this.remedy = problem.remedy;
  }

  /** The same refusal, placed in a row of the range `argument`. What it named becomes the column. */
  inRow(argument: string, row: number): CouplingError {
    const cause = this.row === undefined ? this.cause : statement({ ...this, argument: undefined });
    return new CouplingError(this.kind, { argument, row, column: this.argument, cause, remedy: this.remedy });
  }
}

type ProblemParts = [argument: string, cause: string, remedy: string] | [problem: Problem];

function refusal(kind: ErrorKind, parts: ProblemParts): CouplingError {
  if (parts.length === 1) return new CouplingError(kind, parts[0]);
  const [argument, cause, remedy] = parts;
  return new CouplingError(kind, { argument, cause, remedy });
}

/** As in invalid("speed", "is negative.", "Give its size, without a sign."). */
export function invalid(...parts: ProblemParts): CouplingError {
  return refusal("invalid", parts);
}

export function unavailable(...parts: ProblemParts): CouplingError {
  return refusal("unavailable", parts);
}

/** The result of `action`, or the refusal that it throws. Any other exception is a fault, and passes through. */
export function attempt<T>(action: () => T): T | CouplingError {
  try {
    return action();
  } catch (error) {
    if (error instanceof CouplingError) return error;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}

/** A user's input inside a message, short enough to leave room for the remedy. */
export function quote(input: unknown): string {
  return `"${clip(String(input).trim(), 40)}"`;
}
