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
  "checkMatrix", "isMatrix", "isEmpty", "isSquare",
  "realEigenvalues", "imaginaryEigenvalues", "eigenvectorMatrix", "isSingular", "solve",
]);

/** The other statements give Matrix its arithmetic, its synonyms and its look in Node's console. */
const USED_STATEMENT = /^AbstractMatrix\.prototype\.klass\b/;

/** The general method for eigenvalues serves a symmetric matrix too, and the damped modes have none. */
const SYMMETRIC_METHOD = /matrix\.isSymmetric\(\)|(?<=if \()isSymmetric(?=\))/g;

/** A webpack loader for files of ml-matrix that leaves only what the site uses. */
export default function loadMatrix(whole: string): string {
  const source = whole.replace(SYMMETRIC_METHOD, "false");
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

export const MATRIX_RULE: RuleSetRule = {
  include: ["matrix.js", "dc/evd.js", "dc/lu.js"].map((file) => path.join(MATRIX_SOURCE, file)),
  loader: __filename,
};
