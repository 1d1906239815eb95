import type { Topic } from "../../model/check";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { boredFor, type CouplingPart, makePart, withBore } from "../../model/part";
import { sentences } from "../../base/text";
import type { Choice } from "../../model/family";
import { DRIVEN_BORE, DRIVER_BORE } from "../../model/topics";
import { doubtOrRefuse, refuseFailures } from "../../rules/refusals";
import { fitShaft } from "../../rules/bores";
import { noFlangeCheck } from "../../rules/mounting";
import { clampCheck } from "./clamp";
import type { GsCoupling } from "./couplings";
import { hasKeyway, hubName, isClamp, requireHub } from "./hubs";
import { spacingChecks } from "./mounting";

export function gsParts(coupling: GsCoupling, setting: Setting, choice: Choice): CouplingPart[] {
  const { size, element, designation, dimensions, ends } = coupling;
  const hub = requireHub(coupling, choice);
  refuseFailures(
    designation,
    [noFlangeCheck(setting, hub.table.source), ...spacingChecks(coupling, setting.options)],
    setting,
  );
  const title = `${dimensions.text("material").toLowerCase()} ${hubName(hub)} hub`;
  const end = (bore: Topic, shaft: Shaft | undefined): CouplingPart => {
    const note = sentences(
      doubtOrRefuse(designation, fitShaft(bore, shaft, ends[0]).check, setting),
      isClamp(hub) && doubtOrRefuse(designation, clampCheck(bore, 0, coupling, shaft), setting),
      choice.hub === undefined && 'For zero backlash, set hub to "clamp".',
    );
    const part = makePart("hub", `GS ${size}`, title, { note });
    if (hasKeyway(hub)) return boredFor(part, shaft, setting);
    return shaft ? withBore(part, shaft) : { ...part, note: sentences("Specify the bore.", note) };
  };
  return [
    end(DRIVER_BORE, setting.driverShaft),
    end(DRIVEN_BORE, setting.drivenShaft),
    makePart("element", `GS ${size}`, `${element} spider`),
  ];
}
