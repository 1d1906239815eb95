import type { Figure, Row } from "../../catalog/table";
import type { Coupling } from "../../model/family";
import type { TemperatureRange } from "../../rules/limits";

function shoreSpellings(hardness: string, scale: string): string[] {
  return [hardness, ...["", "Sh", "Shore"].map((word) => `${hardness} ${word} ${scale}`), `${hardness} Shore`];
}

/** The spiders of CJ and GS, in the order that selection tries them. */
export const SPIDERS = {
  "92A": ["yellow", ...shoreSpellings("92", "A")],
  "98A": ["red", ...["98", "95", "95/98", "98/95"].flatMap((hardness) => shoreSpellings(hardness, "A"))],
  "64D": ["green", ...shoreSpellings("64", "D")],
  "80A": ["blue", ...shoreSpellings("80", "A")],
};
export type SpiderName = keyof typeof SPIDERS;

/** What CJ and GS couplings have in common. */
export interface CurvedJawCoupling extends Coupling, TemperatureRange {
  readonly element: SpiderName;
  readonly size: string;
  readonly ratedTorque: Figure;
  readonly maxTorque: Figure;
}

/** Half of the catalog's tables call size 38/45 just 38. */
function sizeNames(prefix: string, size: string): string[] {
  return [...new Set([size, size.replace("/", "-"), size.replace(/\/.*/, "")])].map((name) => `${prefix} ${name}`);
}

export function curvedJawCoupling(
  family: "cj" | "gs",
  rating: Pick<Row<"size" | "spider" | "ratedTorque" | "maxTorque">, "text" | "figure">,
  spider: Pick<Row<"minTemperature" | "maxTemperature">, "figure">,
): CurvedJawCoupling {
  const [prefix, size, element] = [family.toUpperCase(), rating.text("size"), rating.text("spider") as SpiderName];
  return {
    family,
    designation: `${prefix} ${size} ${element}`,
    names: sizeNames(prefix, size),
    element,
    size,
    ratedTorque: rating.figure("ratedTorque"),
    maxTorque: rating.figure("maxTorque"),
    minTemperature: spider.figure("minTemperature"),
    maxTemperature: spider.figure("maxTemperature"),
  };
}

/** One run of sizes for each spider. */
export function bySpider<Subject extends CurvedJawCoupling>(couplings: readonly Subject[]): Subject[][] {
  return Object.keys(SPIDERS).map((spider) => couplings.filter(({ element }) => element === spider));
}
