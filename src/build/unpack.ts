// What the site calls to turn the packed catalog back into its files' values.

/** Rows to columns, and back. */
export function transpose(rows: readonly (readonly unknown[])[]): unknown[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

/** Objects from a list of values for each field. Where a list has a hole, the object lacks that field. */
export function records(fields: Readonly<Record<string, readonly unknown[]>>): object[] {
  const objects: Record<string, unknown>[] = [];
  for (const [name, values] of Object.entries(fields)) {
    values.forEach((value, index) => ((objects[index] ??= {})[name] = value));
  }
  return objects;
}
