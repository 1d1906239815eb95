const TOLERANCE = 1e-9;

const isOptional = (label) => label.startsWith("[");

function signatureBreaks(recorded, current) {
  const changed = recorded.filter((label, at) => current[at] !== label && current[at] !== `[${label}]`);
  const added = current.slice(recorded.length).filter((label) => !isOptional(label));
  return [
    ...changed.map((label) => `${label} moved, changed or is gone`),
    ...added.map((label) => `${label} is new, and required`),
  ];
}

/** A wider spill can run into its neighbors. */
function columnBreaks(recorded = [], current = []) {
  const changed = recorded.flatMap((heading, at) =>
    current[at] === heading ? [] : `column ${at + 1} was "${heading}"`,
  );
  return [...changed, ...current.slice(recorded.length).map((heading) => `the column "${heading}" widens it`)];
}

function nameBreaks(recorded, current) {
  const names = new Set(current);
  return recorded.filter((name) => !names.has(name)).map((name) => `"${name}" is gone`);
}

/** A null stands for wording. */
function isSameFact(recorded, current) {
  if (typeof recorded !== "number" || typeof current !== "number") return recorded === null || recorded === current;
  return Math.abs(current - recorded) <= TOLERANCE * Math.max(Math.abs(recorded), 1e-3);
}

/** The recorded rows must keep their order, though a table may gain others. A single value must stay one. */
function resultBreaks(recorded, current) {
  if (recorded.error || current.error) {
    return recorded.error === current.error
      ? []
      : [`was ${recorded.error ?? "no error"}, is ${current.error ?? "no error"}`];
  }
  const isSingle = ({ header, rows }) => !header && rows.flat().length === 1;
  if (isSingle(recorded) && !isSingle(current)) return ["was one value, is a table"];
  let next = 0;
  const lost = recorded.rows.filter((row) => {
    const found = current.rows.findIndex(
      (other, at) => at >= next && row.every((cell, column) => isSameFact(cell, other[column])),
    );
    next = Math.max(next, found + 1);
    return found < 0;
  });
  return [
    ...columnBreaks(recorded.header, current.header),
    ...lost.map((row) => `no longer gives ${JSON.stringify(row)}`),
  ];
}

const RULES = { signatures: signatureBreaks, columns: columnBreaks, names: nameBreaks, results: resultBreaks };

/** Each way in which `current` would break a workbook or a program that relies on `record`. */
function findBreaks(record, current) {
  return Object.entries(record).flatMap(([section, entries]) =>
    Object.entries(entries).flatMap(([key, recorded]) => {
      const now = current[section][key];
      return (now ? RULES[section](recorded, now) : ["is gone"]).map((problem) => `${key}: ${problem}`);
    }),
  );
}

module.exports = { findBreaks };
