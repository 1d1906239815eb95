import { attempt, CouplingError } from "../../base/errors";
import { least } from "../../base/lists";
import { remember } from "../../base/remember";
import type { Figure } from "../../catalog/table";
import type { Application } from "../../model/application";
import { type Check, joinNotes, type Rule, type Topic, toVerify, withDoubt } from "../../model/check";
import type { Duty, Setting } from "../../model/duty";
import { type Factor, termsOf } from "../../model/factor";
import type { Dynamics, Family, Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { scaled } from "../../rules/figures";
import { ceilingRules, limitRules, speedRule, temperatureRule, torqueRule } from "../../rules/limits";
import { NoServiceFactor, UnsuitableTemperatureFactor } from "../../rules/refusals";
import { givenFactor } from "../../rules/service-factor";
import { loadRules } from "../../rules/torsional-loads";
import { criticalSpeedRule, reciprocatingRule, stiffnessRules } from "../../rules/vibration";
import type { OwnCoupling } from "./figures";
import type { Measure } from "./headings";

export const RATING_TABLE = "Rating table";

const TABLE: Topic = { id: "table", name: "Catalog table" };
const JUDGES = [...COMMON_CONDITIONS, ...SPRING_CONDITIONS, "temperature", "temperatureFactor"] as const;
/** DIN 740-2 rates vibratory torque up to this frequency, in Hz, and divides it by √(f / 10) above. */
const RATED_FREQUENCY = 10;
const BORROWED =
  "It is the largest of the bundled catalogs' factors. Check it against the maker's, or add a Factors column.";

/** The largest of the factors of `lenders`. `isNamed` where the table itself names the one lender. */
function borrowedFactor(
  application: Application,
  setting: Setting,
  lenders: readonly Family[],
  isNamed: boolean,
): Factor {
  if (typeof application === "number") return givenFactor(application);
  const { starts, shock, temperature, temperatureFactor } = setting.options;
  const options = { starts, shock, temperature: temperatureFactor ? undefined : temperature };
  const factors = lenders.flatMap((family) => {
    const factor = attempt(() => family.serviceFactor(application, { ...setting, options }));
    if (!(factor instanceof CouplingError)) return factor;
    if (isNamed || factor.kind === "invalid") throw factor;
    return [];
  });
  const largest = least(factors, ({ value }) => -value);
  if (largest) return isNamed ? largest : { ...largest, doubt: BORROWED };
  const cause = `: no bundled table has a factor for "${application.phrase}".`;
  throw new NoServiceFactor({ argument: "application", cause, remedy: "Give the maker's service factor as a number." });
}

export function ownFactor(
  application: Application,
  setting: Setting,
  lenders: readonly Family[],
  isNamed: boolean,
): Factor {
  const factor = borrowedFactor(application, setting, lenders, isNamed);
  const { temperatureFactor: value = 1 } = setting.options;
  if (value < 1) throw new UnsuitableTemperatureFactor("is below 1.", "Give the factor that multiplies the load.");
  if (value === 1) return factor;
  const terms = [...termsOf(factor), { name: "St", value, source: "Input", note: "" }];
  const note = joinNotes(factor.note, `Times the temperature factor ${value}.`);
  return { ...factor, value: factor.value * value, terms, note };
}

export function ownDynamics({ figures, stiffness }: OwnCoupling, { options }: Setting): Dynamics {
  const derated = (name: Measure): Figure =>
    scaled(figures[name], 1 / (options.temperatureFactor ?? 1), "Divided by the temperature factor.");
  const { value: inertia } = figures.Inertia;
  return {
    stiffness,
    tolerance: 0,
    relativeDamping: figures["Relative damping"].value,
    inertia: inertia
      ? { driver: inertia / 2, driven: inertia / 2, note: "Half of the table's on each side." }
      : undefined,
    vibratoryLimit: (frequency) =>
      scaled(
        derated("Vibratory torque"),
        Math.min(1, Math.sqrt(RATED_FREQUENCY / frequency)),
        "Divided by √(f / 10 Hz).",
      ),
    peakLimit: derated("Max torque"),
    powerLossLimit: figures["Power loss"].value ? figures["Power loss"] : undefined,
  };
}

const figure =
  (name: Measure) =>
  ({ figures }: OwnCoupling): Figure =>
    figures[name];

/** Room temperature needs no limit from the table, but frost does. */
function ownTemperatureRule(duty: Duty): Rule<OwnCoupling> {
  const { temperature } = duty.options;
  const rule = temperatureRule<OwnCoupling>(duty, ({ figures }) => ({
    minTemperature: figures["Min temperature"],
    maxTemperature: figures["Max temperature"],
  }));
  return (coupling): Check | undefined => {
    const { "Min temperature": lowest, "Max temperature": highest } = coupling.figures;
    if (temperature === undefined) return highest.value === undefined ? undefined : rule(coupling);
    return temperature < 0 && lowest.value === undefined
      ? withDoubt(rule(coupling), lowest.note, "unjudged")
      : rule(coupling);
  };
}

/** `factorFor` takes the text of a Factors cell. `doubts` are about the whole table. */
export function ownProcedure(
  duty: Duty,
  first: OwnCoupling,
  factorFor: (factors: string | undefined) => Factor,
  doubts: readonly string[],
): Procedure<OwnCoupling> {
  const known = remember(factorFor);
  const factorOf = ({ factors }: OwnCoupling): Factor => known(factors);
  const dynamicsOf = (coupling: OwnCoupling): Dynamics => ownDynamics(coupling, duty);
  const stiffnessOf = ({ stiffness }: OwnCoupling): Figure => stiffness(duty.torque);
  const rules: Rule<OwnCoupling>[] = [
    (coupling) => torqueRule(duty.torque * factorOf(coupling).value, figure("Rated torque"))(coupling),
    speedRule(duty, figure("Max speed")),
    boresRule(duty, ({ end }) => [end]),
    ...loadRules(duty, dynamicsOf),
    ownTemperatureRule(duty),
    ...limitRules(duty, { angular: figure("Angular"), parallel: figure("Parallel"), axial: figure("Axial") }),
    ...ceilingRules(duty, { maxDiameter: figure("Outside diameter"), maxLength: figure("Length") }),
    ...stiffnessRules(duty, stiffnessOf),
    criticalSpeedRule(duty, dynamicsOf),
    reciprocatingRule(duty, RATING_TABLE),
    (coupling) => {
      const note = [...coupling.doubts, ...doubts].join(" ");
      return note ? toVerify(TABLE, note, coupling.source, "assumption") : undefined;
    },
  ];
  const factor = factorOf(first);
  return { factor, factorOf, requiredTorque: duty.torque * factor.value, rules, judges: JUDGES, stiffnessOf };
}
