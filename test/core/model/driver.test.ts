import { readDuty } from "../../../src/core/model/duty";

const driverOf = (application, ...options) => readDuty({ power: 5, speed: 1470, application, options }).driver;

test.each([
  "DOL",
  "D.O.L.",
  "VFD",
  "VSD driven",
  "Star-delta",
  "soft starter",
  "Motor, direct on line",
  "LV motor on inverter",
  "electric drive",
])("%s is an electric motor", (text) => expect(driverOf(1, "driver", text)).toEqual({ kind: "electric motor" }));

test.each(["stepper", "Servo motor", "AC servo drive"])("%s is a servo", (text) => {
  expect(driverOf(1, "driver", text)).toEqual({ kind: "electric motor", isServo: true });
});

test.each([
  ["hydraulic motor", /"high torque motor" if it starts under load/],
  ["PTO", /what turns the power take-off/],
])("%s is refused with a choice", (text, remedy) => expect(() => driverOf(1, "driver", text)).toThrow(remedy));

test("a driver is stated, implied or assumed", () => {
  expect(driverOf("genset", "driver", "diesel PTO")).toEqual({ kind: "engine", fuel: "diesel" });
  expect(driverOf("genset")).toEqual({ kind: "engine", basis: "implied" });
  expect(driverOf("generator")).toEqual({ kind: "electric motor", basis: "assumed" });
});
