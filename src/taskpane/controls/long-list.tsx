import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./button";

const STEP = 50;

interface LongListProps<Item> {
  readonly items: readonly Item[];
  /** How many show at first. */
  readonly first: number;
  /** Gives an `li` with a key. */
  children(item: Item): JSX.Element;
}

/** Shows the start of a list, and more on request, so that a long one costs no more than a short one. */
export function LongList<Item>({ items, first, children }: LongListProps<Item>): JSX.Element {
  const [most, setMost] = useState(first);
  // The button would take as much room as the last item.
  const count = items.length === most + 1 ? items.length : most;
  const left = items.length - count;
  return (
    <div>
      <ul class="list">{items.slice(0, count).map(children)}</ul>
      {left > 0 && (
        <Button appearance="link" onClick={() => setMost(count + STEP)}>
          {left > STEP ? `Show ${STEP} more of ${left.toLocaleString("en-US")}` : `Show ${left} more`}
        </Button>
      )}
    </div>
  );
}
