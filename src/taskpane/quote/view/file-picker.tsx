import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { Dropdown } from "../../controls/dropdown";
import { Field } from "../../controls/field";
import { useTasks } from "../../shell/tasks";
import { FILE_CONTROLS, type FileJob, type OpenFile, pastedFile, readFile } from "../file-job";
import type { Role } from "../job";
import { ROLE_LABELS } from "./wording";

const AUTOMATIC = { value: "", text: "Automatic" };
const DECIMAL_MARKS = [AUTOMATIC, { value: "point" }, { value: "comma" }];
const CODE_PAGES = [
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "windows-1254",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
];

function FileSettings({ file, open }: { file: OpenFile; open(file: OpenFile): void }): JSX.Element {
  const settings = { sheet: file.sheets.map((value) => ({ value })), encoding: CODE_PAGES.map((value) => ({ value })) };
  const field = (name: keyof typeof FILE_CONTROLS): JSX.Element => (
    <Dropdown
      label={FILE_CONTROLS[name]}
      value={file[name] ?? ""}
      items={name === "decimal" ? DECIMAL_MARKS : [AUTOMATIC, ...settings[name]]}
      onChange={(value) => open({ ...file, [name]: value || undefined })}
    />
  );
  return (
    <>
      {file.sheets.length > 1 && field("sheet")}
      <Disclosure title={<span class="caption">Decimal mark and code page</span>}>
        {field("decimal")}
        {file.sheets.length === 0 && field("encoding")}
      </Disclosure>
    </>
  );
}

/** Pasted text is taken whole and never shown, since a box with 25,000 lines would stall the page. */
export function FilePicker({ job, role }: { job: FileJob; role: Role }): JSX.Element {
  const { run } = useTasks();
  const input = useRef<HTMLInputElement>(null);
  const [file, label] = [job.state.files[role], ROLE_LABELS[role]];

  function onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.trim()) job.open(role, pastedFile(text, `Pasted ${label.toLowerCase()}`));
  }

  function onFile({ currentTarget: box }: JSX.TargetedEvent<HTMLInputElement>): void {
    const [chosen] = box.files ?? [];
    if (chosen) void run(`Opening ${chosen.name}`, async () => job.open(role, await readFile(chosen)));
    // So that the same file can be opened again once it has been corrected.
    box.value = "";
  }

  const buttons = (
    <>
      {file && (
        <Button
          appearance="subtle"
          icon="dismiss"
          label={`Remove the ${label.toLowerCase()}`}
          onClick={() => job.open(role, undefined)}
        />
      )}
      <Button
        appearance="subtle"
        aria-label={`Open file of the ${label.toLowerCase()}`}
        onClick={() => input.current?.click()}
      >
        Open file
      </Button>
    </>
  );
  return (
    <div class="file-picker" role="group" aria-label={label}>
      <Field
        label={label}
        value={file?.name ?? ""}
        placeholder="Paste cells here"
        onPaste={onPaste}
        onBeforeInput={(event) => event.preventDefault()}
        after={buttons}
      />
      <input ref={input} type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm" hidden onChange={onFile} />
      {file && <FileSettings file={file} open={(changed) => job.open(role, changed)} />}
    </div>
  );
}
