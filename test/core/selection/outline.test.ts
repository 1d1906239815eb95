import { attempt, CouplingError } from "../../../src/core/base/errors";
import { catalogFor } from "../../../src/core/families/registry";
import { readSetting } from "../../../src/core/model/duty";
import { shapeOf } from "../../../src/core/families/shapes";
import { type Outline, outlineOf } from "../../../src/core/reports/outline";
import { readDesignation } from "../../../src/core/selection/designations";

const catalog = catalogFor({});
const outline = (designation: string, input = {}) =>
  outlineOf(readDesignation(catalog, designation), readSetting(input), catalog, shapeOf);
const millimeters = ({ sections }: Outline) =>
  sections.map(({ part, start, length, diameter }) => [
    part,
    ...[start, length, diameter].map((m) => Math.round(m * 1000)),
  ]);

test("LF30 has the printed OAL, LTB, FD, FOD, FT, HD, OD and ET, and is turned to suit its shafts", () => {
  const usual = outline("LF30", { driverShaft: 80, drivenShaft: 50 }) as Outline;
  expect([usual.diameter, usual.length]).toEqual([0.2, 0.14].map((value) => expect.closeTo(value)));
  expect(millimeters(usual)).toEqual([
    ["hub", 0, 66, 140],
    ["metal", 50, 16, 200],
    ["hub", 74, 66, 100],
    ["element", 66, 58, 200],
  ]);
  const turned = outline("LF30", { driverShaft: 50, drivenShaft: 80 }) as Outline;
  expect(millimeters(turned)[0]).toEqual(["hub", 0, 66, 100]);
  expect(turned.shafts.map(({ shaft }) => shaft!.diameter)).toEqual([0.05, 0.08]);
});

test("where the catalog lacks a figure, it says which", () => {
  expect(outline("L190")).toBe("No outline: the catalog gives no outside diameter or overall length.");
  expect(outline("FSPCR 2")).toMatch(/no overall length\. .*gap/);
});

test.each([[[]], [["flywheel", 11.5]], [["gap", 200]]])("every part lies within its outline, with %j", (options) => {
  const setting = readSetting({ options });
  const outside = catalog.families
    .flatMap((family) => family.couplings())
    .filter((coupling) => {
      const drawn = attempt(() => outlineOf(coupling, setting, catalog, shapeOf));
      if (typeof drawn === "string" || drawn instanceof CouplingError) return false;
      // The tables round to 0.01 in.
      const isWithin = (value: number, limit: number) => value <= limit + 0.0006;
      return !drawn.sections.every(
        ({ start, length, diameter }) =>
          length > 0 &&
          isWithin(0, start) &&
          isWithin(start + length, drawn.length) &&
          isWithin(diameter, drawn.diameter),
      );
    });
  expect(outside.map(({ designation }) => designation)).toEqual([]);
});
