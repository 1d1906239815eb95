/** The user's own table of any maker's couplings, as one more family. */
import type { Capacity } from "../../model/capacity";
import { capacityOf } from "../../rules/capacity";
import { attempt, CouplingError, invalid } from "../../base/errors";
import { groupBy } from "../../base/lists";
import { eitherOf } from "../../base/text";
import type { UnitSystem } from "../../base/units";
import type { Property } from "../../catalog/table";
import { readFamily } from "../../model/catalog";
import type { Duty, Setting } from "../../model/duty";
import type { Family, Procedure } from "../../model/family";
import { type CouplingPart, makePart } from "../../model/part";
import { describeShaft } from "../../model/shaft";
import { nameKey } from "../../reading/quantities/cells";
import { fitShafts } from "../../rules/bores";
import { buildDataSheet, property, textProperty } from "../../rules/data-sheet";
import { doubtOrRefuse } from "../../rules/refusals";
import { readCouplings, shortElement } from "./couplings";
import type { OwnCoupling } from "./figures";
import { FOOTNOTES, type Measure, MEASURES } from "./headings";
import { ownDynamics, ownFactor, ownProcedure, RATING_TABLE } from "./procedure";
import type { OwnTable } from "./table";

const MOST_NAMED = 40;
const MOST_DOUBTS = 3;

function ownDataSheet(coupling: OwnCoupling, { units }: Setting, remarks: Record<string, string>): Property[] {
  const { figures, end, source, maker, itemNumber } = coupling;
  const shafts = units === "US" ? "inch" : "metric";
  const standard = {
    ratedTorque: figures["Rated torque"],
    maxTorque: figures["Max torque"],
    maxSpeed: figures["Max speed"],
    maxBore: end[0].maxBore[shafts],
    minBore: end[0].minBore?.[shafts] ?? figures["Min bore"],
    stiffness: figures.Stiffness,
    outsideDiameter: figures["Outside diameter"],
    overallLength: figures.Length,
    weight: figures.Weight,
    inertia: figures.Inertia,
  };
  const others = (Object.keys(MEASURES) as Measure[])
    .filter((name) => !/100|^Length/.test(name))
    .map((name) => property(/^(Ang|Par|Ax)/.test(name) ? `${name} misalignment` : name, figures[name], MEASURES[name]));
  const texts = Object.entries({ Maker: maker, "Item number": itemNumber, ...remarks }).flatMap(([name, text]) =>
    text ? textProperty(name, text, source) : [],
  );
  return buildDataSheet(source, standard, [...others, ...texts]);
}

/** The table lists whole couplings, so one line orders it, with both bores. */
function ownParts({ designation, itemNumber, end }: OwnCoupling, setting: Setting): CouplingPart[] {
  const doubts = new Set(fitShafts(setting, end).map(({ check }) => doubtOrRefuse(designation, check, setting)));
  const shafts = [setting.driverShaft ?? [], setting.drivenShaft ?? []].flat().sort((a, b) => a.diameter - b.diameter);
  const note = [shafts.length < 2 ? "Specify the bores and keyways." : "Specify the keyways.", ...doubts]
    .join(" ")
    .trim();
  const details = shafts.length > 0 ? [`${shafts.map(describeShaft).join(" and ")} bore`] : [];
  return [makePart("coupling", designation, "coupling", { itemNumber, note, details })];
}

const ownCapacity = ({ figures, end }: OwnCoupling): Capacity =>
  capacityOf({
    torque: figures["Rated torque"],
    speed: figures["Max speed"],
    hubs: end,
    angular: figures.Angular,
    parallel: figures.Parallel,
  });

/** `bundled` lend their service factors. */
export function ownFamily(table: OwnTable, units: UnitSystem, bundled: readonly Family[]): Family<OwnCoupling, "own"> {
  const { couplings, passed, doubts } = readCouplings(table, units);
  const byRating = [...couplings].sort((a, b) => a.ratedTorque - b.ratedTorque);
  const byElement = groupBy(byRating, ({ element }) => element);
  const elements = [...new Set(couplings.flatMap(({ element }) => element ?? []))];
  const lenders = bundled.filter(({ tables }) => "serviceFactors" in tables);
  const named = new Map(
    [...groupBy(couplings, ({ factors }) => factors)].map(([text, [{ place }]]) => {
      const family = attempt(() => readFamily(text, { families: bundled }));
      if (!(family instanceof CouplingError)) return [text, family];
      throw invalid("catalog", `${place}: Factors ${family.cause}`, `Use ${eitherOf(lenders.map(({ id }) => id))}.`);
    }),
  );
  const factorFor = (
    text: string | undefined,
    ...duty: Parameters<Family["serviceFactor"]>
  ): ReturnType<typeof ownFactor> => {
    const family = named.get(text);
    return ownFactor(...duty, family ? [family] : lenders, family !== undefined);
  };
  const first = couplings[0] as OwnCoupling;
  const shownDoubts = doubts.slice(0, MOST_DOUBTS);
  const procedure = (duty: Duty): Procedure<OwnCoupling> =>
    ownProcedure(duty, first, (text) => factorFor(text, duty.application, duty), shownDoubts);
  const more = passed.length > MOST_NAMED ? ` and ${passed.length - MOST_NAMED} more` : "";
  return {
    id: "own",
    names: ["catalog"],
    title: "Own catalog",
    catalog: RATING_TABLE,
    tables: {},
    rank: () => 0,
    choices: { element: Object.fromEntries(elements.map((element) => [element, [shortElement(element)]])) },
    couplings: () => couplings,
    parse(text) {
      const bare = text.replace(FOOTNOTES, "");
      return bare === text ? undefined : couplings.find(({ designation }) => nameKey(designation) === nameKey(bare));
    },
    series(duty, { element }) {
      if (element) return [byElement.get(element) ?? []];
      return duty.options.stiffness ? [byRating] : [...byElement.values()];
    },
    serviceFactor: (application, setting) => factorFor(first.factors, application, setting),
    precedence: ({ ratedTorque }) => ratedTorque,
    procedure,
    // Sizes that take their factors from different tables are not held to one torque.
    ...(named.size === 1 && { capacity: ownCapacity }),
    dataSheet: (coupling, setting) =>
      ownDataSheet(coupling, setting, {
        Doubts: [...coupling.doubts, ...shownDoubts].join(" "),
        "Passed over": passed.slice(0, MOST_NAMED).join(", ") + more,
      }),
    parts: ownParts,
    dynamics: ownDynamics,
  };
}
