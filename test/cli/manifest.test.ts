import fs from "node:fs";
import path from "node:path";
import { parseStringPromise } from "xml2js";
import { version } from "../../package.json";
import { exportSite } from "../../src/cli/export-site";
import { readAddress } from "../../src/cli/manifest";
import { siteFileNames } from "../../src/cli/site";
import { ROOT } from "../support/bundle";
import { coupling, temporaryFolders } from "../support/command";

const newFolder = temporaryFolders();
const DIST = path.join(ROOT, "dist");

describe("a site written for a sub-path", () => {
  const ADDRESS = "https://example.com/R&D/shaft%20tools/";
  const out = path.join(newFolder(), "new/site");
  const read = (file: string) => fs.readFileSync(path.join(out, file), "utf8");

  function fileAt(link: string): string {
    const { origin, pathname } = new URL(link, ADDRESS);
    expect(`${origin}${pathname}`.slice(0, ADDRESS.length)).toBe(ADDRESS);
    return read(`${origin}${pathname}`.slice(ADDRESS.length));
  }

  beforeAll(async () => {
    expect((await coupling(["manifest", "--url", "https://example.com/R&D/shaft tools", "--out", out])).status).toBe(0);
  });

  test("names no local address", () => {
    expect(siteFileNames(out).filter((file) => /localhost|127\.0\.0\.1/.test(read(file)))).toEqual([]);
  });

  test("has a manifest of the package's version, whose every address is a file of the site", async () => {
    const { OfficeApp } = await parseStringPromise(read("manifest.xml"));
    expect(OfficeApp.Version).toEqual([`${version.split("-")[0]}.0`]);
    const links = JSON.stringify(OfficeApp).match(/https:[^"]+/g)!;
    expect(links).toContain(`${ADDRESS}functions.json`);
    links.forEach(fileAt);
  });

  test("has each function's own entry at its help address", () => {
    for (const { id, helpUrl } of JSON.parse(read("functions.json")).functions) {
      const entries = [...fileAt(helpUrl).matchAll(/ id="?([^">]+)"?>\s*<h2>([^<]+)/g)];
      expect(
        entries.filter(([, anchor]) => `#${anchor}` === new URL(helpUrl).hash).map(([, , title]) => title),
      ).toEqual([id]);
    }
  });

  test.each(["taskpane.html", "browser.html", "help.html"])("has all that %s links to, but office.js", (page) => {
    const links = [...read(page).matchAll(/ (?:src|href)="?([^"#][^" >]*)/g)].map(([, link]) => link);
    const own = links.filter((link) => !/^(data:|https:\/\/appsforoffice\.microsoft\.com\/)/.test(link));
    expect(own).not.toEqual([]);
    own.forEach(fileAt);
  });
});

test.each([
  ["https://example.com", "https://example.com/"],
  [" HTTPS://Example.com:8443/Tools// ", "https://example.com:8443/Tools/"],
  ["https://example.com/größe", "https://example.com/gr%C3%B6%C3%9Fe/"],
])("%j is read as %s", (text, address) => {
  expect(readAddress(text)).toBe(address);
});

test.each([
  ["example.com/coupling", /not a web address/],
  ["C:\\sites\\coupling", /not a web address/],
  ["https://example.com/coupling/taskpane.html", /a folder/],
  ["https://example.com/coupling?version=2", /a folder/],
  ["https://name:word@example.com", /login/],
])("%s is refused", (text, message) => {
  expect(() => readAddress(text)).toThrow(message);
});

test("plain http is refused with the reason, and nothing is written", async () => {
  const out = newFolder();
  const { status, stderr } = await coupling(["manifest", "--url", "http://example.com", "--out", out]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/only over HTTPS/)]);
  expect(fs.readdirSync(out)).toEqual([]);
});

test("a second export replaces the first, and keeps other files", () => {
  const out = newFolder();
  fs.writeFileSync(path.join(out, "web.config"), "mine");
  exportSite(DIST, "https://old.example.com/", out);
  exportSite(DIST, "https://new.example.com/", out);
  expect(fs.readFileSync(path.join(out, "manifest.xml"), "utf8")).not.toContain("old.example");
  expect(fs.readFileSync(path.join(out, "web.config"), "utf8")).toBe("mine");
});

test("somebody else's file is never overwritten", () => {
  const out = newFolder();
  const theirs = path.join(out, "help.html");
  fs.writeFileSync(theirs, "theirs");
  expect(() => exportSite(DIST, "https://example.com/", out)).toThrow(/already holds help.html/);
  expect(() => exportSite(DIST, "https://example.com/", theirs)).toThrow(/is a file/);
  expect(fs.readdirSync(out)).toEqual(["help.html"]);
  expect(fs.readFileSync(theirs, "utf8")).toBe("theirs");
});
