import { areaAt, formatAddress, offset } from "../address";
import { batches } from "../batches";
import { bare, DATA_TYPE, errorOf, formulaOf, sameValue } from "../cells";
import { WorkbookError } from "../errors";
import type { Area, Block, Cell, CellValue, Content, Place } from "../workbook";
import { read } from "./read";
import { rangesOf, run } from "./run";

/** A character takes up to three bytes, and Excel on the web takes 5 MB in a request. */
const CHARACTERS_PER_REQUEST = 1_000_000;
const CHARACTERS_PER_RANGE = 1000;

interface Misread {
  readonly place: Place;
  readonly content: Content;
}

function typed(content: Content): string | number | boolean {
  if (errorOf(content) === DATA_TYPE) throw new WorkbookError("A picture or a data type cannot be written to a cell.");
  return typeof content === "string" && content !== "" ? `'${content}` : bare(content);
}

function weigh(contents: unknown): number {
  return JSON.stringify(contents).length;
}

function areaOfBlock(block: Block): Area {
  return areaAt(block, block.contents.length, block.contents[0]?.length ?? 0);
}

function slices(block: Block): Block[] {
  let row = 0;
  return batches(block.contents, CHARACTERS_PER_REQUEST, weigh).map((contents) => {
    const slice = { ...offset(block, row, 0), contents };
    row += contents.length;
    return slice;
  });
}

/** Desktop Excel puts values in the wrong rows when one range is set across a filter (OfficeDev/office-js#224). */
function rowByRowWhereHidden(blocks: readonly Block[]): Promise<Block[]> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    const ranges = blocks.map((block) =>
      block.contents.length > 1 ? rangeAt(areaOfBlock(block)).load("rowHidden") : undefined,
    );
    await context.sync();
    return blocks.flatMap((block, index) => {
      // It is null where only some of the rows are hidden.
      const isPlain = !ranges[index] || ranges[index].rowHidden === false;
      return isPlain ? block : block.contents.map((line, row) => ({ ...offset(block, row, 0), contents: [line] }));
    });
  });
}

/** An emptied cell is not judged, since a formula may spill into it at once. */
function arrived(content: Content, { value, formula }: Cell): boolean {
  if (content === "") return true;
  if (formulaOf(content) !== undefined) return formula !== undefined;
  if (formula !== undefined) return false;
  if (errorOf(content) !== undefined) return errorOf(value) !== undefined;
  if (typeof content !== "string" || typeof value !== "string") return sameValue(content as CellValue, value);
  return value.replace(/\r\n?/g, "\n") === content.replace(/\r\n?/g, "\n");
}

async function misreadIn(blocks: readonly Block[]): Promise<Misread[]> {
  const grids = await read(blocks.map(areaOfBlock));
  return blocks.flatMap((block, index) =>
    block.contents.flatMap((line, row) =>
      line.flatMap((content, column) => {
        const cell = grids[index]?.[row]?.[column];
        return cell && arrived(content, cell) ? [] : { place: offset(block, row, column), content };
      }),
    ),
  );
}

function enter(blocks: readonly Block[]): Promise<void> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    for (const block of blocks) rangeAt(areaOfBlock(block)).formulas = block.contents.map((line) => line.map(typed));
    await context.sync();
  });
}

/** Enters text under the Text format and all else under General, then gives each cell its own format back. */
function enterUnderFormat(cells: readonly Misread[]): Promise<void> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    const targets = cells.map(({ place, content }) => ({
      content,
      range: rangeAt(areaAt(place)).load("numberFormat"),
    }));
    await context.sync();
    for (const { content, range } of targets) {
      const { numberFormat } = range;
      range.numberFormat = [[typeof content === "string" ? "@" : "General"]];
      range.formulas = [[bare(content)]];
      range.numberFormat = numberFormat;
    }
    await context.sync();
  });
}

function requests<Item>(items: readonly Item[]): Item[][] {
  return batches(items, CHARACTERS_PER_REQUEST, (item) => weigh(item) + CHARACTERS_PER_RANGE);
}

/**
 * Microsoft does not document that the API honors a leading apostrophe, and a cell formatted as Text takes a formula
 * for text. So all that is written is read back, and what Excel misread is entered again in another way.
 */
export async function write(blocks: readonly Block[]): Promise<void> {
  const safe: Block[][] = [];
  for (const request of requests(blocks.flatMap(slices))) safe.push(await rowByRowWhereHidden(request));
  for (const request of requests(safe.flat())) {
    await enter(request);
    for (const cells of requests(await misreadIn(request))) {
      await enterUnderFormat(cells);
      const asBlock = ({ place, content }: Misread): Block => ({ ...place, contents: [[content]] });
      const stillMisread = await misreadIn(cells.map(asBlock));
      if (!stillMisread[0]) continue;
      // A stray apostrophe is the lesser harm: the second way may have made a formula of text.
      await enter(stillMisread.map(asBlock));
      const address = formatAddress(stillMisread[0].place);
      throw new WorkbookError(`Excel changed what was written to ${address}. Check that cell, then try again.`);
    }
  }
}
