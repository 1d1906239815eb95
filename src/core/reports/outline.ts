import type { Catalog } from "../model/catalog";
import type { Setting } from "../model/duty";
import type { Coupling } from "../model/family";
import type { Shaft } from "../model/shaft";
import type { Section, ShapeOf } from "../model/shape";
import { NOT_IN_CATALOG, STANDARD_PROPERTIES } from "../rules/data-sheet";
import { identify } from "../selection/choice";

/** A section, and how far from the driver's end it begins. */
export interface Placed extends Section {
  readonly start: number;
}

/** A coupling seen from the side, with the driver on the left. */
export interface Outline {
  readonly diameter: number;
  readonly length: number;
  readonly sections: readonly Placed[];
  /** The driver's and the driven machine's, with how far each reaches into the coupling. */
  readonly shafts: readonly [End, End];
  readonly note: string;
}

interface End {
  readonly shaft: Shaft | undefined;
  readonly depth: number;
}

const ENVELOPE_ONLY = "The catalog's figures are too few to draw its parts.";

/** Where there is no hub to show, a shaft stops at the coupling's end. */
function endOf(sections: readonly Section[] | undefined, given: Shaft | undefined): End {
  const hub = sections?.find(({ part }) => part === "hub");
  return { shaft: sections ? hub?.shaft : given, depth: hub?.length ?? 0 };
}

/** The outline from the catalog's figures alone, or else a sentence on which of them are missing. */
export function outlineOf(coupling: Coupling, setting: Setting, catalog: Catalog, shapeOf: ShapeOf): Outline | string {
  const { family, choice } = identify(coupling, setting.options, catalog);
  const sheet = family.dataSheet(coupling, setting, choice);
  const shape = shapeOf(coupling, setting, choice);
  const { outsideDiameter, overallLength } = STANDARD_PROPERTIES;
  const [across, along] = [outsideDiameter, overallLength].map(({ name }) => sheet.find((each) => each.name === name));
  const [diameter, length] = [shape?.diameter ?? across?.value, shape?.length ?? along?.value];
  if (typeof diameter !== "number" || typeof length !== "number") {
    const missing = [diameter === undefined && across, length === undefined && along].filter((each) => !!each);
    const reasons = new Set(missing.map(({ note }) => String(note)).filter((note) => note !== NOT_IN_CATALOG));
    const names = missing.map(({ name }) => name.toLowerCase()).join(" or ");
    return [`No outline: the catalog gives no ${names}.`, ...reasons].join(" ");
  }
  const { driverEnd, drivenEnd, middle = [], note = "" } = shape ?? {};
  return {
    diameter,
    length,
    sections: [
      ...(driverEnd ?? []).map((section) => ({ ...section, start: section.inset ?? 0 })),
      ...(drivenEnd ?? []).map((section) => ({ ...section, start: length - section.length - (section.inset ?? 0) })),
      ...middle.map((section) => ({ ...section, start: (length - section.length) / 2 })),
    ],
    shafts: [endOf(driverEnd, setting.driverShaft), endOf(drivenEnd, setting.drivenShaft)],
    note: shape ? note : ENVELOPE_ONLY,
  };
}
