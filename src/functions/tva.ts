import {
  analysisCheckTable,
  criticalTable,
  energyBalanceTable,
  engineExcitation,
  frequencyColumn,
  historyTable,
  holzerTable,
  modeShapeTable,
  motorStartTable,
  orderColumn,
  phaseTable,
  responseTable,
  shortCircuitTable,
  survivorTable,
  transientTable,
} from "../core/reports/torsional";
import { diskInertia, shaftStiffness } from "../core/torsional/input/geometry";

/**
 * Gives a drive train's undamped natural frequencies in Hz, ascending, without the rigid-body mode.
 * @customfunction TVA.FREQUENCIES TVA.FREQUENCIES
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "modes", 3.
 * @example =TVA.FREQUENCIES({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000}) → 25.99
 */
export function tvaFrequencies(model: any[][], units?: any, options?: any[][][]): any[][] {
  return frequencyColumn({ model, units, options });
}

/**
 * Gives each station's amplitude in each mode, scaled so that the largest is 1.
 * @customfunction TVA.MODESHAPES TVA.MODESHAPES
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "modes", 3.
 * @example =TVA.MODESHAPES({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000}) → a table with Mode 1
 */
export function tvaModeShapes(model: any[][], units?: any, options?: any[][][]): any[][] {
  return modeShapeTable({ model, units, options });
}

/**
 * Gives the Holzer table at a frequency. The last total torque is the residual, which is 0 at a natural frequency.
 * @customfunction TVA.HOLZER TVA.HOLZER
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param frequency The trial frequency in Hz.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "coupling", "LF30".
 * @example =TVA.HOLZER({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000},20) → a table with pump
 */
export function tvaHolzer(model: any[][], frequency: any, units?: any, options?: any[][][]): any[][] {
  return holzerTable({ model, frequency, units, options });
}

/**
 * Lists the speed at which each order meets each mode, with its margin to the running range.
 * @customfunction TVA.CRITICALS TVA.CRITICALS
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param orders Cycles per revolution of the first station: one number or a range.
 * @param minSpeed The lowest steady speed of the first station, in rpm; 0 for a range from rest.
 * @param maxSpeed The highest speed of the first station, in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "modes", 3.
 * @example =TVA.CRITICALS({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000},{1,2},1400,1800) → a table with inside
 */
export function tvaCriticals(
  model: any[][],
  orders: any[][],
  minSpeed: any,
  maxSpeed: any,
  units?: any,
  options?: any[][][],
): any[][] {
  return criticalTable({ model, orders, minSpeed, maxSpeed, units, options });
}

/**
 * Gives the steady vibratory torque in each shaft at each speed. Orders add as amplitudes unless the options say otherwise.
 * @customfunction TVA.RESPONSE TVA.RESPONSE
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param excitation A range with a header row: Station, Order, Torque, and optionally Phase, Exponent and At speed.
 * @param speeds Speeds of the first station in rpm: one number or a range.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "order", 3 or "combine", "synthesis".
 * @example =TVA.RESPONSE({"Name","Inertia","Stiffness","Damping";"motor",1.8,0,0;"pump",0.6,12000,"DM 10"},{"Station","Order","Torque";"pump",1,40},{1000;1500}) → a table with pump
 */
export function tvaResponse(
  model: any[][],
  excitation: any[][],
  speeds: any[][],
  units?: any,
  options?: any[][][],
): any[][] {
  return responseTable({ model, excitation, speeds, units, options });
}

/**
 * Gives the resonant torque in each shaft at every critical speed by energy balance, as a cross-check on TVA.RESPONSE.
 * @customfunction TVA.ENERGYBALANCE TVA.ENERGYBALANCE
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param excitation A range with a header row: Station, Order, Torque, and optionally Phase, Exponent and At speed.
 * @param maxSpeed The highest speed of the first station, in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "modes", 1.
 * @example =TVA.ENERGYBALANCE({"Name","Inertia","Stiffness","Damping";"motor",1.8,0,0;"pump",0.6,12000,"DM 10"},{"Station","Order","Torque";"pump",1,40},1800) → a table with pump
 */
export function tvaEnergyBalance(
  model: any[][],
  excitation: any[][],
  maxSpeed: any,
  units?: any,
  options?: any[][][],
): any[][] {
  return energyBalanceTable({ model, excitation, maxSpeed, units, options });
}

