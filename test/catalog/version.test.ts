import fs from "node:fs";
import path from "node:path";
import { digestOf } from "../../scripts/version-digest";
import { ROOT } from "../support/bundle";
import { call } from "../support/call";
import { temporaryFolders } from "../support/command";

test("the version is that of today's figures and rules: `npm run stamp` sets it", () => {
  const [month, digest] = call("COUPLING.VERSION").split("-");
  expect(month).toMatch(/^20\d\d\.(0[1-9]|1[0-2])$/);
  expect(digest).toBe(digestOf(ROOT));
});

const PROJECT = {
  "catalog/jaw/ratings.json": "[1]\n",
  "catalog/version.json": "1",
  "src/core/selection/rank.ts": "a\nb\n",
  "src/functions/jaw.ts": "a",
  "src/taskpane/main.ts": "a",
  "package.json": '{"dependencies":{"a":"1"}}',
};
const folder = temporaryFolders();

function digestWith(changes: object) {
  const root = folder();
  for (const [file, text] of Object.entries({ ...PROJECT, ...changes })) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return digestOf(root);
}

test.each([
  ["a figure", { "catalog/jaw/ratings.json": "[2]\n" }],
  ["a rule", { "src/core/selection/rank.ts": "b\na\n" }],
  ["a function", { "src/functions/jaw.ts": "b" }],
  ["a library", { "package.json": '{"dependencies":{"a":"2"}}' }],
])("the version changes with %s", (_, change) => {
  expect(digestWith(change)).not.toBe(digestWith({}));
});

test.each([
  ["line endings", { "src/core/selection/rank.ts": "a\r\nb\r\n" }],
  ["the pane", { "src/taskpane/main.ts": "b" }],
  ["itself", { "catalog/version.json": "2" }],
])("the version does not change with %s", (_, change) => {
  expect(digestWith(change)).toBe(digestWith({}));
});
