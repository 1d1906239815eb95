// An option's `help` is for the manual, which is written from lib/. The site never shows it.
import path from "node:path";
import ts from "typescript";
import type { RuleSetRule } from "webpack";

function helpTexts(node: ts.Node): ts.Node[] {
  if (ts.isPropertyAssignment(node) && node.name.getText() === "help") return [node.initializer];
  return node.getChildren().flatMap(helpTexts);
}

/** A webpack loader that empties the `help` of each option. */
export default function loadOptions(source: string): string {
  const texts = helpTexts(ts.createSourceFile("options.ts", source, ts.ScriptTarget.Latest, true));
  return texts.reduceRight((kept, { pos, end }) => `${kept.slice(0, pos)}""${kept.slice(end)}`, source);
}

export const OPTION_HELP_RULE: RuleSetRule = {
  include: path.join(__dirname, "../../../src/core"),
  test: /options\.ts$/,
  enforce: "pre",
  loader: __filename,
};
