// A bundler drops no method of a class, and ml-matrix's Matrix has well over a hundred. The site needs a few.
import path from "node:path";
import { type Node, parse } from "acorn";
import type { RuleSetRule } from "webpack";

/** The package's default entry is one CommonJS file, from which nothing unused can be dropped. */
export const MATRIX_SOURCE = path.join(path.dirname(require.resolve("ml-matrix")), "src");

/** What the damped modes call, with the eigenvalue and LU decompositions. test/build/site.test.ts runs them. */
// prettier-ignore
const USED_MEMBERS = new Set([
  "constructor", "#initData", "get", "set", "entries", "clone", "copy", "transpose", "subMatrixRow",
  "checkMatrix", "isMatrix", "isEmpty", "isSquare", "isSymmetric",
]);

/** The other statements give Matrix its arithmetic, its synonyms and its look in Node's console. */
const USED_STATEMENT = /^AbstractMatrix\.prototype\.klass\b/;

/** A webpack loader for ml-matrix's matrix.js that leaves only what the site uses. */
export default function loadMatrix(source: string): string {
  const textOf = ({ start, end }: Node): string => source.slice(start, end);
  const unused = parse(source, { ecmaVersion: "latest", sourceType: "module" }).body.flatMap((statement): Node[] => {
    if (statement.type === "ExpressionStatement" || statement.type === "IfStatement") {
      return USED_STATEMENT.test(textOf(statement)) ? [] : [statement];
    }
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (declaration?.type !== "ClassDeclaration") return [];
    return declaration.body.body.filter(
      (member) => member.type === "MethodDefinition" && !USED_MEMBERS.has(textOf(member.key)),
    );
  });
  return unused.reduceRight((kept, { start, end }) => kept.slice(0, start) + kept.slice(end), source);
}

export const MATRIX_RULE: RuleSetRule = { include: path.join(MATRIX_SOURCE, "matrix.js"), loader: __filename };
