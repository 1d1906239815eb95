import { BUNDLED } from "../../../src/core/families/registry";
import { readSetting } from "../../../src/core/model/duty";
import { gear } from "../../../src/core/families/gear";
import { familyChoice } from "../../../src/core/selection/choice";
import { couplingNamed } from "../../support/couplings";

function parts(designation, driverShaft?, drivenShaft?, ...options) {
  const setting = readSetting({ driverShaft, drivenShaft, units: "US", options });
  return gear.parts(couplingNamed(designation) as any, setting, familyChoice(gear, setting.options, BUNDLED));
}
const lines = (...args: Parameters<typeof parts>) => parts(...args).map(({ quantity, name }) => `${quantity} ${name}`);

test("a spacer coupling has the standard halves, and a spacer cut for the gap", () => {
  expect(lines("FSPCR 2-1/2", 2.375, 2.875, "gap", 7)).toEqual([
    "1 F 2-1/2 flex hub, 2-3/8 in bore, 5/8 x 5/16 in keyway",
    "1 F 2-1/2 flex hub, 2-7/8 in bore, 3/4 x 3/8 in keyway",
    "2 F 2-1/2 sleeve with seal",
    "2 F 2-1/2 set of flange bolts",
    "1 FSPCR 2-1/2 spacer, 6.81 in (173 mm) long",
    "1 Coupling grease, one fill of 0.297 kg (0.655 lb)",
  ]);
});

test("a CFS set is as the catalog lists it", () => {
  expect(lines("CFS 2", null, null, "gap", 24).slice(0, -1)).toEqual([
    "1 C 2 rigid hub",
    "1 C 2 rigid hub",
    "2 C 2 sleeve",
    "4 C 2 accessory kit",
    "2 C 2 flex hub, for a floating shaft",
    "1 CFS 2 floating shaft, 23.75 in (603.3 mm) long",
  ]);
});

test("the rigid hub goes on the shaft that needs it", () => {
  expect(lines("FFR 2", 3.5, 2).slice(0, 2).join()).toMatch(/^1 F 2 rigid hub, 3-1\/2 in.*1 F 2 flex hub, 2 in/);
});

test("a mill motor hub is bored for its frame", () => {
  const [hub] = parts("FMM 1-1/2", null, null, "hub", 602);
  expect(hub.name).toBe("F 1-1/2 mill motor hub, AISE 602/802 taper bore");
  expect(hub.note).toMatch(/1\.7485 to 1\.7495 in.*counterbore/);
});

test("FHD has two keys, RA a spacer only for a gap, and nylon stock bores", () => {
  expect(lines("FHD 10", 12)[0]).toBe("1 FHD 10 flex hub, 12 in bore, two square keyways");
  expect(lines("RA 2125").join()).not.toMatch(/spacer|grease/i);
  expect(lines("RA 2125", null, null, "gap", 4.44).join()).toMatch(/RA 2125 spacer/);
  const [stock, special] = parts("Nyflex", 1.375, "30 mm");
  expect(stock.note).toMatch(/Stock bore, interference fit/);
  expect(special.note).toBe("Not a stock bore.");
});

test("a shaft, gap or frame that the coupling cannot take is refused with the limit", () => {
  expect(() => parts("F 2", 3)).toThrow(/3 in against a limit of 2\.75 in/);
  expect(() => parts("F 2", 2, 2, "gap", 7)).toThrow(/limit of 1\.5 in.*FSPCR/);
  expect(() => parts("FMM 2", null, null, "hub", 620)).toThrow(/603\/803/);
});

test("every coupling has whole parts, and an order that names it", () => {
  for (const { designation } of gear.couplings()) {
    const list = parts(designation);
    expect(list[0].note).toContain(`as ${designation},`);
    for (const { quantity, name } of list) expect(`${quantity} ${name}`).toMatch(/^[124] (?!.*(undefined|NaN|of 0 ))/);
  }
});
