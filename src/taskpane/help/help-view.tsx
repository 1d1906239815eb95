import type { JSX } from "preact";
import { CATALOG_VERSION } from "../../core/catalog/version";
import { SheetButton } from "../sheets/sheet-button";
import { useWorkbook } from "../shell/workbook-context";
import { FormulaBox } from "./formula-box";
import { FunctionList } from "./function-list";
import { SelfTestSection } from "./self-test/self-test-section";
import { STARTER_SHEETS } from "./starter-sheets";

export function HelpView(): JSX.Element {
  const workbook = useWorkbook();
  return (
    <div class="stack loose help">
      {!workbook && <FormulaBox />}
      <section class="stack starters" aria-labelledby="starters-heading">
        <h2 id="starters-heading">Start from a working sheet</h2>
        <ul class="list">
          {STARTER_SHEETS.map(({ title, summary, build }) => (
            <li class="row spread">
              <div class="grow">
                <h3>{title}</h3>
                <p class="caption">{summary}</p>
              </div>
              <SheetButton noun={title.toLowerCase()} isShort sheet={build} />
            </li>
          ))}
        </ul>
      </section>
      {workbook && <SelfTestSection workbook={workbook} />}
      <FunctionList />
      <p class="caption">
        Version {CATALOG_VERSION}. Coupling Selector is independent of the makers, and a selection needs an engineer's
        review.
      </p>
    </div>
  );
}
