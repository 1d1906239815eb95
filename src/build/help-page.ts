import { signature } from "../formulas/arguments";
import type { Example, FunctionReference } from "../functions/boundary/metadata";
import { byPrefix, CONVENTIONS } from "../functions/boundary/reference-text";
import { LICENSES_FILE } from "./licenses";

export const HELP_PAGE = "help.html";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 52rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
h1 img { vertical-align: -0.15em; }
nav a { display: inline-block; margin-right: 0.75em; }
section { padding: 0 0.75rem 0.5rem; border-top: 1px solid #8886; }
section:target { box-shadow: inset 3px 0 #2f96ea; }
code { padding: 0.1em 0.3em; border-radius: 3px; background: #8882; font-family: Consolas, Menlo, monospace; }
dt { font-weight: 600; }
dd { margin: 0 0 0.4em 1em; }
`;

function escape(text = ""): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function exampleHtml({ formula, result }: Example): string {
  return `<p><code>${escape(formula)}</code>${result === undefined ? "" : ` gives ${escape(result)}`}</p>`;
}

function entryHtml(entry: FunctionReference): string {
  const terms = entry.parameters.map(({ name, description }) => `<dt>${name}</dt><dd>${escape(description)}</dd>`);
  return `<section id="${entry.id}">
<h2>${entry.id}</h2>
<p>${escape(entry.description)}</p>
<p><code>${escape(signature(entry))}</code></p>
${terms.length > 0 ? `<dl>${terms.join("\n")}</dl>` : ""}
${entry.examples.map(exampleHtml).join("\n")}
</section>`;
}

/** The page that Excel opens for "Help on this function". A function's id is its anchor. */
export function helpPage(functions: readonly FunctionReference[]): string {
  const groups = byPrefix(functions).map(([, entries]) => entries);
  const links = groups.map((entries) => `<p>${entries.map(({ id }) => `<a href="#${id}">${id}</a>`).join("\n")}</p>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Coupling Selector functions</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1><img src="assets/icon-64.png" alt="" width="32" height="32"> Coupling Selector functions</h1>
<ul>${CONVENTIONS.map((line) => `<li>${escape(line)}</li>`).join("\n")}</ul>
<nav aria-label="Functions">${links.join("\n")}</nav>
${groups.flat().map(entryHtml).join("\n")}
</main>
<footer><p><a href="${LICENSES_FILE}">Licenses of the libraries in this add-in</a></p></footer>
</body>
</html>
`;
}
