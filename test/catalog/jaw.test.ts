import { ratings, serviceFactors, spiders } from "../../src/core/families/jaw/tables";
import { agree, audit, below, differ, eachRow, grows } from "./audit";

const series = (row) => (row.id.startsWith("L") ? "L" : row.id[0]);
// What each driver adds to the standard motor's factor throughout Chart 1; the engine columns are rounded.
const DRIVER_STEPS = { highTorqueMotor: 0.25, turbine: 0, oneCylinder: 0.7, twoCylinders: 0.3 };

audit("jaw", [
  ...Object.entries(DRIVER_STEPS).map(([driver, step]) =>
    eachRow(
      serviceFactors,
      ["motor", driver],
      "breaks the pattern",
      ([motor, other]) => Math.abs(other - motor - step) < 0.051,
    ),
  ),
  agree(ratings, "maxBoreInch", "maxBoreMetric", 0.03),
  eachRow(
    ratings,
    ["nbr", "urethane"],
    "urethane is not 1.5 × NBR",
    ([nbr, urethane]) => !differ(1.5 * nbr, urethane, 0.015),
  ),
  eachRow(ratings, ["hytrel", "bronze"], "bronze is not rated as Hytrel", ([hytrel, bronze]) => hytrel === bronze),
  below(ratings, "nbr", "hytrel"),
  ...["nbr", "urethane", "hytrel", "bronze", "maxBoreInch"].map((column) => grows(ratings, column, series)),
  below(spiders, "minTemperature", "maxTemperature"),
]);
