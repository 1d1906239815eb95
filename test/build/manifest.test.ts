import fs from "node:fs";
import path from "node:path";
import { parseStringPromise } from "xml2js";
import { withVersion } from "../../src/build/site-files";
import { BUILT_ADDRESS } from "../../src/cli/site";
import { SIZE_COMMAND } from "../../src/taskpane/shell/size-command";
import { readBuilt, ROOT } from "../support/bundle";

// Microsoft's validator is a web service, so the rules of its manifest reference are held here.
const text = readBuilt("manifest.xml");
let root: any;
beforeAll(async () => {
  root = await parseStringPromise(text, { explicitChildren: true, preserveChildrenOrder: true, explicitRoot: false });
});

const descendants = (node: any): any[] => (node.$$ ?? []).flatMap((child: any) => [child, ...descendants(child)]);
const all = (name: string) => descendants(root).filter((node) => node["#name"] === name);
const childNames = (node: any) => node.$$.map((child: any) => child["#name"]).join(" ");
const resource = (id: string) => descendants(all("Resources")[0]).find((node) => node.$?.id === id)?.$.DefaultValue;

test("elements stand in the schema's order", () => {
  expect(childNames(root)).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childNames(all("Host")[1])).toBe("Runtimes AllFormFactors DesktopFormFactor");
  expect(all("Control").map(childNames)).toEqual(Array(2).fill("Label Supertip Icon Action"));
  expect(childNames(all("Resources")[0])).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
});

test("functions, ribbon and pane share one long-lived runtime", () => {
  expect(all("Set").map(({ $ }) => $)).toEqual([{ Name: "SharedRuntime", MinVersion: "1.1" }]);
  const [{ $: runtime }] = all("Runtime");
  expect(runtime.lifetime).toBe("long");
  const users = [all("Page")[0].$$[0], all("FunctionFile")[0], all("Action")[0].$$[0]];
  expect(users.map(({ $ }) => $.resid)).toEqual(Array(3).fill(runtime.resid));
  expect(resource(runtime.resid)).toBe(`${BUILT_ADDRESS}taskpane.html`);
  expect(text).not.toMatch(/TaskpaneId/i);
});

test("a cell's context menu has one button, which runs the command that the pane registers", () => {
  const [, , extension] = all("ExtensionPoint");
  expect([extension.$["xsi:type"], childNames(extension)]).toEqual(["ContextMenu", "OfficeMenu"]);
  const [menu] = extension.$$;
  expect([menu.$.id, childNames(menu)]).toEqual(["ContextMenuCell", "Control"]);
  const [label, , , action] = menu.$$[0].$$;
  expect(resource(label.$.resid)).toBe("Size this coupling");
  expect([action.$["xsi:type"], action.$$[0]._]).toEqual(["ExecuteFunction", SIZE_COMMAND]);
});

test("the shared page loads office.js from Microsoft, and then the functions", () => {
  expect(readBuilt("taskpane.html")).toMatch(
    /<script src="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"?>.*<\/head>.*functions\.js/s,
  );
});

test("there is no namespace, not even an empty one", () => {
  expect(text).not.toMatch(/namespace/i);
});

test("every resource exists, is used and is short enough", () => {
  const used = new Set(descendants(root).flatMap(({ $ }) => $?.resid ?? []));
  expect(used).toEqual(new Set(descendants(all("Resources")[0]).flatMap(({ $ }) => $?.id ?? [])));
  for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
  for (const [list, limit] of [
    ["bt:ShortStrings", 125],
    ["bt:LongStrings", 250],
  ] as const) {
    for (const { $ } of all(list)[0].$$) expect($.DefaultValue.length).toBeLessThanOrEqual(limit);
  }
});

test("each icon is a PNG of the size that it is listed under", () => {
  const sizeOf = (url: string) => {
    const png = fs.readFileSync(path.join(ROOT, "dist", url.slice(BUILT_ADDRESS.length)));
    return `${png.toString("latin1", 1, 4)} ${png.readUInt32BE(16)}×${png.readUInt32BE(20)}`;
  };
  expect(sizeOf(all("IconUrl")[0].$.DefaultValue)).toBe("PNG 32×32");
  expect(sizeOf(all("HighResolutionIconUrl")[0].$.DefaultValue)).toBe("PNG 64×64");
  for (const { $$: images } of all("Icon")) {
    expect(images.map(({ $ }: any) => $.size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const { $ } of images) expect(sizeOf(resource($.resid))).toBe(`PNG ${$.size}×${$.size}`);
  }
});

test("a package's version becomes four numbers", () => {
  expect(withVersion("<Version>1.0.0.0</Version>", "2.13.4-beta.1")).toBe("<Version>2.13.4.0</Version>");
});
