import { type Token, tokenizer, tokTypes } from "acorn";
import { keyOf } from "./sentence-keys";

/** A shorter text costs more to look up than packing saves. A pattern stays in the code, where tests look for it. */
const SENTENCE = /^(?=.{16})(?!.*(\\|\(\?)).*[a-z] [a-z]/is;

function isKey(before: Token | undefined, after: Token | undefined): boolean {
  if (after?.type === tokTypes.parenL || after?.type === tokTypes.eq) return true;
  return after?.type === tokTypes.colon && (before?.type === tokTypes.braceL || before?.type === tokTypes.comma);
}

/** Takes the sentences out of a script from the place `from` on, and leaves it to look each one up in `list`. */
export function takeSentences(script: string, list: string, from: number): { script: string; sentences: string[] } {
  const tokens = [...tokenizer(script, { ecmaVersion: "latest" })];
  const sentences: string[] = [];
  const pieces: string[] = [];
  let kept = 0;
  tokens.forEach(({ type, start, end }, index) => {
    const isString = type === tokTypes.string && !isKey(tokens[index - 1], tokens[index + 1]);
    if (start < from || !(isString || type === tokTypes.template)) return;
    const text = isString ? script.slice(start + 1, end - 1) : script.slice(start, end);
    if (!SENTENCE.test(text)) return;
    if (!sentences.includes(text)) sentences.push(text);
    const lookUp = `${list}.${keyOf(sentences.indexOf(text))}`;
    const space = /\w/.test(script.charAt(start - 1)) ? " " : "";
    const after = /\w/.test(script.charAt(end)) ? " " : "";
    pieces.push(script.slice(kept, start), isString ? space + lookUp + after : `\${${lookUp}}`);
    kept = end;
  });
  return { script: pieces.join("") + script.slice(kept), sentences };
}
