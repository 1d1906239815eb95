import { catalogFor } from "../../../src/core/families/registry";
import { readSetting } from "../../../src/core/model/duty";

const read = (...options) => readSetting({ options }).options;
const one = (value) => [[value]];

test("pairs and two-column ranges mix, whatever their case and spacing", () => {
  const range = [
    ["Option", "Value"],
    ["MAX_SPEED", "3,000 rpm"],
    [0, 0],
    ["", null],
    ["Peak torque:", 0],
  ];
  expect(read(one("starts"), one("200/h"), range, one("Temperature"), one(0))).toEqual({
    starts: 200,
    maxSpeed: 3000,
    temperature: 0,
  });
});

test.each([[null], [undefined], [[]], [[null]], [[[[null]]]], [[[[0]]]], [[[[0]], [[0]]]]])(
  "no options may arrive as %j",
  (options) => {
    expect(readSetting({ options }).options).toEqual({});
  },
);

test.each([
  [["temprature", 40], /Did you mean "temperature"/],
  [["starts"], /"starts" has no value/],
  [["starts", 1, "STARTS", 2], /twice/],
  [[[["", 40]]], /no name/],
  [[[["a", "b", "c"]]], /two columns/],
  [["shock", "brutal"], /light, medium, heavy/],
  [["flywheel", 12], /SAE J620/],
  [["family", "jaws"], /jaw, cj/],
  [["cylinders", 2.5], /whole number/],
  [["cylinders", 4, "driver", "turbine"], /describes an engine/],
  [["cylinders", 4, "driver", "V6 diesel"], /driver says 6/],
  [["driver", "water wheel"], /not known/],
  [["driver", "hydraulic motor"], /not known/],
  [["Ratio", 25], /"Ratio" is not an option here. It is for lists/],
  [["constructor", 1], /not an option/],
])("refuses %j", (options, message) => {
  expect(() => catalogFor(read(...options))).toThrow(message);
});

test("a family may be a list or a range", () => {
  const families = (cell) => catalogFor(read("family", cell)).searched!.map(({ id }) => id);
  expect(families("Jaw, curved jaw; Lo-Rez gear")).toEqual(["jaw", "cj", "lorez", "gear"]);
  expect(families([["lf"], [0], ["LM"]])).toEqual(["lf", "lm"]);
});

test.each([11.5, "11-1/2", "SAE 11½", 'SAE J620 11.5"', "11,5"])("flywheel %s", (size) => {
  expect(readSetting({ options: ["flywheel", size] })).toMatchObject({
    options: { flywheel: "11.5" },
    driver: { kind: "engine" },
  });
});

test.each([
  ["Motor", "electric motor"],
  ["AC induction motor", "electric motor"],
  ["Electric Motor w/ Standard Torque", "electric motor"],
  ["high-torque motor", "high torque motor"],
  ["gas turbine", "turbine"],
  ["natural gas engine", "engine"],
  ["diesel motor", "engine"],
  ["6-cylinder diesel", "engine", 6],
  ["6cyl", "engine", 6],
  ["diesel, 4 cyl.", "engine", 4],
  ["V12 two-stroke diesel", "engine", 12, 2],
  ["inline six 4-stroke", "engine", 6, 4],
  ["inline 4 cylinder", "engine", 4],
])("driver %s", (...[text, kind, cylinders, strokes]) => {
  expect(readSetting({ options: ["driver", text] }).driver).toMatchObject({ kind, cylinders, strokes });
});
