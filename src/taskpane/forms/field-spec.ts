import type { Kind } from "../../core/base/units";

export interface FieldSpec {
  readonly label: string;
  /** What a bare number measures. */
  readonly kind?: Kind | undefined;
  /** Shown while the field is empty. */
  readonly hint?: string;
  readonly choices?: readonly string[];
  readonly isWide?: boolean;
  readonly takesRange?: boolean;
}

/** A message of the core, with the fields' labels in place of argument names. The user's own words, in quotes, stay. */
export function withLabels(message: string, specs: Readonly<Record<string, FieldSpec>>): string {
  return message
    .replace(/"[^"]*"|^[a-z]\w*|\b[a-z]+[A-Z]\w*/g, (word) => specs[word]?.label ?? word)
    .replace(/^./, (first) => first.toUpperCase());
}
