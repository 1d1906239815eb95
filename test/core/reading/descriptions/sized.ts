import { call } from "../../../support/call";

/** The row that a schedule gives for one description, by its headings. */
export function scheduled(description, ...options) {
  const list = [
    ["Tag", "Power", "Speed", "Application"],
    ["M-1", 15, 1470, description],
  ];
  const [header, row] = call("COUPLING.SCHEDULE", list, "SI", options);
  return Object.fromEntries(header.map((heading, index) => [heading, row[index]]));
}

/** The Service factor check of the coupling that a formula selects. */
export function factorCheck(description, ...options) {
  const duty = [15, 1470, description, null, null, "SI", options];
  const rows = call("COUPLING.CHECK", call("COUPLING.SELECT", ...duty), ...duty);
  const [, factor, , , verdict, note] = rows.find(([name]) => name === "Service factor");
  return { factor, verdict, note };
}
