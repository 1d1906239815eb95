// Data is easier to foretell with like next to like: a table by its columns, and a list of objects by its fields.

type Fields = Readonly<Record<string, unknown>>;

/** In a field's values, this stands for an object that lacks the field. */
const LACKING = false;

interface Rearranged {
  readonly $columns?: unknown[][];
  readonly $fields?: Readonly<Record<string, readonly unknown[]>>;
}

function transpose(rows: readonly (readonly unknown[])[]): unknown[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

function hasFields(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const values = Object.values(value);
  return values.length > 0 && !values.includes(LACKING);
}

function isRectangle(rows: readonly unknown[]): rows is unknown[][] {
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  return width > 0 && rows.every((row) => Array.isArray(row) && row.length === width);
}

export function rearranged(value: unknown): unknown {
  if (!Array.isArray(value) || value.length === 0) return value;
  if (isRectangle(value)) return { $columns: transpose(value) } satisfies Rearranged;
  if (!value.every(hasFields)) return value;
  const fields = [...new Set(value.flatMap(Object.keys))].map((name) => [
    name,
    value.map((object) => (Object.hasOwn(object, name) ? rearranged(object[name]) : LACKING)),
  ]);
  return { $fields: Object.fromEntries(fields) } satisfies Rearranged;
}

/** What was rearranged, but for the order of the fields in a list's objects. */
export function restored(value: unknown): unknown {
  const { $columns, $fields } = (value ?? {}) as Rearranged;
  if ($columns) return transpose($columns);
  if (!$fields) return value;
  const objects: Record<string, unknown>[] = [];
  for (const [name, values] of Object.entries($fields)) {
    values.forEach((each, index) => {
      if (each !== LACKING) (objects[index] ??= {})[name] = restored(each);
    });
  }
  return objects;
}
