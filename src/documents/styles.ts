import type { Verdict } from "../core/model/check";
import type { Colors, Style } from "./model";

const RED = { color: "#B10E1C", fill: "#FDE7E9" };

export const VERDICT_COLORS: Readonly<Record<Verdict | "error", Colors>> = {
  pass: { color: "#0E700E", fill: "#E6F4E6" },
  verify: { color: "#8A3707", fill: "#FFF4CE" },
  fail: RED,
  error: RED,
};

export const STYLES = {
  title: { bold: true, fontSize: 16, color: "#0C5F32" },
  section: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  header: { bold: true, fill: "#E7F2EC" },
  /** A row of a table. */
  row: { wrap: true, rule: "#D1D1D1" },
  note: { color: "#616161" },
  /** A cell that the user may change. */
  input: { color: "#1F3FA8", fill: "#FFF9E5" },
  verdict: { bold: true, align: "Center", highlights: VERDICT_COLORS },
} as const satisfies Record<string, Style>;
