import fs from "node:fs";
import path from "node:path";
import { coupling, temporaryFolders } from "../support/command";

const folder = temporaryFolders()();

function file(name: string, text: string) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const CATALOG = file(
  "made-up.csv",
  "Made-up couplings\nSize;Torque (kNm);;Max speed\n;TKN;TKmax\nMU 10;0,1;0,2;5.000\nMU 20;0,3;0,6;4.000\n",
);
const SELECT = '=COUPLING.SELECT("150 Nm",1500,1)';

test("eval gives the catalog to each call that takes one", async () => {
  const formula = `=COUPLING.INFO(${SELECT.slice(1)},"max speed")+COUPLING.TORQUE("1 Nm",1)`;
  expect(await coupling(["eval", formula, "--catalog", CATALOG])).toEqual({ status: 0, stdout: "4001\n", stderr: "" });
});

test("schedule takes --column for the catalog too", async () => {
  const list = file("list.csv", "Tag,Power (kW),Speed,Application\nP1,15,1450,1.5\n");
  const unclear = ["schedule", list, "--catalog", file("unclear.csv", "Size,Max torque (Nm)\nMU 10,100\nMU 20,300\n")];
  expect(await coupling(unclear)).toMatchObject({ status: 1, stderr: expect.stringContaining('"Max torque (Nm)"') });
  expect((await coupling([...unclear, "--column", "Max torque (Nm)=rated torque"])).stdout).toContain("P1,MU 20,");
});

test("report writes a sheet on it", async () => {
  const { status, stderr } = await coupling([
    "report",
    SELECT,
    "--catalog",
    CATALOG,
    "--out",
    path.join(folder, "pump.xlsx"),
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("MU 20")]);
});
