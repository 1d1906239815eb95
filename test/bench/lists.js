// Equipment lists whose every row is hard in one way, and the tables that go with them.
const { equipmentList, plantDuties, randomStream } = require("./duties");

const LETTERS = "bcdfgklmnprstvzaeiouaeiou";

function madeUpWords(count, random) {
  const word = () => Array.from({ length: 5 + 5 * random() }, () => LETTERS[Math.floor(LETTERS.length * random())]);
  return Array.from({ length: count }, () => word().join("")).join(" ");
}

/** Each of these makes a list from a number of rows and a seed. */
const changing = (change) => (rows, seed) => {
  const random = randomStream(seed + 1);
  return equipmentList(plantDuties(rows, seed).map((duty) => ({ ...duty, ...change(duty, random) })));
};

const adding = (headings, cell) => (rows, seed) => {
  const random = randomStream(seed + 1);
  const [header, ...drives] = equipmentList(plantDuties(rows, seed));
  return [[...header, ...headings], ...drives.map((row) => [...row, ...headings.map((_, at) => cell(random, at))])];
};

const between = (heading, low, high) => adding([heading], (random) => low + (high - low) * random());

const fields = (count, cell) =>
  adding(
    Array.from({ length: count }, (_, at) => `Field ${at + 1}`),
    cell,
  );

const figureOrWords = (random, at) => (at % 2 ? 100 * random() : madeUpWords(2, random));

const LISTS = {
  plain: changing(() => ({})),
  unknownWords: changing((_, random) => ({ application: madeUpWords(2, random) })),
  unknownPump: changing((_, random) => ({ application: `${madeUpWords(3, random)} pump` })),
  longDescription: changing(({ application }, random) => ({
    application: `${madeUpWords(24, random)} ${application}`,
  })),
  smallGap: between("Gap (mm)", 2, 5),
  spacerGap: adding(["Gap (mm)"], (random) => [100, 140, 180, 250][Math.floor(4 * random())]),
  wideGap: between("Gap (mm)", 500, 2500),
  tooStrong: changing(({ power, speed }) => ({ power: 90_000 + power, speed: speed / 100 })),
  tooThick: changing(({ drivenShaft }) => ({ drivenShaft: 1500 + drivenShaft })),
  tooFast: changing(({ speed }) => ({ speed: 30_000 + speed, driverShaft: null, drivenShaft: 200 })),
  tooHot: between("Temperature (C)", 300, 400),
  tooCrooked: between("Angular (deg)", 20, 30),
  stiffness: adding(["Stiffness (Nm/rad)"], (random) => 1000 * 1000 ** random()),
  wide: fields(60, figureOrWords),
  veryWide: fields(200, figureOrWords),
  codes: fields(20, (random) => `PO ${Math.floor(1e6 * random())}-${madeUpWords(1, random)}`),
  prose: fields(8, (random) => madeUpWords(24, random)),
};

const optionsOf = (...items) => items.map((item) => (Array.isArray(item) ? item : [[item]]));

/** A price for every designation, and for 1,500 parts. They follow no order, which is the hardest to rank by. */
function priceLists(functions) {
  const designations = functions["COUPLING.LIST"]().map(([designation]) => designation);
  const partsOf = (designation) => {
    try {
      return functions["COUPLING.BOM"](designation, null, null, null, []).slice(1);
    } catch (error) {
      if (error.code === undefined) throw error;
      return [];
    }
  };
  const parts = [...new Set(designations.flatMap(partsOf).map(([, name]) => name))].slice(0, 1500);
  return {
    byDesignation: [["Designation", "Price"], ...designations.map((name, index) => [name, 50 + (index % 97)])],
    byPart: [["Part", "Price"], ...parts.map((name, index) => [name, 20 + (index % 211)])],
  };
}

/** A user's own catalog, with each size in each of `elements`. */
function ratingTable(sizes, elements = [""]) {
  const header = ["Size", "Element", "Rated torque (Nm)", "Max torque (Nm)", "Max speed (rpm)", "Max bore (mm)"];
  const rows = Array.from({ length: sizes }, (_, index) => 10 * 10_000 ** (index / sizes)).flatMap((base, index) =>
    elements.map((element, place) => {
      const torque = Math.round(base * (1 + place / 2));
      return [
        `MU ${index + 1}`,
        element,
        torque,
        2 * torque,
        6000,
        Math.round(12 * Math.cbrt(base)),
        1,
        0.5,
        2,
        base / 50,
      ];
    }),
  );
  return [[...header, "Angular (deg)", "Parallel (mm)", "Axial (mm)", "Weight (kg)"], ...rows];
}

module.exports = { LISTS, madeUpWords, optionsOf, priceLists, ratingTable };
