import type { Topic } from "../../model/check";
import type { Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { hubPart, type Part } from "../../model/part";
import { sentences } from "../../base/text";
import type { Choice } from "../../model/family";
import { DRIVEN_BORE, DRIVER_BORE } from "../../model/topics";
import { doubtOrRefuse } from "../../rules/refusals";
import { fitShaft } from "../../rules/bores";
import { clampCheck } from "./clamp";
import type { GsCoupling } from "./couplings";
import { hasKeyway, hubName, isClamp, requireHub } from "./hubs";

export function gsParts(coupling: GsCoupling, setting: Setting, choice: Choice): Part[] {
  const { size, element, designation, dimensions, ends } = coupling;
  const hub = requireHub(coupling, choice);
  const name = `GS ${size} ${dimensions.text("material").toLowerCase()} ${hubName(hub)} hub`;
  const end = (bore: Topic, shaft: Shaft | undefined): Part => {
    const note = sentences(
      doubtOrRefuse(designation, fitShaft(bore, shaft, ends[0]).check, setting),
      isClamp(hub) && doubtOrRefuse(designation, clampCheck(bore, 0, coupling, shaft), setting),
      choice.hub === undefined && 'For zero backlash, set hub to "clamp".',
    );
    if (hasKeyway(hub)) return hubPart(name, shaft, setting, undefined, note);
    if (!shaft) return { quantity: 1, name, note: sentences("Specify the bore.", note) };
    return { quantity: 1, name: `${name}, ${describeShaft(shaft)} bore`, note };
  };
  return [
    end(DRIVER_BORE, setting.driverShaft),
    end(DRIVEN_BORE, setting.drivenShaft),
    { quantity: 1, name: `GS ${size} ${element} spider` },
  ];
}