/**
 * Tries every coupling that has a stiffness in the place marked ?, and ranks those whose mean, vibratory and resonance-passage torque, power loss and speed hold.
 * @customfunction TVA.SELECT TVA.SELECT
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param excitation A range with a header row: Station, Order, Torque, and optionally Phase, Exponent and At speed.
 * @param power The power through the coupling at maxSpeed (or at the option ratedSpeed), or the first station's torque written with its unit.
 * @param minSpeed The lowest steady speed of the first station, in rpm; 0 for a range from rest.
 * @param maxSpeed The highest speed of the first station, in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "ratedSpeed", 1500 or "family", "lm". "transient" with a range of loads adds a start or a fault.
 * @example =TVA.SELECT({"Name","Inertia","Stiffness";"engine",2,0;"generator",3,"?"},{"Station","Order","Torque";"engine",3,400},80,900,1500) → a table with LF140 HTR60
 */
export function tvaSelect(
  model: any[][],
  excitation: any[][],
  power: any,
  minSpeed: any,
  maxSpeed: any,
  units?: any,
  options?: any[][][],
): any[][] {
  return survivorTable({ model, excitation, power, minSpeed, maxSpeed, units, options });
}

/**
 * Lists every check of one coupling in the place marked ?, as TVA.SELECT makes them.
 * @customfunction TVA.CHECK TVA.CHECK
 * @param coupling A designation, such as "LM800 NR60".
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param excitation A range with a header row: Station, Order, Torque, and optionally Phase, Exponent and At speed.
 * @param power The power through the coupling at maxSpeed (or at the option ratedSpeed), or the first station's torque written with its unit.
 * @param minSpeed The lowest steady speed of the first station, in rpm; 0 for a range from rest.
 * @param maxSpeed The highest speed of the first station, in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "ratedSpeed", 1500. "transient" with a range of loads adds a start or a fault.
 * @example =TVA.CHECK("LF140 HTR60",{"Name","Inertia","Stiffness";"engine",2,0;"generator",3,"?"},{"Station","Order","Torque";"engine",3,400},80,900,1500) → a table with Resonance passage
 */
export function tvaCheck(
  coupling: any,
  model: any[][],
  excitation: any[][],
  power: any,
  minSpeed: any,
  maxSpeed: any,
  units?: any,
  options?: any[][][],
): any[][] {
  return analysisCheckTable({ coupling, model, excitation, power, minSpeed, maxSpeed, units, options });
}

/**
 * Gives a round shaft's torsional stiffness: G π (D⁴ − d⁴) / 32 L.
 * @customfunction TVA.SHAFTSTIFFNESS TVA.SHAFTSTIFFNESS
 * @param diameter The outside diameter.
 * @param length The length that twists.
 * @param bore The inside diameter, if it is hollow.
 * @param shearModulus In GPa or psi; steel's 79.3 GPa if left out.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =TVA.SHAFTSTIFFNESS(50,500) → 97315.74
 */
export function tvaShaftStiffness(diameter: any, length: any, bore?: any, shearModulus?: any, units?: any): number {
  return shaftStiffness({ diameter, length, bore, material: shearModulus, units });
}

/**
 * Gives a disk's or a ring's moment of inertia: ρ t π (D⁴ − d⁴) / 32.
 * @customfunction TVA.DISKINERTIA TVA.DISKINERTIA
 * @param diameter The outside diameter.
 * @param thickness The length along the axis.
 * @param bore The inside diameter, if it is hollow.
 * @param density In kg/m³ or lb/in³; steel's 7850 kg/m³ if left out.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =TVA.DISKINERTIA(400,50) → 0.9865
 */
export function tvaDiskInertia(diameter: any, thickness: any, bore?: any, density?: any, units?: any): number {
  return diskInertia({ diameter, length: thickness, bore, material: density, units });
}

/**
 * Lists the orders that an engine's cylinders excite: halves for a four-stroke, whole numbers for a two-stroke.
 * @customfunction TVA.ORDERS TVA.ORDERS
 * @param strokes 2 or 4.
 * @param maxOrder The highest order; 12 if left out.
 * @example =TVA.ORDERS(4,3) → a table with 1.5
 */
export function tvaOrders(strokes: any, maxOrder?: any): any[][] {
  return orderColumn(strokes, maxOrder);
}

/**
 * Gives each cylinder's firing angle, and its phase in degrees at each order.
 * @customfunction TVA.PHASES TVA.PHASES
 * @param firingOrder Such as "1-5-3-6-2-4", or a range of cylinder numbers.
 * @param strokes 2 or 4.
 * @param orders Cycles per revolution of the first station: one number or a range.
 * @param intervals For uneven firing, the crank angles between firings, in the firing order. A short list repeats.
 * @example =TVA.PHASES("1-5-3-6-2-4",4,0.5) → a table with 480
 */
