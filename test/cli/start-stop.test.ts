import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { runShown } from "../../src/cli/development/machine";
import { start, stop } from "../../src/cli/development/start-stop";
import { ROOT } from "../support/bundle";
import { temporaryFolders } from "../support/command";
import { request, writeCertificates } from "./https";

const newFolder = temporaryFolders();
const home = newFolder();
let ca: string;
let printed: string;

beforeAll(async () => void ({ ca } = await writeCertificates(home)));
beforeEach(() => {
  printed = "";
  for (const method of ["log", "error"] as const) {
    jest.spyOn(console, method).mockImplementation((line) => (printed += `${line}\n`));
  }
});
afterEach(() => jest.restoreAllMocks());

/** Microsoft's tools report a failure in red, and exit with 0. npx exits with 1 if it cannot fetch them. */
const TOOL_FAILURE = { status: 0, output: "Working...\n\u001b[31mError: Unable to continue.\u001b[39m\n" };
const FETCH_FAILURE = { status: 1, output: "npm error network\n" };

/** Starts, fetches the manifest and stops, on a machine whose tools succeed unless they match `failing`. */
async function startAndStop({ excel = true, sideload = true, failing = /^$/, failure = TOOL_FAILURE }) {
  const commands: string[] = [];
  const npx = async (args: readonly string[]) => {
    commands.push(args.join(" ").replace(/@[\d.]+/, ""));
    return failing.test(commands.at(-1)!) ? failure : { status: 0, output: "Done, with no Error: in it.\n" };
  };
  const project = {
    root: newFolder(),
    site: path.join(ROOT, "dist"),
    machine: { home, hasDesktopExcel: () => excel, npx },
  };
  const { address, server, hasFailed } = await start(project, { port: 0, sideload });
  const served = (await request(address, "manifest.xml", { ca })).body;
  const file = path.join(project.root, ".sideload/manifest.xml");
  const sideloaded = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
  await Promise.all([once(server, "close"), stop(project)]);
  return { address, commands, served, sideloaded, hasFailed };
}

test.each([{ excel: false }, { sideload: false }])(
  "with %j it prints the pane's address and fetches nothing",
  async (setup) => {
    const { address, commands, hasFailed } = await startAndStop(setup);
    expect(hasFailed).toBe(false);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(printed).toContain(`${address}browser.html`);
    expect(commands).toEqual([]);
  },
);

test("with desktop Excel it sideloads the manifest that it serves, and stop removes it", async () => {
  const { address, commands, served, sideloaded, hasFailed } = await startAndStop({});
  expect(hasFailed).toBe(false);
  expect(commands).toEqual([
    "office-addin-dev-certs install",
    "office-addin-debugging start .sideload/manifest.xml desktop --app excel --no-debug",
    "office-addin-debugging stop .sideload/manifest.xml",
  ]);
  expect(sideloaded).toBe(served);
  expect(sideloaded).toContain(`${address}taskpane.html`);
});

test("a declined certificate still leaves the pane", async () => {
  const { address, commands } = await startAndStop({ failing: /certs/ });
  expect(commands).toHaveLength(1);
  expect(printed).toMatch(/not sideloaded/);
  expect(address).toMatch(/^http:/);
});

test("a failed sideload keeps serving, and names the manifest to add by hand", async () => {
  const { served } = await startAndStop({ failing: /debugging start/ });
  expect(served).toContain("<OfficeApp");
  expect(printed).toMatch(/Sideloading failed. Add .*manifest.xml by hand/);
});

describe.each([TOOL_FAILURE, FETCH_FAILURE])("where a tool fails with status $status", (failure) => {
  test.each([/certs/, /debugging start/])("start fails at %s", async (failing) => {
    expect(await startAndStop({ failing, failure })).toMatchObject({ hasFailed: true });
    expect(printed).not.toContain("The add-in is sideloaded");
  });

  test("stop fails", async () => {
    await expect(startAndStop({ failing: /debugging stop/, failure })).rejects.toThrow("could not be removed");
    expect(printed).not.toContain("is removed");
  });
});

test("what a tool prints is both shown and kept", async () => {
  const shown = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  const outcome = await runShown(`"${process.execPath}" -e "console.error('Error: no Excel')"`, home);
  expect(outcome).toEqual({ status: 0, output: "Error: no Excel\n" });
  expect(shown).toHaveBeenCalledWith(outcome.output);
});
