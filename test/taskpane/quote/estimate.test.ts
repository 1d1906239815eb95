import { type Choices, NO_CHOICES } from "../../../src/taskpane/quote/choices";
import { formOf } from "../../../src/taskpane/quote/estimate/drive-form";
import { estimate } from "../../../src/taskpane/quote/estimate/estimate";
import { Estimator } from "../../../src/taskpane/quote/estimate/estimator";
import { MEANINGS } from "../../../src/taskpane/quote/view/meanings";
import { size } from "../../../src/taskpane/select/duty/sizing";
import { plantList } from "./plant";

const source = (range: unknown[][]) => ({ name: "List", open: () => ({ range, warnings: [] }) });
const inputs = (list: unknown[][], choices: Partial<Choices> = {}, prices?: unknown[][]) => ({
  list: source(list),
  prices: prices && source(prices),
  choices: { ...NO_CHOICES, ...choices },
});
const run = (...args: Parameters<typeof inputs>) => estimate(inputs(...args), () => undefined);

const CONDITIONS = [
  [
    "Tag",
    "Service",
    "HP",
    "RPM",
    "Driver",
    "Ambient (°F)",
    "Starts per hour",
    "Family",
    "DBSE (in)",
    "Pump shaft",
    "Ratio",
    "Side",
  ],
  ["1", "Diesel centrifugal pump", 100, 1800, "6-cylinder diesel", "", "", "", "", "2-3/8", "", ""],
  ["2", "Centrifugal fan", "30/40", 1780, "", 140, 200, "cj", "", "", "", ""],
  ["3", "Centrifugal pump", 400, 3560, "steam turbine", "", "", "gear", 0.25, "60 mm", "", ""],
  ["4", "Belt conveyor", 10, 1750, "", "", "", "", "", "3 in", 30, "output"],
  ["5", "Engine-driven widget", 50, 2200, "", "", "", "", "", "", "", ""],
  ["6", 1.75, "825 in-lb", "1750/875", "servo motor", "", "", "", "", "", "", ""],
];

test.each([
  ["an untidy list", plantList(54), 40],
  ["a list with conditions", CONDITIONS, 6],
])(
  "Select gives each drive of %s the list's coupling, unless it asks for the machine's type",
  async (_, list, least) => {
    const { drives } = (await run(list, { options: [["speed", 1450]], terms: [["widget", 2]] })).sized!;
    const opened = drives.filter(({ coupling }) => coupling).map((drive) => ({ drive, ...size(formOf(drive)) }));
    const shown = opened.filter(
      ({ drive, faulty }) => !(drive.duty!.description?.doubt && faulty[0] === "application"),
    );
    expect(shown.length).toBeGreaterThanOrEqual(least);
    expect(shown.map(({ result }) => result?.candidates[0].coupling.designation)).toEqual(
      shown.map(({ drive }) => drive.coupling),
    );
  },
);

test("every drive that does not pass is under some cause", async () => {
  const { drives, issues } = (await run(plantList())).sized!;
  const named = new Set(issues.flatMap((issue) => issue.drives));
  expect(drives.filter((drive) => drive.verdict !== "pass" && !named.has(drive))).toEqual([]);
});

test("a shaft in the wrong unit leads to its column", async () => {
  const { issues } = (
    await run([
      ["Service", "HP", "RPM", "Pump shaft"],
      ["rotary pump", 20, 1800, 1.5],
    ])
  ).sized!;
  expect(issues).toMatchObject([
    { title: 'where "Pump shaft" cannot be used', remedy: { column: { name: "Pump shaft" } } },
  ]);
});

test("a column with a shared heading, or none, goes by its place", async () => {
  const list = [
    ["Service", "kW", "RPM", "Size", "Size", ""],
    ["rotary pump", 4, 1450, 28, 24, 3],
  ];
  expect((await run(list)).columns.list.slice(3).map(({ name }) => name)).toEqual(["column 4", "column 5", "column 6"]);
  const { sized } = await run(list, { columns: [["column 6", "quantity"]] });
  expect(sized!.drives[0].quantity).toBe(3);
});

test("each meaning that is offered is one that the readers take", async () => {
  const list = [
    ["Service", "kW", "RPM", "Duty", "Other"],
    ["rotary pump", 4, 1450, 1, 2],
  ];
  const prices = [
    ["Part", "Price", "Extra"],
    ["L095 hub", 4, 2],
  ];
  for (const [role, name] of [
    ["list", "Other"],
    ["prices", "prices: Extra"],
  ] as const) {
    for (const { value } of MEANINGS[role]) {
      const { columns } = await run(list, { columns: [[name, value]] }, prices);
      expect([value, columns[role].at(-1)!.meaning !== undefined]).toEqual([value, value !== "ignore"]);
    }
  }
});

test("work on a long list pauses, and gives way to later inputs", async () => {
  const later = inputs(plantList(3));
  const progress: number[] = [];
  const estimator: Estimator = new Estimator(({ done }) => progress.push(done) === 1 && estimator.of(later));
  const first = estimator.of(inputs(plantList(5000)));
  expect((await first).sized!.drives).toHaveLength(3);
  expect(Math.max(...progress)).toBeLessThan(5000);
});
