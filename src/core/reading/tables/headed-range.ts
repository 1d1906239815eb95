/** The one reader of ranges with a header. Other folders import it from here. */
export { type ColumnChoice, isIgnored, readColumnChoices } from "./column-choices";
export { FOREIGN_UNIT, takePowerOfTen, takeUnit, unitOfHeading } from "./heading-units";
export { UNIT } from "./heading-words";
export { MAX_TITLE_ROWS, RangeLayout, type ReadOptions, TOP_ROWS } from "./layout";
export { TWO_FIGURES } from "./placing";
export { isBareNumber, isFilled, type MarkedRange, type Merge, type Row, sampleOf, type SheetMarks } from "./rows";
export type { ColumnRule, Concern, Heading, Stake, Wording } from "./rules";
export type { Block, Column, HeadedColumn, PassedColumn } from "./table";
export { cellOf, doubledColumn, HeadedRange, labelOf, withUnit } from "./table";
