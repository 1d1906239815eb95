import { BUNDLED } from "../../../src/core/families/registry";
import { readSetting } from "../../../src/core/model/duty";
import { identify } from "../../../src/core/selection/choice";
import { couplingNamed } from "../../support/couplings";

export function parts(text, driverShaft?, drivenShaft?, ...options) {
  const setting = readSetting({ driverShaft, drivenShaft, options });
  const coupling = couplingNamed(text);
  const { family, choice } = identify(coupling, setting.options, BUNDLED);
  return family.parts(coupling, setting, choice);
}
