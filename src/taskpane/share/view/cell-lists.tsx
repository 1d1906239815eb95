import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { clip } from "../../../core/base/errors";
import { formatNumber } from "../../../core/base/format";
import { groupBy } from "../../../core/base/lists";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { RangeLink } from "../../shell/range-link";
import { useWorkbookEvents } from "../../shell/workbook-context";
import { areaAt, followShift } from "../../workbook/address";
import type { Area, CellValue, Place, Shift } from "../../workbook/workbook";
import type { Finding } from "../findings";
import type { Change } from "../results";
import { counted } from "../../controls/counted";

const FIRST_ITEMS = 5;
const MORE_ITEMS = 100;
const CELLS_OF_A_ROW = 3;

interface CellListProps<Item> {
  readonly items: readonly Item[];
  details(item: Item): ComponentChildren;
}

/** Each address leads to its cell, also after rows or columns have been inserted or deleted. */
function CellList<Item extends Pick<Finding, "place" | "address">>({
  items,
  details,
}: CellListProps<Item>): JSX.Element {
  const [shown, setShown] = useState(FIRST_ITEMS);
  const [shifts, setShifts] = useState<readonly Shift[]>([]);
  useWorkbookEvents((event) => event.kind === "shift" && setShifts((earlier) => [...earlier, event]));
  const follow = (place: Place): Area | undefined =>
    shifts.reduce<Area | undefined>((area, shift) => area && followShift(area, shift), areaAt(place));
  const more = Math.min(MORE_ITEMS, items.length - shown);
  return (
    <>
      <ul class="list">
        {items.slice(0, shown).map((item) => {
          const area = item.place && follow(item.place);
          return (
            <li>
              {area ? <RangeLink area={area} /> : <span>Formerly {item.address}</span>}
              {details(item)}
            </li>
          );
        })}
      </ul>
      {items.length > FIRST_ITEMS && (
        <Button appearance="link" onClick={() => setShown(more > 0 ? shown + more : FIRST_ITEMS)}>
          {more > 0 ? `Show ${more} more` : "Show fewer"}
        </Button>
      )}
    </>
  );
}

/** Findings with the same message share it. */
export function Findings({ title, findings }: { title: string; findings: readonly Finding[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <div class="stack tight">
      <h3>
        {title} ({findings.length})
      </h3>
      {[...groupBy(findings, ({ message }) => message)].map(([message, group]) => (
        <div class="card findings">
          <p>{message}</p>
          <CellList items={group} details={({ formula }) => <code>{formula}</code>} />
        </div>
      ))}
    </div>
  );
}

function valueText(value: CellValue, isExact: boolean): string {
  if (typeof value === "object") return value.error;
  if (typeof value === "number") return isExact ? String(value) : formatNumber(value);
  return typeof value === "boolean" ? String(value).toUpperCase() : clip(value, 80) || "(empty)";
}

function Differences({ cells }: Change): JSX.Element {
  return (
    <>
      {cells.slice(0, CELLS_OF_A_ROW).map(({ address: at, before, after }) => {
        const isExact = valueText(before, false) === valueText(after, false);
        return (
          <p>
            {cells.length > 1 && <span class="caption">{at.split("!").at(-1)}: </span>}
            <span class="before">{valueText(before, isExact)}</span>
            <span aria-hidden="true"> → </span>
            <span class="visually-hidden"> became </span>
            <strong>{valueText(after, isExact)}</strong>
          </p>
        );
      })}
      {cells.length > CELLS_OF_A_ROW && (
        <p class="caption">And {counted(cells.length - CELLS_OF_A_ROW, "more cell")}</p>
      )}
    </>
  );
}

export function Changes({ changes, isSettled }: { changes: readonly Change[]; isSettled: boolean }): JSX.Element {
  return (
    <>
      {!isSettled && (
        <MessageBar intent="warning">Some results had not arrived, so more may have changed than is listed.</MessageBar>
      )}
      {changes.length > 0 && (
        <div class="stack tight">
          <h3>Changed results ({changes.length})</h3>
          <div class="card findings">
            <CellList items={changes} details={(change) => <Differences {...change} />} />
          </div>
        </div>
      )}
    </>
  );
}
