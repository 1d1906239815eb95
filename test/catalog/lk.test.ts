import { dimensions, performance, universalElements } from "../../src/core/families/lk/tables";
import { MILLIMETER } from "../../src/core/base/units";
import { audit, below, eachRow, grows } from "./audit";
import { against, fitsFlywheel, pairs, sizeOf } from "./cross-table";

const stiffnesses = ["stiffness25", "stiffness50", "stiffness75", "stiffness100"];

audit("lk", [
  ...["nominalTorque", "maxTorque", ...stiffnesses].flatMap((column) => [
    grows(performance, column),
    // LK150D is two LK150 elements in parallel.
    against(
      [performance, column],
      [performance, column],
      (row) => (row.id === "LK150D" ? "LK150" : ""),
      (double, single) => double === 2 * single,
    ),
  ]),
  grows(performance, "maxSpeed", undefined, -1),
  ...[...pairs(stiffnesses), ["nominalTorque", "maxTorque"]].map(([low, high]) => below(performance, low, high)),
  against([dimensions, "nominalTorque"], [performance, "nominalTorque"], sizeOf),
  ...pairs(["minBore", "maxBore", "hubDiameter"]).map(([low, high]) => below(dimensions, low, high)),
  eachRow(dimensions, ["hubLength", "overallLength"], "the hub is longer than the whole", ([hub, all]) => hub <= all),
  ...fitsFlywheel(dimensions, "outsideDiameter"),
  below(universalElements, "boltCircle", "outsideDiameter"),
  eachRow(
    universalElements,
    ["e", "f", "g", "h"],
    "E is not F + G + H",
    ([e, f, g, h]) => Math.abs(e - f - g - h) < 0.15 * MILLIMETER,
  ),
  eachRow(
    universalElements,
    ["pilot", "boltCircle", "outsideDiameter"],
    "the name gives neither pilot nor outside diameter",
    (_, row) => ["pilot", "outsideDiameter"].some((column) => row.cell(column) === Number(row.id.split("-").pop())),
  ),
]);
