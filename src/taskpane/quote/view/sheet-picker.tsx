import type { JSX } from "preact";
import { Dropdown, type Item } from "../../controls/dropdown";
import { RangeLink } from "../../shell/range-link";
import { useTasks } from "../../shell/tasks";
import { useWorkbook } from "../../shell/workbook-context";
import { recordSheets } from "../../workbook/own-sheets";
import type { Role } from "../job";
import { findSheet, keyOf, type Picked } from "../sheet-job/record";
import type { SheetJob } from "../sheet-job/sheet-job";
import { pickSelection } from "../sheet-job/sheet-source";
import { ROLE_LABELS } from "./wording";

type Offer = Item & { readonly picked?: Picked };

const [NONE, CURRENT, SELECTION] = ["", "current", "selection"];

function offersOf({ state: { outline, setup } }: SheetJob): Offer[] {
  if (!outline) return [];
  const ours = [...recordSheets(outline), findSheet(outline, setup.choices), findSheet(outline, setup.liveQuote)];
  const sheets = outline.sheets.filter((sheet) => sheet.used && !ours.includes(sheet));
  return [
    ...sheets.map((sheet) => ({
      group: "Sheets",
      value: `sheet ${sheet.id}`,
      text: sheet.name,
      picked: { sheet: keyOf(sheet) },
    })),
    ...sheets.flatMap((sheet) =>
      sheet.tables.map(({ name }) => ({
        group: "Tables",
        value: `table ${name}`,
        text: name,
        picked: { sheet: keyOf(sheet), table: name },
      })),
    ),
  ];
}

export function SheetPicker({ job, role }: { job: SheetJob; role: Role }): JSX.Element {
  const workbook = useWorkbook();
  const { fail } = useTasks();
  const { inputs, setup, outline } = job.state;
  const [picked, source, offers] = [setup[role], inputs[role], offersOf(job)];
  const sheet = outline && findSheet(outline, picked?.sheet);
  const named = picked?.table ? `table ${picked.table}` : `sheet ${sheet?.id}`;
  const isOffered = !picked?.region && offers.some((offer) => offer.value === named);
  const pickedValue = isOffered ? named : CURRENT;
  const value = picked ? pickedValue : NONE;
  const items = [
    ...(role !== "list" || !picked ? [{ value: NONE, text: role === "list" ? "Choose…" : "None" }] : []),
    ...(value === CURRENT
      ? [{ value, text: (sheet && source?.name) ?? picked?.table ?? picked?.sheet.name ?? "" }]
      : []),
    { value: SELECTION, text: "The selected cells" },
    ...offers,
  ];

  async function pick(wanted: string): Promise<void> {
    const offer = offers.find((each) => each.value === wanted);
    await job.pick(role, wanted === SELECTION && workbook ? await pickSelection(workbook) : offer?.picked);
  }

  return (
    <Dropdown
      label={ROLE_LABELS[role]}
      value={value}
      items={items}
      tag={sheet && source && <RangeLink area={source.area} isShort />}
      onChange={(wanted) => pick(wanted).catch(fail)}
    />
  );
}
