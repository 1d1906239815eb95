import { invalid } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import { type ColumnChoice, RangeLayout } from "../../reading/tables/headed-range";
import type { CylinderHarmonic } from "../excitation/engine";
import { MAX_HARMONIC_ROWS } from "../train/limits";
import { BY_SPEED, HARMONIC_COLUMNS, HARMONIC_CONCERNS } from "./harmonic-columns";
import { type CylinderSize, HarmonicRow, torquesOf } from "./harmonic-row";
import { atSpeeds, withSpeedsNamed } from "./harmonic-speeds";
import { readPhase } from "./ranges";
import { dataRows } from "./remarks";

const COLUMNS = {
  ...HARMONIC_COLUMNS,
  "Misfire torque": { also: ["Misfire pressure"], kinds: ["torque", "pressure"] },
  "Misfire phase": { kinds: ["angle"] },
} as const;

const LAYOUT = new RangeLayout("harmonics", COLUMNS, MAX_HARMONIC_ROWS, {
  variants: BY_SPEED,
  concerns: HARMONIC_CONCERNS,
});

interface Settings extends CylinderSize {
  readonly columns?: readonly ColumnChoice[] | undefined;
}

/**
 * One cylinder's harmonics. A cylinder that misfires keeps the part from its moving masses, where that is given apart,
 * and has its Misfire torque in place of the rest.
 */
export function readHarmonics(
  range: unknown,
  strokes: number,
  settings: Settings,
  units: UnitSystem,
): CylinderHarmonic[] {
  const table = LAYOUT.read(withSpeedsNamed(range), { choices: settings.columns }).refuseDoubts();
  const rows = atSpeeds<keyof typeof COLUMNS>(table, dataRows(table, COLUMNS, units));
  if (rows.length === 0) throw invalid("harmonics", "has no rows.", "Give one cylinder's Torque for each Order.");
  const pairs = rows.flatMap(({ row: cells, speed }) =>
    table.inRow(cells, () =>
      new HarmonicRow<keyof typeof COLUMNS>(table, cells, units, settings).bySpeed().map((row) => {
        const [firing, torque] = [row.entry(speed), row.torque("Misfire torque")];
        if (!Number.isInteger((firing.order * strokes) / 2))
          throw invalid({
            cause: `a ${strokes}-stroke engine has no Order ${firing.order}.`,
            remedy: `Use multiples of ${2 / strokes}.`,
          });
        const phase = row.column("Misfire phase")
          ? readPhase(row.cell("Misfire phase"), "Misfire phase")
          : firing.phase;
        return { firing, misfiring: { ...firing, torque, phase } };
      }),
    ),
  );
  const [firing = [], misfiring = []] = (["firing", "misfiring"] as const).map((state) =>
    torquesOf(
      pairs.map((pair) => pair[state]),
      rows.some(({ speed }) => speed),
      "harmonics",
    ),
  );
  return firing.map((own, index) => ({ firing: own, misfiring: misfiring[index] ?? own }));
}
