import { call, cell } from "../../support/call";
import { onMotor, twoMass } from "./trains";

const withColumns = (headings, ...cells) => [
  ["Name", "Inertia", "Stiffness", ...headings],
  ["motor", 1.8, 0, ...headings.map(() => 0)],
  ["pump", 0.6, 12000, ...cells],
];
const twoMassHertz = (k) => Math.sqrt((k * 2.4) / (1.8 * 0.6)) / (2 * Math.PI);

test.each([
  ["Dampng", "Damping"],
  ["Damping ratio", "Damping"],
  ["c", "Damping"],
  ["Abs. damping factor", "Ground damping"],
  ["Gear ratio", "Ratio"],
  ["Form", "From"],
])("a model's column %s is refused, not passed over", (heading, name) => {
  expect(cell("TVA.FREQUENCIES", withColumns([heading], 2))).toContain(`"${heading}" is not known. Name it ${name} `);
});

test.each([
  [["Diameter", "Comment"], 50, "keyed"],
  [["Damping ratio", "Damping"], 0.05, 6],
  [["Gear ratio"], 0],
])("the user's own working in %j is ignored", (headings, ...cells) => {
  expect(call("TVA.FREQUENCIES", withColumns(headings, ...cells))[0][0]).toBeCloseTo(twoMassHertz(12000), 8);
});

test.each(["Phse", "Phase lag", "φ", "Exp"])("an excitation's column %s is refused", (heading) => {
  const excitation = [
    ["Station", "Order", "Torque", heading],
    ["motor", 1, 40, 2],
  ];
  expect(cell("TVA.RESPONSE", twoMass(12000), excitation, [[1000]])).toContain(`"${heading}" is not known`);
  expect(
    cell(
      "TVA.ENGINE",
      [["motor"]],
      [["1-2"]],
      4,
      excitation.map((row) => row.slice(1)),
    ),
  ).toContain("not known");
});

test.each([
  ["Stiffness (10^6 Nm/rad)", 0.012, 12000],
  ["Stiffness x 10³ N·m/rad", 1.125, 1125],
  ["K [1e6 in-lb/rad]", "0,5", 56492.4145],
])("%s scales its numbers", (heading, value, stiffness) => {
  const model = [
    ["Name", "Inertia", heading],
    ["motor", 1.8, 0],
    ["pump", 0.6, value],
  ];
  expect(call("TVA.FREQUENCIES", model)[0][0]).toBeCloseTo(twoMassHertz(stiffness), 6);
});

test("a negative harmonic torque is half a turn of phase", () => {
  const response = (excitation) => call("TVA.RESPONSE", twoMass(12000), excitation, [[1000]])[1][1];
  expect(response([...onMotor(40), onMotor(-10)[1]])).toBeCloseTo(response(onMotor(30)), 9);
});

test("a station named 0 is refused where From could not name it", () => {
  const model = withColumns(["From"], 0);
  model[1][0] = "0";
  expect(cell("TVA.FREQUENCIES", model)).toMatch(/row 2: Name is 0/);
});
