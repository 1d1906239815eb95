export {
  type Assessment,
  type Candidate,
  type Check,
  checkCoupling,
  listCandidates,
  selectCoupling,
  type Shortlist,
} from "./api/selection";
export { dataSheet, listCouplings, type Property } from "./api/couplings";
export { callFunction } from "./api/functions";
export type { Duty, OptionName, Quantity, Setting } from "./api/input";
export { CATALOG_VERSION } from "./core/catalog/version";
export type { FamilyId } from "./core/families/registry";
export { CouplingError, type ErrorKind } from "./core/base/errors";
export type { UnitSystem } from "./core/base/units";
export type { Verdict } from "./core/model/check";