export function tvaPhases(firingOrder: any[][], strokes: any, orders: any[][], intervals?: any[][]): any[][] {
  return phaseTable({ firingOrder, strokes, orders, intervals });
}

/**
 * Builds an engine's excitation range from one cylinder's harmonic torques and the firing order.
 * @customfunction TVA.ENGINE TVA.ENGINE
 * @param stations The model's station for each cylinder, cylinder 1 first, or one station for all.
 * @param firingOrder Such as "1-5-3-6-2-4", or a range of cylinder numbers.
 * @param strokes 2 or 4.
 * @param harmonics One cylinder's torques, with a header row: Order, Torque, and optionally Phase, Exponent, At speed, Misfire torque and Misfire phase.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "misfire", 3, or "misfire", "any" for normal firing and each cylinder in turn.
 * @example =TVA.ENGINE({"front","rear"},"1-2",4,{"Order","Torque";0.5,100}) → a table with 180
 */
export function tvaEngine(
  stations: any[][],
  firingOrder: any[][],
  strokes: any,
  harmonics: any[][],
  units?: any,
  options?: any[][][],
): any[][] {
  return engineExcitation({ stations, firingOrder, strokes, harmonics, units, options });
}

/**
 * Gives the peak torque in each shaft, and its time, when loads act on a train that is at rest and untwisted.
 * @customfunction TVA.TRANSIENT TVA.TRANSIENT
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param loads A range with a header row: Station, Torque, and optionally Frequency, Phase and Decay, or Time for the points of a curve.
 * @param duration How long to follow the train, in seconds.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "coupling", "LF30".
 * @example =TVA.TRANSIENT({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000},{"Station","Torque";"motor",100},0.05) → a table with pump
 */
export function tvaTransient(model: any[][], loads: any[][], duration: any, units?: any, options?: any[][][]): any[][] {
  return transientTable({ model, loads, duration, units, options });
}

/**
 * Gives the signed torque in each shaft at each time, when loads act on a train that is at rest and untwisted.
 * @customfunction TVA.HISTORY TVA.HISTORY
 * @param model A range with a header row: Name, Inertia, Stiffness (a number, a designation or ?), and optionally Damping, Ground damping, Ratio and From.
 * @param loads A range with a header row: Station, Torque, and optionally Frequency, Phase and Decay, or Time for the points of a curve.
 * @param times In seconds from the start of the loads: one number or a range.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "coupling", "LF30".
 * @example =TVA.HISTORY({"Name","Inertia","Stiffness";"motor",1.8,0;"pump",0.6,12000},{"Station","Torque";"motor",100},{0.01;0.02}) → a table with pump
 */
export function tvaHistory(model: any[][], loads: any[][], times: any[][], units?: any, options?: any[][][]): any[][] {
  return historyTable({ model, loads, times, units, options });
}

/**
 * Builds the loads of an induction motor that is switched direct on line. They hold while the rotor is near rest.
 * @customfunction TVA.MOTORSTART TVA.MOTORSTART
 * @param station The motor's name in the model.
 * @param lockedRotorTorque The steady torque at standstill, from the motor's maker.
 * @param frequency The supply frequency in Hz.
 * @param slowDecay The longer time constant of the flux at standstill, in seconds, from the motor's maker.
 * @param fastDecay The shorter time constant, in seconds, from the motor's maker.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =TVA.MOTORSTART("motor",2000,50,0.35,0.012) → a table with motor
 */
export function tvaMotorStart(
  station: any,
  lockedRotorTorque: any,
  frequency: any,
  slowDecay: any,
  fastDecay: any,
  units?: any,
): any[][] {
  return motorStartTable({ station, lockedRotorTorque, frequency, slowDecay, fastDecay, units });
}

/**
 * Builds the loads of a short circuit on two or three phases at a machine's terminals.
 * @customfunction TVA.SHORTCIRCUIT TVA.SHORTCIRCUIT
 * @param station The generator's or the motor's name in the model.
 * @param phases 2 or 3.
 * @param torque The amplitude of the air-gap torque at the line frequency, from the machine's maker.
 * @param frequency The line frequency in Hz.
 * @param decay The time in which the torque falls to 1/e, in seconds. Left out, it does not die away, which errs on the safe side.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =TVA.SHORTCIRCUIT("generator",2,8000,50,0.2) → a table with generator
 */
export function tvaShortCircuit(
  station: any,
  phases: any,
  torque: any,
  frequency: any,
  decay?: any,
  units?: any,
): any[][] {
  return shortCircuitTable({ station, phases, torque, frequency, decay, units });
}
