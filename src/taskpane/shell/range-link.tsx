import type { JSX } from "preact";
import { useTasks } from "./tasks";
import { useWorkbook } from "./workbook-context";
import { areaAt, formatAddress } from "../workbook/address";
import type { Area, Place } from "../workbook/workbook";
import { Button } from "../controls/button";

/** An address that selects its cells when clicked. `isShort` leaves the sheet to the tooltip. */
export function RangeLink({ area, isShort }: { area: Area | Place; isShort?: boolean }): JSX.Element {
  const workbook = useWorkbook();
  const { run } = useTasks();
  const target = "rows" in area ? area : areaAt(area);
  return (
    <Button
      appearance="link"
      label={isShort ? formatAddress(area) : undefined}
      onClick={() => run("Selecting", async () => workbook?.select(target))}
    >
      {formatAddress(area, { from: isShort ? area.sheet : undefined })}
    </Button>
  );
}
