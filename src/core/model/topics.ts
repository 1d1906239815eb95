import type { Option } from "../reading/quantities/options";
import type { Topic } from "./check";
import { type ConditionName, OPTIONS } from "./options";

// What the checks that several families make are about. A family declares its other topics itself.

/** The check of a stated condition has the option's name as its id. */
export function topicOf(condition: ConditionName): Topic {
  const { label, checkName = label, kind }: Option = OPTIONS[condition];
  return { id: condition, name: checkName, kind };
}

export const SERVICE_FACTOR: Topic = { id: "serviceFactor", name: "Service factor" };
export const TORQUE: Topic = { id: "torque", name: "Torque", kind: "torque" };
export const SPEED: Topic = { id: "speed", name: "Speed", kind: "speed" };
export const DRIVER_BORE: Topic = { id: "driverBore", name: "Driver bore", kind: "length" };
export const DRIVEN_BORE: Topic = { id: "drivenBore", name: "Driven bore", kind: "length" };
export const MOUNTING: Topic = { id: "mounting", name: "Mounting" };
export const CRITICAL_SPEED: Topic = { id: "criticalSpeed", name: "Critical speed", kind: "speed" };
export const POWER_LOSS: Topic = { id: "powerLoss", name: "Power loss", kind: "power" };
/** Asks for a torsional analysis. TVA.SELECT and TVA.CHECK replace it with their own. */
export const TORSIONAL_VIBRATION: Topic = { id: "torsionalVibration", name: "Torsional vibration" };

export const FLYWHEEL = topicOf("flywheel");
export const TEMPERATURE = topicOf("temperature");
export const TEMPERATURE_FACTOR = topicOf("temperatureFactor");
export const VIBRATORY_TORQUE = topicOf("vibratoryTorque");
export const CHEMICAL = topicOf("chemical");
export const STIFFNESS = topicOf("stiffness");
export const ANGULAR = topicOf("angular");
export const PARALLEL = topicOf("parallel");
export const AXIAL = topicOf("axial");
export const GAP = topicOf("gap");
