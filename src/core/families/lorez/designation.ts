import { once } from "../../base/once";
import { type LorezCoupling, lorezSeries, ratingName } from "./couplings";

/** Frame; the 2 of a double row where it stands apart; the mounting letters that the catalog names; torque; stiffness. */
const DESIGNATION =
  /^(?:LO ?-?REZ )?(?:MODEL )?(DE|[D-N]) ?-? ?(2(?=[ /A-Z-]))?[ /-]*(SF|HFH?|HH|FF)?[ /-]*([\d.]+) ?\/ ?([\d.]+)$/;

const keyOf = (frame: string, rows: string, [torque, stiffness]: readonly (string | number)[]): string =>
  `${frame} ${rows} ${Number(torque)}/${Number(stiffness)}`;

/** Each rating as corrected and as misprinted; a double row also with its figures doubled unrounded. */
function keysOf({ frame, rows, rating }: LorezCoupling): string[] {
  return [rating.text("rating"), rating.id.slice(frame.length + 1)].flatMap((name) => {
    const unrounded = name.split("/").map((half) => Number(half) * Number(rows));
    return [keyOf(frame, rows, ratingName(name, rows).split("/")), keyOf(frame, rows, unrounded)];
  });
}

const couplingsByKey = once(
  (): ReadonlyMap<string, LorezCoupling> =>
    new Map(lorezSeries().flatMap((series) => series.flatMap((each) => keysOf(each).map((key) => [key, each])))),
);

/** Reads E/SF 27.2/0.440, E27.2/.44, L2/HF 840/8.38 and the like. */
export function parseLorez(text: string): LorezCoupling | undefined {
  const plain = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\u2044\u2215]/g, "/")
    .replace(/[_\u2010-\u2015\u2212]/g, "-")
    .replace(/(^|[^\d.,])([1-9]),(?=\d{3} ?\/)/, "$1$2")
    .replace(/,/g, ".")
    .replace(/\s+/g, " ")
    .trim();
  const [, frame = "", double, arrangement, torque = "", stiffness = ""] = DESIGNATION.exec(plain) ?? [];
  const find = (rows: string, figure: string): LorezCoupling | undefined =>
    couplingsByKey().get(keyOf(frame, rows, [figure, stiffness]));
  // Without a space, the 2 of a double row runs into its torque.
  const runsOn = plain.includes(`${frame}${torque}`) && torque.startsWith("2");
  const coupling = double
    ? find("2", torque)
    : (find("1", torque) ?? (runsOn ? find("2", torque.slice(1)) : undefined));
  return coupling && arrangement ? { ...coupling, arrangement } : coupling;
}
