/** Excel documents no limit for an error's message; this is the length that is known to be safe. */
const MAX_MESSAGE_LENGTH = 254;

/** invalid: the input is wrong (#VALUE!). unavailable: nothing fits, or the catalog has no data (#N/A). */
export type ErrorKind = "invalid" | "unavailable";

export class CouplingError extends Error {
  override readonly name = "CouplingError";

  constructor(
    readonly kind: ErrorKind,
    message: string,
  ) {
    super(clip(message, MAX_MESSAGE_LENGTH));
  }
}

export function invalid(message: string): CouplingError {
  return new CouplingError("invalid", message);
}

export function unavailable(message: string): CouplingError {
  return new CouplingError("unavailable", message);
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
