import { attempt, CouplingError } from "./errors";

/** Holds a long list's distinct phrases or parts, and is small beside the catalog. */
export const MAX_REMEMBERED = 4096;

/** A pure function that remembers its recent results and refusals. When its memory is full it starts afresh. */
export function remember<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result | CouplingError>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined && !known.has(key)) {
      if (known.size === MAX_REMEMBERED) known.clear();
      known.set(key, (result = attempt(() => compute(key))));
    }
    if (result instanceof CouplingError) throw result;
    return result as Result;
  };
}

/** A pure function of an object, which remembers its result for as long as the object lives. */
export function rememberFor<Key extends object, Result extends object>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (!result) known.set(key, (result = compute(key)));
    return result;
  };
}
