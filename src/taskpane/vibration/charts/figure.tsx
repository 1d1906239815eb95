import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Grid } from "../../../core/reading/quantities/cells";
import { CopyButton } from "../../shell/copy-button";
import { Disclosure } from "../../controls/disclosure";
import { GridTable } from "../../controls/grid-table";
import { clipboardText } from "../../sheets/clipboard-text";

interface FigureProps {
  readonly title: string;
  readonly controls?: ComponentChildren;
  /** What the picture shows, in a sentence or two. */
  readonly summary: string;
  /** Each mark's class, and what it stands for. */
  readonly legend?: readonly (readonly [mark: string, text: string])[];
  readonly tableTitle: string;
  readonly table: Grid;
  readonly height: number;
  /** Draws in pixels, so that text keeps its size at any width. */
  draw(width: number): ComponentChildren;
}

/** A chart with its finding in words and its figures in a table, so that nothing is told by the picture alone. */
export function Figure({
  title,
  controls,
  summary,
  legend = [],
  tableTitle,
  table,
  height,
  draw,
}: FigureProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(288);
  useLayoutEffect(() => {
    const measure = (): void => setWidth((old) => box.current?.clientWidth || old);
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    measure();
    return () => observer.disconnect();
  }, []);

  return (
    <section ref={box} class="stack figure" aria-label={title}>
      <h2>{title}</h2>
      {controls && <div class="fields">{controls}</div>}
      <svg class="chart" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${title}. ${summary}`}>
        {draw(width)}
      </svg>
      {legend.length > 0 && (
        <ul class="legend caption" aria-hidden="true">
          {legend.map(([mark, text]) => (
            <li key={text}>
              <svg class="chart" viewBox="0 0 18 12">
                {mark === "band" && <rect class={mark} width="18" height="12" />}
                {mark.startsWith("dot") ? (
                  <circle class={mark} cx="9" cy="6" r="3.5" />
                ) : (
                  mark !== "band" && <path class={mark} d="M0 6h18" />
                )}
              </svg>
              {text}
            </li>
          ))}
        </ul>
      )}
      <p class="note">{summary}</p>
      <Disclosure title={tableTitle}>
        <GridTable label={tableTitle} rows={table} />
        <div class="row">
          <CopyButton text={() => clipboardText(table)}>Copy table</CopyButton>
        </div>
      </Disclosure>
    </section>
  );
}
