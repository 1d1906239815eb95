import { choose, connective, isUnavailable, not, replacing } from "./logic";
import { horizontalLookup, index, match, transpose, verticalLookup } from "./lookups";
import { aggregate, average, modulo, numbersIn, numeric, product, rounding, sequence } from "./numbers";
import { formatted, join, left, middle, right, trim } from "./texts";
import {
  asMatrix,
  CellError,
  elementwise,
  type Implementation,
  isError,
  onAll,
  onEach,
  toText,
  widthOf,
} from "./values";

type BuiltIn = readonly [minArguments: number, maxArguments: number, call: Implementation];

const MANY = 255;

/** The functions of Excel's own that work outside it. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    PI: [0, 0, () => Math.PI],
    ABS: [1, 1, numeric(Math.abs)],
    SIGN: [1, 1, numeric(Math.sign)],
    INT: [1, 1, numeric(Math.floor)],
    SQRT: [1, 1, numeric(Math.sqrt)],
    EXP: [1, 1, numeric(Math.exp)],
    LN: [1, 1, numeric(Math.log)],
    LOG10: [1, 1, numeric(Math.log10)],
    SIN: [1, 1, numeric(Math.sin)],
    COS: [1, 1, numeric(Math.cos)],
    TAN: [1, 1, numeric(Math.tan)],
    ASIN: [1, 1, numeric(Math.asin)],
    ACOS: [1, 1, numeric(Math.acos)],
    ATAN: [1, 1, numeric(Math.atan)],
    DEGREES: [1, 1, numeric((radians) => radians * (180 / Math.PI))],
    RADIANS: [1, 1, numeric((degrees) => (degrees / 180) * Math.PI)],
    POWER: [2, 2, numeric(Math.pow)],
    MOD: [2, 2, numeric(modulo)],
    ROUND: [2, 2, rounding(Math.round)],
    ROUNDUP: [2, 2, rounding(Math.ceil)],
    ROUNDDOWN: [2, 2, rounding(Math.floor)],

    SUM: [1, MANY, aggregate((a, b) => a + b)],
    PRODUCT: [1, MANY, product],
    MAX: [1, MANY, aggregate(Math.max)],
    MIN: [1, MANY, aggregate(Math.min)],
    AVERAGE: [1, MANY, onAll(average)],
    COUNT: [1, MANY, (...args) => numbersIn(args).filter(Number.isFinite).length],
    COUNTA: [1, MANY, (...args) => args.flat(2).length],

    LEN: [1, 1, onEach((text) => toText(text).length)],
    LOWER: [1, 1, onEach((text) => toText(text).toLowerCase())],
    UPPER: [1, 1, onEach((text) => toText(text).toUpperCase())],
    TRIM: [1, 1, onEach(trim)],
    LEFT: [1, 2, onEach(left)],
    RIGHT: [1, 2, onEach(right)],
    MID: [3, 3, onEach(middle)],
    TEXT: [2, 2, onEach(formatted)],
    CONCATENATE: [1, MANY, onEach(join)],
    CONCAT: [1, MANY, onAll(join)],

    TRUE: [0, 0, () => true],
    FALSE: [0, 0, () => false],
    NA: [0, 0, () => new CellError("#N/A")],
    NOT: [1, 1, elementwise(not)],
    AND: [1, MANY, connective("every")],
    OR: [1, MANY, connective("some")],
    IF: [2, 3, choose],
    IFERROR: [2, 2, replacing(isError)],
    IFNA: [2, 2, replacing(isUnavailable)],
    ISERROR: [1, 1, elementwise(isError)],
    ISNA: [1, 1, elementwise(isUnavailable)],
    ISNUMBER: [1, 1, elementwise((value) => typeof value === "number")],
    ISTEXT: [1, 1, elementwise((value) => typeof value === "string")],

    INDEX: [2, 3, onAll(index)],
    MATCH: [2, 3, onAll(match)],
    VLOOKUP: [3, 4, onAll(verticalLookup)],
    HLOOKUP: [3, 4, onAll(horizontalLookup)],
    ROWS: [1, 1, onAll((array) => asMatrix(array).length)],
    COLUMNS: [1, 1, onAll((array) => widthOf(asMatrix(array)))],
    TRANSPOSE: [1, 1, onAll(transpose)],
    SEQUENCE: [1, 4, onAll(sequence)],
  }),
);
