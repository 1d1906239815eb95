/** Builds a value on first use, so that loading the add-in indexes no table. */
export function once<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}
