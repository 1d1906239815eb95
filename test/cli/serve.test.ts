import fs from "node:fs";
import path from "node:path";
import { type RunningSite, serveSite } from "../../src/cli/server";
import { ROOT } from "../support/bundle";
import { spawned, temporaryFolders, whileServing } from "../support/command";
import { request, writeCertificates } from "./https";

const newFolder = temporaryFolders();
let site: RunningSite;
let parent: string;

beforeAll(async () => {
  parent = newFolder();
  fs.cpSync(path.join(ROOT, "dist"), path.join(parent, "site"), { recursive: true });
  fs.mkdirSync(path.join(parent, "other"));
  fs.writeFileSync(path.join(parent, "other/notes.txt"), "not part of the site");
  fs.symlinkSync(path.join(parent, "other"), path.join(parent, "site/link"), "junction");
  site = await serveSite(path.join(parent, "site"), 0);
});
afterAll(() => void site.server.close());

test("it listens on loopback alone, and the root leads to the pane", async () => {
  expect(site.server.address()).toMatchObject({ address: "127.0.0.1" });
  expect(await request(site.address, "")).toMatchObject({ status: 302, headers: { location: "browser.html" } });
});

test.each([
  ["taskpane.html?_host_Info=Excel$Win32$16.01$en-US", "text/html; charset=utf-8", "no-cache"],
  ["functions.js", "text/javascript; charset=utf-8", "no-cache"],
  ["functions.json", "application/json", "no-cache"],
  ["manifest.xml", "application/xml", "no-cache"],
  ["assets/icon-32.png", "image/png", "public, max-age=86400"],
])("%s is %s, %s, and open to Excel on the web", async (file, type, caching) => {
  const { status, headers } = await request(site.address, file);
  expect(status).toBe(200);
  expect(headers).toMatchObject({ "content-type": type, "cache-control": caching, "access-control-allow-origin": "*" });
  expect(headers).not.toHaveProperty("x-frame-options");
});

test("a file is sent again only once it has changed", async () => {
  const headers = { "if-none-match": (await request(site.address, "help.html")).headers.etag };
  expect((await request(site.address, "help.html", { headers })).status).toBe(304);
  fs.appendFileSync(path.join(parent, "site/help.html"), "\n");
  expect((await request(site.address, "help.html", { headers })).status).toBe(200);
});

test.each([
  ["OPTIONS", 204],
  ["HEAD", 200],
  ["PUT", 405],
])("%s gives %d", async (method, status) => {
  expect((await request(site.address, "functions.json", { method })).status).toBe(status);
});

test.each(["../other/notes.txt", "%2e%2e/other/notes.txt", "..\\other\\notes.txt", "link/notes.txt", "assets", "%"])(
  "%s is not served",
  async (file) => expect((await request(site.address, file)).status).toBe(404),
);

test("over HTTPS, the manifest and the help addresses name the port in use", async () => {
  const { ca, cert, key } = await writeCertificates(newFolder());
  await whileServing(["--cert", cert, "--key", key], async (address) => {
    for (const file of ["manifest.xml", "functions.json"]) {
      const { body } = await request(address, file, { ca });
      expect(new Set(body.match(/https:\/\/[^/]+\//g))).toEqual(new Set([address]));
    }
  });
});

test("what cannot be served is refused with the remedy", async () => {
  const expired = await writeCertificates(newFolder(), -1);
  const refusals: [string[], RegExp][] = [
    [["--port", new URL(site.address).port], /is in use.*--port/],
    [["--port", "http"], /from 0 to 65535/],
    [["--cert", expired.cert], /--cert and --key together/],
    [["--cert", expired.cert, "--key", expired.key], /expired on/],
  ];
  for (const [args, message] of refusals) {
    expect(spawned(["serve", ...args])).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  }
});
