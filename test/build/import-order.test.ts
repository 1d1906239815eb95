import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import importOrder from "../../scripts/import-order";

/** The rule's messages for a made-up source tree, in which `core` has the floors low, then left and right. */
function lint(sources: Record<string, string>): string[] {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "import-order-"));
  try {
    for (const [name, text] of Object.entries(sources)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
    const config: any = {
      files: ["**/*.ts"],
      languageOptions: { parser },
      plugins: { layout: { rules: { order: importOrder(root, { core: [["low"], ["left", "right"]] }) } } },
      rules: { "layout/order": "error" },
    };
    const linter = new Linter({ cwd: root });
    const messages = Object.entries(sources).flatMap(([name, text]) =>
      linter.verify(text, config, path.join(root, name)),
    );
    return messages.map(({ message }) => message);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

test("imports that point down pass", () => {
  expect(
    lint({ "core/low/a.ts": "", "core/left/b.ts": 'import "../low/a";', "c.ts": 'import "./core/left/b";' }),
  ).toEqual([]);
});

test("a circle of types between files is refused", () => {
  expect(lint({ "a.ts": 'import type { B } from "./b";', "b.ts": 'export type { A } from "./a";' })).toContain(
    "This import closes a circle: a.ts → b.ts → a.ts.",
  );
});

test("so is one between folders, where no file is in a circle", () => {
  expect(
    lint({ "x/a.ts": 'import "../y/b";', "x/c.ts": "", "y/b.ts": "", "y/d.ts": 'import("../x/c.js");' }),
  ).toContain("This import closes a circle: x → y → x.");
});

test.each([
  ["low", "left"],
  ["left", "right"],
  ["left", "unlisted"],
])("%s may not import %s", (from, to) => {
  expect(lint({ [`core/${from}/a.ts`]: `import "../${to}/b";`, [`core/${to}/b.ts`]: "" })).toEqual([
    `This import does not point down: ${from} → ${to}.`,
  ]);
});
