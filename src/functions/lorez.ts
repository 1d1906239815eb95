import { readSpeed } from "../core/model/duty";
import {
  dampingWork,
  dynamicMagnifier,
  equivalentViscousDamping,
  frictionTorque,
  limitStopTwist,
  magnifierAdjustment,
  relativeDamping,
  resonantTorque,
  springTwist,
} from "../core/families/lorez/damping";
import { angularLimit, reactionTable, vectorialMisalignment } from "../core/families/lorez/misalignment";
import { readLorez, readMisalignment, readTerm, valueOf } from "./calls/lorez-input";
import { readFlag, readUnits } from "../core/reading/quantities/cells";
import { readQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { familyDesignTorque, selectDesignation } from "./calls/family-calls";

/**
 * Selects a Lo-Rez steel-spring coupling: the smallest frame and lowest rating, or the nearest to a stiffness.
 * @customfunction LOREZ.SELECT LOREZ.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "stiffness", 50000.
 * @example =LOREZ.SELECT("1125 hp",1225,1) → E 59.5/1.64
 * @example =LOREZ.SELECT(148,374,1,,,"US","stiffness","50000 Nm/rad") → E 27.2/.440
 */
export function lorezSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "lorez");
}

/**
 * Gives the torque that a Lo-Rez rating must reach: nominal torque, × 1.25 for a severe drive or very frequent starts.
 * @customfunction LOREZ.DESIGNTORQUE LOREZ.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "starts", 30.
 * @example =LOREZ.DESIGNTORQUE(1000,590,"rock crusher") → 20231.6
 */
export function lorezDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "lorez");
}

/**
 * Gives the dynamic magnifier of a Lo-Rez coupling at a resonance: 0.94 × rated torque / friction torque.
 * @customfunction LOREZ.DM LOREZ.DM
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param adjusted TRUE applies Table II, for a resonance that reaches the limit stops (over 1.2 × the rated torque).
 * @example =LOREZ.DM("F 4.73/.033",300) → 5.77
 * @example =LOREZ.DM("H 97.5/1.57",400,TRUE) → 28.4
 */
export function lorezDm(coupling: any, speed: any, adjusted?: any): number {
  return valueOf(dynamicMagnifier(readLorez(coupling), readSpeed(speed), readFlag(adjusted, "adjusted")));
}

/**
 * Gives Table II's factor on the dynamic magnifier, for a resonance that reaches the limit stops.
 * @customfunction LOREZ.DMFACTOR LOREZ.DMFACTOR
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @example =LOREZ.DMFACTOR("H 97.5/1.57",400) → 0.796
 */
export function lorezDmFactor(coupling: any, speed: any): number {
  return valueOf(magnifierAdjustment(readLorez(coupling), readSpeed(speed)));
}

/**
 * Gives the friction torque of a Lo-Rez coupling's dampers at a speed, from Table I.
 * @customfunction LOREZ.FRICTIONTORQUE LOREZ.FRICTIONTORQUE
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.FRICTIONTORQUE("H 97.5/1.57",400) → 290
 */
export function lorezFrictionTorque(coupling: any, speed: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(valueOf(frictionTorque(readLorez(coupling), readSpeed(speed))), "torque", system);
}

/**
 * Gives the relative damping ψ of a Lo-Rez coupling at a resonance: 2π / dynamic magnifier.
 * @customfunction LOREZ.RELATIVEDAMPING LOREZ.RELATIVEDAMPING
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param adjusted TRUE applies Table II, for a resonance that reaches the limit stops (over 1.2 × the rated torque).
 * @example =LOREZ.RELATIVEDAMPING("H 97.5/1.57",400) → 0.1762
 */
export function lorezRelativeDamping(coupling: any, speed: any, adjusted?: any): number {
  return valueOf(relativeDamping(readLorez(coupling), readSpeed(speed), readFlag(adjusted, "adjusted")));
}

/**
 * Gives the viscous damping factor that equals a Lo-Rez coupling's friction: 4 Tf / (π ω twist).
 * @customfunction LOREZ.VISCOUSDAMPING LOREZ.VISCOUSDAMPING
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param frequency The natural frequency in Hz, or with its unit: "900 cpm".
 * @param twist The twist amplitude in degrees. Leave it empty for the twist at the limit stops.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.VISCOUSDAMPING("H 97.5/1.57",400,20) → 39.40
 */
export function lorezViscousDamping(coupling: any, speed: any, frequency: any, twist?: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    valueOf(
      equivalentViscousDamping(
        readLorez(coupling),
        readSpeed(speed),
        readTerm(frequency, "frequency", "frequency", system),
        readQuantity(twist, "twist", "angle", system),
      ),
    ),
    "damping",
    system,
  );
}

