export {
  type AnyFamily,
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
export type { Duty, OptionName, Quantity, Rows, Setting } from "./api/input";
export {
  type Drive,
  type Price,
  type Quotation,
  type QuoteLine,
  quoteSchedule,
  type ScheduleLine,
  type ScheduleOptions,
  sizeSchedule,
} from "./api/lists";
export {
  checkInTrain,
  type Excitation,
  type Mode,
  naturalModes,
  type RunningTrain,
  selectForTrain,
  type ShaftTorques,
  type Station,
  vibratoryTorques,
} from "./api/trains";
export type { Measure, TypedDuty, TypedOptions } from "./api/typed";
export { CATALOG_VERSION } from "./core/catalog/version";
export type { FamilyId } from "./core/families/registry";
export { CouplingError, type ErrorKind } from "./core/base/errors";
export type { UnitSystem } from "./core/base/units";
export type { Verdict } from "./core/model/check";
