import { readSetting } from "../../../src/core/model/duty";
import { readCoupling } from "../../../src/core/selection/designations";
import { familyById } from "../../../src/core/families/registry";
import { readCouplingChoice } from "../../../src/core/selection/choice";

export function parts(text, driverShaft?, drivenShaft?, ...options) {
  const setting = readSetting({ driverShaft, drivenShaft, options });
  const coupling = readCoupling(text);
  const family = familyById(coupling.family);
  return family.parts(coupling, setting, readCouplingChoice(family, coupling, setting.options));
}
