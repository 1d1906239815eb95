import fs from "node:fs";
import path from "node:path";
import { read, utils } from "@e965/xlsx";
import { coupling, spawned, temporaryFolders } from "../support/command";
import { EXAMPLE_LIST, EXAMPLE_PRICES } from "../support/examples";

const newFolder = temporaryFolders();
const HEADER = "Tag,HP,RPM,Service\n";
const TAGS = ["=P-101", "-P101", "+P1", "@P1", "007", "1-1/8", "1E3", "3/4", "TRUE", "MAR-1", "_x0041_", 'Å "1"'];

function saved(text: string, name = "list.csv") {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, text);
  return { file, beside: (other: string) => path.join(path.dirname(file), other) };
}

const tagged = () => saved(HEADER + TAGS.map((tag) => `"${tag.replaceAll('"', '""')}",20,1800,rotary pump\n`).join(""));

test("it prints the schedule, with options and units from flags", async () => {
  const { file } = saved("Tag,Power,RPM,Service\nP-1,20,1800,rotary pump\n");
  const { status, stdout, stderr } = await coupling([
    "schedule",
    file,
    "--units",
    "US",
    "--option",
    "element=urethane",
  ]);
  expect([status, stderr]).toEqual([0, "Sized 1 of 1 drive.\n"]);
  expect(stdout).toMatch(/^Tag,Coupling,.*\(in·lb\).*\nP-1,L110 Urethane,\w+,1\.25,875\.35\d*,1188,.*\n$/);
});

test("a bad row is written with the others, and the exit code tells", () => {
  const { status, stdout } = spawned(["schedule", saved(`${HEADER}A,x,1800,1\nB,20,1800,rotary pump\n`).file]);
  expect(status).toBe(2);
  expect(stdout).toMatch(/\nA,,error,.*\nB,L150 NBR,/);
});

test("a workbook gets the schedule and the quote", async () => {
  const out = path.join(newFolder(), "quote.xlsx");
  expect((await coupling(["schedule", EXAMPLE_LIST, "--prices", EXAMPLE_PRICES, "--out", out])).status).toBe(0);
  const { Sheets } = read(fs.readFileSync(out));
  expect(utils.sheet_to_json(Sheets.Schedule)[3]).toMatchObject({ Tag: "P-104", Coupling: "L190 NBR" });
  expect(utils.sheet_to_json(Sheets.Quote)).toContainEqual(
    expect.objectContaining({ "Item number": "12303", Quantity: 1, Amount: 58 }),
  );
});

test("tags stay text in an .xlsx", async () => {
  const { file, beside } = tagged();
  await coupling(["schedule", file, "--out", beside("out.xlsx")]);
  const sheet = read(fs.readFileSync(beside("out.xlsx")), { cellNF: true }).Sheets.Schedule;
  expect(TAGS.map((_, row) => sheet[`A${row + 2}`]).map(({ t, v, f, z }) => ({ t, v, f, z }))).toEqual(
    TAGS.map((v) => ({ t: "s", v, z: "@" })),
  );
});

test("tags stay text in a .csv", async () => {
  const { file, beside } = tagged();
  await coupling(["schedule", file, "--out", beside("out.csv")]);
  const [header, ...rows] = fs.readFileSync(beside("out.csv"), "utf8").trimEnd().split("\r\n");
  expect(header).toMatch(/^\ufeffTag,/);
  expect(rows.map((row) => row.split(",")[0])).toEqual([
    ...TAGS.slice(0, -2).map((tag) => `'${tag}`),
    "_x0041_",
    '"Å ""1"""',
  ]);
});

test("a list with semicolons is answered in kind", async () => {
  const { file, beside } = saved("Tag;kW;RPM;Service\nP-1;7,5;1450;rotary pump\n");
  await coupling(["schedule", file, "--out", beside("out.csv")]);
  expect(fs.readFileSync(beside("out.csv"), "utf8")).toMatch(/P-1;L110 NBR;pass;1,25;61,74/);
});

test("it never overwrites an input, under any name", async () => {
  const text = `${HEADER}P-1,20,1800,rotary pump\n`;
  const { file, beside } = saved(text);
  const prices = saved("Part,Price\nL150,9\n", "prices.csv").file;
  fs.linkSync(file, beside("hard.csv"));
  const names = [file, `${beside("")}/../${path.basename(beside(""))}/./list.csv`, beside("hard.csv"), prices];
  // Windows lets only an administrator make a symbolic link.
  if (process.platform !== "win32") {
    fs.symlinkSync(file, beside("soft.xlsx"));
    fs.symlinkSync(beside(""), beside("folder"));
    names.push(beside("soft.xlsx"), beside("folder/list.csv"));
  }
  for (const out of names) {
    const { status, stderr } = await coupling(["schedule", file, "--prices", prices, "--out", out]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/would overwrite the input/)]);
  }
  expect(fs.readFileSync(file, "utf8")).toBe(text);
});

test("a failed run leaves an earlier result as it was", async () => {
  const { file, beside } = saved("Tag,HP\nP-1,20\n");
  fs.writeFileSync(beside("out.csv"), "earlier");
  const { status, stdout, stderr } = await coupling(["schedule", file, "--out", beside("out.csv")]);
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringMatching(/^\S.*no Speed or Application column.*\n$/)]);
  expect(fs.readFileSync(beside("out.csv"), "utf8")).toBe("earlier");
  expect(fs.readdirSync(beside(""))).toHaveLength(2);
});

test("a long list shows progress, apart from the result", async () => {
  const { stdout, stderr } = await coupling(["schedule", saved(HEADER + "P,20,1800,rotary pump\n".repeat(2500)).file]);
  expect(stderr).toMatch(/^Sizing row 1 of 2500\n[^]*Sized 2500 of 2500 drives/);
  expect(stdout.split("\n")).toHaveLength(2502);
});
