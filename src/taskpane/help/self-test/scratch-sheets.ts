import { messageOf } from "../../../core/base/errors";
import { freeSheetName } from "../../../documents/references";
import { sameSheet } from "../../workbook/address";
import { MESSAGES } from "../../workbook/errors";
import type { Outline, Workbook } from "../../workbook/workbook";

const NAME = "Coupling self-test";

export interface Patience {
  /** Between two looks at Excel. */
  readonly pauseMs: number;
  /** How long a wrong result may stand: a waiting cell does not always show #BUSY!. */
  readonly graceMs: number;
  /** The longest wait for results, or for Excel to let a sheet be removed. */
  readonly limitMs: number;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Keeps account of the sheets that the self-test adds, so that it removes those and no other. */
export class ScratchSheets {
  private names: string[] = [];
  /** The user may rename a sheet meanwhile. */
  private readonly ids = new Set<string>();
  /** The user's workbook, through which every added sheet is a scratch sheet. */
  readonly workbook: Workbook;

  constructor(private readonly book: Workbook) {
    // None is hidden, so that the user can delete one that is left when the pane is shut down halfway.
    this.workbook = Object.create(book, { addSheet: { value: (name: string) => this.addNamed(name) } });
  }

  /** Returns its name. */
  async add(): Promise<string> {
    const taken = (await this.book.outline()).sheets.map(({ name }) => name);
    const name = freeSheetName(NAME, taken);
    await this.addNamed(name);
    return name;
  }

  /** Goes on trying, as while a cell is being edited. Returns the names of the sheets that stay. */
  async removeAll({ pauseMs, limitMs }: Patience): Promise<string[]> {
    for (const deadline = Date.now() + limitMs; this.names.length > 0; await pause(pauseMs)) {
      try {
        for (const { name } of this.own(await this.book.outline()).reverse()) await this.book.deleteSheet(name);
        this.names = [];
        this.ids.clear();
        return [];
      } catch {
        if (Date.now() >= deadline) break;
      }
    }
    return this.names;
  }

  private own({ sheets }: Outline): Outline["sheets"][number][] {
    return sheets.filter(({ id, name }) => this.ids.has(id) || this.names.some((own) => sameSheet(own, name)));
  }

  private async addNamed(name: string): Promise<void> {
    // Excel may add the sheet and still report a failure.
    this.names.push(name);
    await this.book.addSheet(name, false).catch((error: unknown) => {
      if (messageOf(error) === MESSAGES.nameTaken) this.names.pop();
      throw error;
    });
    for (const { id } of this.own(await this.book.outline())) this.ids.add(id);
  }
}
