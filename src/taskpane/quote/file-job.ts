import type { DecimalMark } from "../../files/decimal-mark";
import { loadSheets, openTable } from "../../files/open-table";
import { checkFileSize } from "../../files/sheet";
import { readXlsx } from "../sheets/xlsx-files";
import { parseJson } from "../workbook/parse-json";
import { type Change, changedRows, type Choices, choicesFrom, NO_CHOICES, type Pair } from "./choices";
import { type Inputs, Job, type JobState, type Opened, type Role, type Source } from "./job";

/** A file, or pasted cells, and how the user says to read it. */
export interface OpenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Empty for a text file. */
  readonly sheets: readonly string[];
  readonly sheet?: string | undefined;
  readonly decimal?: DecimalMark | undefined;
  readonly encoding?: string | undefined;
  /** Tells the list from another, for the choices that are kept for it. */
  readonly identity: string;
}

interface State extends JobState {
  readonly files: Partial<Record<Role, OpenFile | undefined>>;
}

export const FILE_CONTROLS = { sheet: "Sheet", decimal: "Decimal mark", encoding: "Code page" };

const STORAGE_KEY = "coupling-selector.quote";
/** Of what the browser keeps. A change to that needs a new version. */
const VERSION = 1;
const MOST_LISTS_KEPT = 10;

export async function readFile(file: File): Promise<OpenFile> {
  const { name, size } = file;
  checkFileSize(size, name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name, bytes, sheets: await loadSheets(bytes, () => readXlsx(bytes, name)), identity: name };
}

export function pastedFile(text: string, name: string): OpenFile {
  return { name, bytes: new TextEncoder().encode(text), sheets: [], identity: text.slice(0, 500) };
}

function sourceOf(file: OpenFile): Source {
  let last: (Opened & { reading: string }) | undefined;
  return {
    name: [file.name, file.sheet ?? []].flat().join(", "),
    open(kind, reading) {
      if (last?.reading === reading) return last;
      const warnings: string[] = [];
      const options = { ...file, controls: FILE_CONTROLS, warn: (text: string) => void warnings.push(text) };
      return (last = { range: openTable(file.bytes, file.name, kind, options).range, warnings, reading });
    },
  };
}

type Kept = [list: string, choices: Choices];

const listKey = (file: OpenFile): string => JSON.stringify([file.identity, file.sheet]);

/** Reads, and with `entry` also writes, the choices for the last few lists. A browser may allow neither. */
function keptChoices(entry?: Kept): Map<string, Choices> {
  try {
    const { version = VERSION, lists } = Object(parseJson(localStorage.getItem(STORAGE_KEY) ?? ""));
    if (version !== VERSION) return new Map();
    const kept = [...new Map<string, Choices>(lists)];
    const all = entry ? [entry, ...kept.filter(([list]) => list !== entry[0])].slice(0, MOST_LISTS_KEPT) : kept;
    if (entry) localStorage.setItem(STORAGE_KEY, JSON.stringify({ version, lists: all }));
    return new Map(all);
  } catch {
    return new Map();
  }
}

/** Outside Excel. */
export class FileJob extends Job<State> {
  constructor(onChange: () => void) {
    super(
      { inputs: { choices: NO_CHOICES }, files: {}, keptIn: "in this browser, for when you open this list again" },
      onChange,
    );
  }

  open(role: Role, file: OpenFile | undefined): void {
    const { inputs, files } = this.state;
    const isOtherList = role === "list" && file && listKey(file) !== (files.list && listKey(files.list));
    const kept: Partial<Choices> = isOtherList ? (keptChoices().get(listKey(file)) ?? {}) : inputs.choices;
    const choices = choicesFrom((kind): readonly Pair[] => kept[kind] ?? []);
    this.update({ files: { ...files, [role]: file }, inputs: { ...inputs, choices, [role]: file && sourceOf(file) } });
  }

  async choose(changes: readonly Change[]): Promise<void> {
    const { inputs, files } = this.state;
    const choices = choicesFrom((kind) => changedRows(inputs.choices[kind], kind, changes));
    if (files.list) keptChoices([listKey(files.list), choices]);
    this.update({ inputs: { ...inputs, choices } });
  }

  async latest(): Promise<Inputs> {
    return this.state.inputs;
  }
}
