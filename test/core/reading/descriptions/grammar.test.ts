import { describe as read } from "../../../../src/core/reading/descriptions/describe";

const inList = (text) => read(text, { inList: true });

/** The reading in short: what it is read as, and "?" for a doubt. */
function gist(text) {
  const description = inList(text);
  return description.found === "machine" ? description.readAs + (description.doubt ? "?" : "") : description.found;
}

const reads = (name, cases) =>
  describe(name, () => test.each(cases)("%s: %s", (text, expected) => expect(gist(text)).toBe(expected)));

reads("the head noun", [
  ["Ball mill - lube oil pump", "rotary pump"],
  ["Lube oil pump - ball mill 2", "rotary pump"],
  ["Lube oil pump ball mill 1", "rotary pump?"],
  ["Mixer feed crusher", "crusher"],
  ["Hoist for sump pump", "hoist"],
  ["Monorail hoist - sump pump", "hoist?"],
  ["Belt conveyor to crusher", "belt conveyor"],
  ["Crusher and belt conveyor", "belt conveyor?"],
  ["Motor for cooling water pump", "centrifugal pump"],
  ["Leach tank c/w agitator", "agitator?"],
  ["Boiler 1: FD fan", "forced draft fan"],
  ["Return sludge (RAS) pump", "centrifugal pump"],
  ["PUMP BOILER FEED", "centrifugal pump"],
  ["COMPRESSOR, AIR, SCREW", "screw compressor"],
  ["Air compressor screw type", "screw compressor"],
  ["Mixer 2 anoxic tank", "agitator"],
  ["Sump pump area 3", "centrifugal pump"],
  ["Jaw crusher Ruritania", "stone crusher?"],
]);

reads("the words that narrow it", [
  ["Centrifugal compressor lube oil pump", "rotary pump"],
  ["Centrifugal lube oil pump", "centrifugal pump"],
  ["Screw compressor cooling water pump", "centrifugal pump"],
  ["Dosing area sump pump", "centrifugal pump"],
  ["Feed pump (gear pump)", "rotary pump"],
  ["Polymer dilution water pump", "centrifugal pump"],
  ["Polymer booster pump", "pump?"],
  ["Boiler Zappo pump", "pump?"],
  ["Triplex plunger pump", "triplex pump"],
  ["Duplex sump pump", "centrifugal pump"],
  ["Water pump, 3-cylinder", "reciprocating pump?"],
  ["No. 2 cylinder oil pump", "rotary pump"],
  ["Unit 3 cylinder pump", "pump?"],
  ["Cooling tower axial fan", "propeller fan or cooling tower fan"],
  ["Toilet exhaust fan", "centrifugal fan"],
  ["Engine room supply fan", "fan?"],
  ["Generator 2, not welding", "generator"],
  ["Mooring winch", "winch?"],
]);

reads("the way it is typed", [
  ["sumppump", "centrifugal pump"],
  ["CoolingWaterPump2", "centrifugal pump"],
  ["P_101_CW_PMP", "centrifugal pump"],
  ["M/E L/O pumps", "rotary pump"],
  ["Thickener O/F pump", "centrifugal pump"],
  ["I D fan", "induced draft fan?"],
  ["Coal curhser", "unknown"],
  ["Coal cruhser", "crusher"],
  ["Screw compresser", "screw compressor"],
  ["Tank agitater", "agitator"],
]);

test.each([
  "compressed",
  "crushed",
  "conveyed",
  "feeler",
  "screed",
  "flower",
  "convector",
  "generate",
  "millstone",
  "pumpkin",
  "fanfare",
])("%s is no slip for a machine", (word) => expect(gist(word)).toBe("unknown"));

reads("what does not rotate", [
  ["Pump 1 - control panel", "no rotating machine"],
  ["FAN, SPACE HEATER", "no rotating machine"],
  ["TANK, MIXER FEED", "no rotating machine"],
  ["Pump seal water tank", "no rotating machine"],
  ["Compressor room", "no rotating machine"],
  ["Lighting feeder", "no rotating machine"],
  ["Spare feeder", "no rotating machine"],
  ["Instrument air dryer", "no rotating machine"],
  ["Ozone generator", "no rotating machine"],
  ["Inlet separator", "no rotating machine"],
  ["Hopper drive", "transmission"],
  ["Kiln feed system", "unknown"],
  ["Belt tension device", "unknown"],
]);

test.each([
  "Lift 1",
  "Lift motor",
  "Goods lift",
  "Pump house lift",
  "Lift hoist motor",
  "Lift hydraulic power unit",
  "Elevator oil pump",
  "Passenger lift pump",
  "Cement plant elevator",
  "Stone Library elevator",
  "Elevator - loading dock",
  "Lifeboat winch",
  "Port davit",
  "Man-riding belt conveyor",
  "Escalater 3",
])("%s may carry people", (text) => expect(gist(text)).toBe("carries people"));

reads("what only stands near a lift", [
  ["Elevator pit sump pump", "centrifugal pump"],
  ["Low lift pump 2", "centrifugal pump"],
  ["Passenger hall chilled water pump", "centrifugal pump"],
  ["Clinker elevator", "bucket elevator"],
  ["Elevator feed screw", "screw conveyor"],
]);

test.each([
  ["Emergency diesel generator", "engine"],
  ["Fire pump 2 (diesel)", "engine"],
  ["Engine-driven trash pump", "engine"],
  ["6-cylinder diesel fire pump", "6-cylinder engine"],
  ["Genset 4", "engine"],
  ["Turbine driven BFP", "turbine"],
  ["Servo driven belt conveyor", "servo motor"],
  ["Turbine L.O. pump", undefined],
  ["Vertical turbine pump", undefined],
  ["Diesel transfer pump", undefined],
  ["Diesel generator jacket water pump", undefined],
  ["Genset cooling fan", undefined],
  ["Engine room supply fan", undefined],
  ["TDBFP lube oil pump", undefined],
])("%s names the driver %s", (text, driver) => expect(inList(text).driver).toBe(driver));

test.each([
  ["Aeration blower (2W+1S)", 3],
  ["Sump pumps, 2 duty / 1 standby", 3],
  ["Ballast pumps x2, 45 kW", 2],
  ["2x cooling water pumps", 2],
  ["Water pumps 3 x 50%", 3],
  ["P-710 A/B/C feed pump", 3],
  ["Blowers 1 & 2", 2],
  ["Fans, 4 off", 4],
  ["Water pump 2", undefined],
  ["Water pump 6x4", undefined],
  ["Water pump 6 x 4", undefined],
  ["Water pump 3 x 400 V", undefined],
  ["Plant A/C fan", undefined],
])("%s counts %s", (text, count) => expect(inList(text).count).toBe(count));

test.each([
  ["Area 3 pump", /pump$/],
  ["Kiln fan", /fan$/],
  ["Boiler ID fan", /^induced draft fan/],
  ["Mill house compressor", /compressor$/],
  ["Pump station conveyor", /conveyor$/],
])("the choices for %s stay within its kind", (text, kind) => {
  const { choices } = inList(text).doubt;
  expect(choices.length).toBeGreaterThan(1);
  for (const choice of choices) expect(choice).toMatch(kind);
});
