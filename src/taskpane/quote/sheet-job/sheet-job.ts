import { messageOf } from "../../../core/base/errors";
import { followShift, sheetOf } from "../../workbook/address";
import { MESSAGES, WorkbookError } from "../../workbook/errors";
import { addSheets, addSheetsUnseen } from "../../workbook/new-sheet";
import { inOneUndoStep } from "../../workbook/undo-step";
import type { Outline, SheetOutline, Shift, Workbook } from "../../workbook/workbook";
import { type Change, NO_CHOICES } from "../choices";
import type { Sized } from "../estimate/sized";
import { type Inputs, Job, type JobState, type Role, ROLES } from "../job";
import { type ChoiceRanges, choicesIn, choicesSheet, readChoiceRanges, writeChoices } from "./choices-sheet";
import { liveSheets, readLiveTotal } from "./live-sheets";
import { findSheet, isForSheet, keyOf, type Picked, readSetups, regionOf, type Setup, writeSetup } from "./record";
import { readSource, type SheetSource, type SheetSources } from "./sheet-source";

interface State extends JobState {
  readonly inputs: Inputs & SheetSources;
  readonly setup: Setup;
  readonly outline?: Outline;
}

const OUTDATED = new Error("A later reading has begun.");
const STEPS = { list: "Reading the list", prices: "Reading the prices", catalog: "Reading the catalog" };

/** In Excel. The workbook holds everything, so that it is all there when a colleague opens the view. */
export class SheetJob extends Job<State> {
  /** The setup as the workbook has it. Undefined until that has been read. */
  private stored: Setup | undefined;
  private round = 0;
  private reading: Promise<void> = Promise.resolve();
  /** Changes to the workbook, each after the one before. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    onChange: () => void,
  ) {
    super({ inputs: { choices: NO_CHOICES }, setup: {}, keptIn: "" }, onChange);
  }

  /** Reads it all again, and gives up any earlier reading. */
  refresh(): Promise<void> {
    const round = ++this.round;
    const checked = <Result>(result: Result): Result => {
      if (round !== this.round) throw OUTDATED;
      return result;
    };
    this.reading = this.writing
      .then(() => this.read(checked))
      .catch((error: unknown) => {
        if (round !== this.round) return this.reading;
        if (messageOf(error) !== MESSAGES.editMode)
          return this.update({ failure: messageOf(error), progress: undefined });
        this.update({ progress: undefined });
        throw error;
      });
    return this.reading;
  }

  async latest(): Promise<Inputs> {
    await this.refresh();
    if (this.state.failure) throw new WorkbookError(this.state.failure);
    return this.state.inputs;
  }

  /** A list on another sheet has choices of its own, so that no quote changes with another's. */
  pick(role: Role, picked: Picked | undefined): Promise<void> {
    return this.write(async () => {
      const [outline, { setup }] = [await this.workbook.outline(), this.state];
      const known = role === "list" && picked ? [setup, ...(await readSetups(this.workbook))] : undefined;
      const own = picked && known?.find((each) => isForSheet(outline, each, picked.sheet));
      const isLost = !findSheet(outline, setup.list?.sheet);
      await this.save({
        ...(own ?? (known && !isLost ? { prices: setup.prices, catalog: setup.catalog } : setup)),
        [role]: picked,
      });
    });
  }

  choose(changes: readonly Change[]): Promise<void> {
    return this.write(() =>
      inOneUndoStep(this.workbook, async () => {
        const ranges = await this.choiceRanges();
        await writeChoices(this.workbook, await this.workbook.outline(), ranges, changes);
        // A long list takes a while to read again, and the choice should show before that.
        this.update({ inputs: { ...this.state.inputs, choices: choicesIn(ranges, changes) } });
      }),
    );
  }

