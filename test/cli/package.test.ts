import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { packages } from "../../package-lock.json";
import description from "../../package.json";
import { ROOT } from "../support/bundle";
import { spawned, temporaryFolders, whileServing } from "../support/command";

const newFolder = temporaryFolders();
const project = newFolder();
const installed = path.join(project, "node_modules/coupling-selector");
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

// An install without the network: the files that npm would pack, beside the runtime dependencies and no others.
beforeAll(() => {
  // The copy has no scripts, since npm 10 would start a build under the other tests even if told to ignore them.
  const copy = newFolder();
  for (const name of ["dist", "lib"]) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  fs.writeFileSync(path.join(copy, "package.json"), JSON.stringify({ ...description, scripts: {} }));
  const listing = execSync("npm pack --dry-run --json", { cwd: copy, encoding: "utf8" });
  for (const { path: file } of JSON.parse(listing)[0].files)
    fs.cpSync(path.join(copy, file), path.join(installed, file));
  for (const name of Object.keys(description.dependencies)) {
    fs.mkdirSync(path.dirname(path.join(project, "node_modules", name)), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(project, "node_modules", name), "junction");
  }
});

test("the installed commands work", async () => {
  expect(spawned(["eval", '=JAW.SELECT("825 in-lb",25,1)'], installed).stdout).toBe("L150 NBR\n");
  expect(spawned(["manifest", "--url", "https://example.com", "--out", newFolder()], installed).status).toBe(0);
  const fetchPane = async (address: string) => expect((await fetch(`${address}taskpane.html`)).status).toBe(200);
  await whileServing([], fetchPane, installed);
});

test("the installed command quotes the sample list", () => {
  const [list, prices] = ["equipment-list.csv", "prices.csv"].map((file) => path.join(ROOT, "examples", file));
  const out = path.join(newFolder(), "quote.xlsx");
  expect(spawned(["schedule", list, "--prices", prices, "--out", out], installed).status).not.toBe(1);
  expect(fs.readFileSync(out, "latin1")).toMatch(/^PK/);
});

test("preparing the package needs the build tools, but npx uses the last build", () => {
  const prepare = (command: string) =>
    spawnSync(process.execPath, [path.join(ROOT, "scripts/prepare.js")], {
      cwd: installed,
      env: { ...process.env, npm_command: command },
      encoding: "utf8",
    });
  expect(prepare("exec")).toMatchObject({ status: 0, stdout: "" });
  expect(prepare("install")).toMatchObject({ status: 1, stderr: expect.stringContaining("npm pack <git URL>") });
});

test("a strict TypeScript module with no other types imports the core, and runs", () => {
  const program = `
    import { callFunction, type Candidate, selectCoupling, type Setting } from "coupling-selector";
    declare const console: { log(...values: unknown[]): void };
    const found: Candidate = selectCoupling({ power: "20 hp", speed: 1800, application: 1.25, temperature: 30 });
    console.log(found.designation, callFunction("LF.SELECT", 10, 1500, "centrifugal pump"));
    export const priced: Setting = { family: ["jaw", "cj"], rank: "price", prices: [["Part", "Price"], ["L150 hub", 40]] };
    // @ts-expect-error: there is no such option
    export const misspelled = () => selectCoupling({ power: 1, speed: 1, application: 1, temprature: 30 });`;
  const compilerOptions = { strict: true, module: "node16", target: "es2022", lib: ["es2022"], types: [] };
  fs.writeFileSync(path.join(project, "use.mts"), program);
  fs.writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["use.mts"] }));
  expect(node(path.join(ROOT, "node_modules/typescript/bin/tsc"))).toMatchObject({ status: 0, stdout: "" });
  expect(node("use.mjs")).toMatchObject({ stdout: "L150 NBR LF8 HTR60\n", stderr: "" });
});

test("nothing that is installed with the command needs the GPL", () => {
  const copyleft = Object.entries<any>(packages).filter(
    ([, { dev, license = "" }]) => !dev && license.split(" OR ").every((choice: string) => /GPL/.test(choice)),
  );
  expect(copyleft).toEqual([]);
});

test("the build leaves the command executable, for npx in a checkout", () => {
  expect(() => fs.accessSync(path.join(ROOT, description.bin.coupling), fs.constants.X_OK)).not.toThrow();
});