/**
 * Gives the work that a Lo-Rez coupling's dampers absorb in one cycle: 4 × friction torque × twist.
 * @customfunction LOREZ.DAMPINGWORK LOREZ.DAMPINGWORK
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param twist The twist amplitude in degrees. Leave it empty for the twist at the limit stops.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.DAMPINGWORK("H 97.5/1.57",400) → 86.51
 */
export function lorezDampingWork(coupling: any, speed: any, twist?: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    valueOf(dampingWork(readLorez(coupling), readSpeed(speed), readQuantity(twist, "twist", "angle", system))),
    "torque",
    system,
  );
}

/**
 * Gives the twist, in degrees, at which a Lo-Rez coupling reaches its limit stops: 1.2 × rated torque / stiffness.
 * @customfunction LOREZ.LIMITSTOPTWIST LOREZ.LIMITSTOPTWIST
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @example =LOREZ.LIMITSTOPTWIST("H 97.5/1.57") → 4.273
 */
export function lorezLimitStopTwist(coupling: any): number {
  return limitStopTwist(readLorez(coupling));
}

/**
 * Gives a Lo-Rez coupling's twist, in degrees, under a torque up to its limit stops: torque / stiffness.
 * @customfunction LOREZ.TWIST LOREZ.TWIST
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param torque The torque, or its amplitude.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.TWIST("H 97.5/1.57",5000) → 1.619
 */
export function lorezTwist(coupling: any, torque: any, units?: any): number {
  return valueOf(springTwist(readLorez(coupling), readTerm(torque, "torque", "torque", readUnits(units))));
}

/**
 * Estimates the vibratory torque of one mass on a Lo-Rez coupling at resonance: exciting torque × dynamic magnifier, with Table II past the limit stops.
 * @customfunction LOREZ.RESONANTTORQUE LOREZ.RESONANTTORQUE
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param speed The coupling's speed at the resonance, in rpm.
 * @param excitingTorque The amplitude of the harmonic exciting torque, referred to the coupling.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.RESONANTTORQUE("H 97.5/1.57",400,100) → 3565.5
 */
export function lorezResonantTorque(coupling: any, speed: any, excitingTorque: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    valueOf(
      resonantTorque(
        readLorez(coupling),
        readSpeed(speed),
        readTerm(excitingTorque, "excitingTorque", "torque", system),
      ),
    ),
    "torque",
    system,
  );
}

/**
 * Gives the combined (vectorial) misalignment at a Lo-Rez coupling's rim. It must not exceed the coupling's axial limit.
 * @customfunction LOREZ.MISALIGNMENT LOREZ.MISALIGNMENT
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param axial The axial offset.
 * @param parallel The parallel (radial) offset.
 * @param angular The angle between the shafts, in degrees.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.MISALIGNMENT("J 265/3.84",3,4) → 5
 * @example =LOREZ.MISALIGNMENT("J 265/3.84",1,2,0.25) → 3.879
 */
export function lorezMisalignment(coupling: any, axial?: any, parallel?: any, angular?: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    vectorialMisalignment(readLorez(coupling), readMisalignment({ axial, parallel, angular }, system)),
    "length",
    system,
  );
}

/**
 * Gives the angle, in degrees, that a Lo-Rez coupling still takes beside an axial and a parallel offset.
 * @customfunction LOREZ.ANGULARLIMIT LOREZ.ANGULARLIMIT
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param axial The axial offset.
 * @param parallel The parallel (radial) offset.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.ANGULARLIMIT("J 265/3.84") → 0.70
 * @example =LOREZ.ANGULARLIMIT("J 265/3.84",2,2.5) → 0.430
 */
export function lorezAngularLimit(coupling: any, axial?: any, parallel?: any, units?: any): number {
  const system = readUnits(units);
  return angularLimit(readLorez(coupling), readMisalignment({ axial, parallel }, system), system);
}

/**
 * Gives the axial force, radial force and bending moment that a misaligned Lo-Rez coupling puts on its shafts.
 * @customfunction LOREZ.REACTIONS LOREZ.REACTIONS
 * @param coupling A Lo-Rez designation, such as "E 27.2/.440".
 * @param axial The axial offset.
 * @param parallel The parallel (radial) offset.
 * @param angular The angle between the shafts, in degrees.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.REACTIONS("J 265/3.84",1,2) → a table with 5900
 */
export function lorezReactions(coupling: any, axial?: any, parallel?: any, angular?: any, units?: any): any[][] {
  const system = readUnits(units);
  return reactionTable(readLorez(coupling), readMisalignment({ axial, parallel, angular }, system), system);
}