  /** Gives the names of the sheets. */
  insertLive(sized: Sized): Promise<string[]> {
    return this.write(() =>
      inOneUndoStep(this.workbook, async () => {
        const { list, prices, catalog } = this.state.inputs;
        if (!list) throw new WorkbookError(MESSAGES.missing);
        const sheets = liveSheets({ list, prices, catalog }, await this.choiceRanges(), sized);
        const names = await addSheets(this.workbook, sheets);
        await this.save({ ...this.state.setup, liveQuote: keyOf(await this.sheetNamed(names[0])) });
        return names;
      }),
    );
  }

  /** Asks nothing of Excel: the next reading stores the new places. */
  shift(shift: Shift): void {
    const { setup } = this.state;
    if (!ROLES.some((role) => setup[role]?.region)) return;
    const follow = (picked: Picked | undefined): Picked | undefined => {
      if (!picked?.region || picked.sheet.id !== shift.sheetId) return picked;
      const area = followShift({ ...picked.region, sheet: shift.sheet }, shift);
      return area && { ...picked, region: regionOf(area) };
    };
    this.update({ setup: { ...setup, ...Object.fromEntries(ROLES.map((role) => [role, follow(setup[role])])) } });
  }

  private write<Result>(work: () => Promise<Result>): Promise<Result> {
    this.update({ live: undefined });
    const done = this.writing.then(work);
    this.writing = done.catch(() => undefined);
    this.refresh().catch(() => undefined);
    return done;
  }

  private async save(setup: Setup): Promise<void> {
    await writeSetup(this.workbook, await this.workbook.outline(), setup);
    this.stored = setup;
    this.update({ setup });
  }

  private async sheetNamed(sheet = ""): Promise<SheetOutline> {
    const found = sheetOf(await this.workbook.outline(), { sheet, row: 0, column: 0 });
    if (!found) throw new WorkbookError(MESSAGES.missing);
    return found;
  }

  /** The sheet is added when it is first needed. */
  private async choiceRanges(): Promise<ChoiceRanges> {
    const { workbook, state } = this;
    let sheet = findSheet(await workbook.outline(), state.setup.choices);
    if (!sheet) {
      const [name] = await addSheetsUnseen(workbook, [choicesSheet(state.inputs.list?.name ?? "")]);
      sheet = await this.sheetNamed(name);
      await this.save({ ...this.state.setup, choices: keyOf(sheet) });
    }
    return readChoiceRanges(workbook, sheet);
  }

  private async read(checked: <Result>(result: Result) => Result): Promise<void> {
    const { workbook } = this;
    const outline = checked(await workbook.outline());
    const setup = this.stored ? this.state.setup : (checked(await readSetups(workbook))[0] ?? {});
    this.update({ outline, setup });
    if (setup !== this.stored && this.stored) await writeSetup(workbook, outline, setup);
    this.stored = setup;

    const before = this.state.inputs;
    const source = async (role: Role): Promise<SheetSource | undefined> => {
      const picked = setup[role];
      const onBand = (done: number, total: number): void =>
        checked(total) > 1 ? this.update({ progress: { step: STEPS[role], done, total } }) : undefined;
      return picked && readSource(workbook, outline, picked, before[role], onBand);
    };
    const [sheet, liveSheet] = [findSheet(outline, setup.choices), findSheet(outline, setup.liveQuote)];
    const ranges = sheet && (await readChoiceRanges(workbook, sheet));
    const choices = ranges ? choicesIn(ranges) : NO_CHOICES;
    const sources = { list: await source("list"), prices: await source("prices"), catalog: await source("catalog") };
    const live = checked(liveSheet && (await readLiveTotal(workbook, liveSheet)));
    const isSame =
      ROLES.every((role) => sources[role] === before[role]) &&
      JSON.stringify(choices) === JSON.stringify(before.choices);
    const keptIn = `on the sheet "${sheet?.name}", where the live formulas read them`;
    this.update({
      inputs: isSame ? before : { ...sources, choices },
      live,
      keptIn,
      progress: undefined,
      failure: undefined,
    });
  }
}
