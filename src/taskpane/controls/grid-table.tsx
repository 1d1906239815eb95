import type { JSX } from "preact";
import { formatNumber } from "../../core/base/format";

const MAX_ROWS_SHOWN = 200;

interface GridTableProps {
  readonly label: string;
  readonly rows: readonly (readonly (string | number | boolean)[])[];
  readonly hasHeader?: boolean;
}

function shown(value: string | number | boolean): string {
  if (typeof value === "boolean") return String(value).toUpperCase();
  return typeof value === "number" ? formatNumber(value) : value;
}

/** Cells as a function returns them, in a box that scrolls by keyboard too. */
export function GridTable({ label, rows, hasHeader = true }: GridTableProps): JSX.Element {
  const body = rows.slice(hasHeader ? 1 : 0);
  const kindOf = (value: unknown): string | undefined => {
    if (typeof value === "number") return "number";
    return String(value).length > 30 ? "prose" : undefined;
  };
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      <table class="table grid">
        {hasHeader && (
          <thead>
            <tr>
              {rows[0]?.map((value, column) =>
                value === "" ? (
                  <td />
                ) : (
                  <th class={typeof body[0]?.[column] === "number" ? "number" : undefined}>{shown(value)}</th>
                ),
              )}
            </tr>
          </thead>
        )}
        <tbody>
          {body.slice(0, MAX_ROWS_SHOWN).map((row) => (
            <tr>
              {row.map((value) => (
                <td class={kindOf(value)}>{shown(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {body.length > MAX_ROWS_SHOWN && (
        <p class="caption">
          The first {MAX_ROWS_SHOWN} rows of {body.length}.
        </p>
      )}
    </div>
  );
}
