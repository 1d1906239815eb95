/*
 * The client side of the Excel API: objects are proxies, calls wait in a queue until `sync`, and a property can be read
 * only once it is loaded. What members there are, and their requirement sets, comes from Microsoft's typings.
 */
import assert from "node:assert";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../../support/bundle";

const ALL_TYPINGS = fs.readFileSync(path.join(ROOT, "node_modules/@types/office-js/index.d.ts"), "utf8");
const TYPINGS = ALL_TYPINGS.slice(ALL_TYPINGS.indexOf("Begin Excel APIs"), ALL_TYPINGS.indexOf("End Excel APIs"));
const CLASSES = new Map(
  [...TYPINGS.matchAll(/^ {4}class (\w+)(?:<T>)? extends OfficeExtension.ClientObject \{(.*?)^ {4}\}/gms)].map(
    ([, name, body]) => [name, body],
  ),
);

/** The requirement set of each member that has been used, such as "Range.values" → "1.1". */
export const USED_MEMBERS = new Map<string, string>();
const members = new Map<string, { isMethod: boolean; isReadOnly: boolean; type: string }>();

function member(owner: string, name: string) {
  const key = `${owner}.${name}`;
  if (members.has(key)) return members.get(key)!;
  const body = CLASSES.get(owner)!;
  const found = new RegExp(String.raw`^ {8}(readonly )?${name}(\(.*\))?: (.*);`, "m").exec(body);
  if (!found) throw new Error(`Excel has no ${key}.`);
  const comment = body.slice(body.lastIndexOf("/**", found.index), found.index);
  if (name !== "items") USED_MEMBERS.set(key, /Api set: ExcelApi ([\d.]*\d)/.exec(comment)![1]);
  members.set(key, {
    isReadOnly: Boolean(found[1]),
    isMethod: Boolean(found[2]),
    type: found[3].replace(/^Excel\.|<\w+>$/g, ""),
  });
  return members.get(key)!;
}

export function excelError(code: string): Error {
  return Object.assign(new Error(`Localized text for ${code}.`), { name: "RichApi.Error", code });
}

export interface RunOptions {
  readonly delayForCellEdit?: boolean;
  readonly mergeUndoGroup?: boolean;
}

/** What each proxy stands for, where it is passed as an argument. */
const SOURCES = new WeakMap<object, () => unknown>();

export interface ExcelHost {
  /** The highest ExcelApi requirement set, as 16 for 1.16. A later member is not found. */
  readonly api: number;
  /** Plain objects with the API's member names. */
  readonly workbook: object;
  /** Runs before each request, and may refuse it. */
  admit(bytes: number, options: RunOptions): unknown;
  /** Runs after each request, and may refuse to answer it. */
  answer(bytes: number): void;
}

class RequestContext {
  readonly workbook: any;
  private queue: (() => void)[] = [];
  private arrivals: (() => void)[] = [];
  private sent = 0;
  private received = 0;

  constructor(
    private readonly host: ExcelHost,
    private readonly options: object,
  ) {
    this.workbook = this.proxy("Workbook", () => host.workbook);
  }

  /** A failure leaves what came before it done, and drops the rest. */
  async sync() {
    const [queue, sent] = [this.queue, this.sent];
    [this.queue, this.sent, this.received, this.arrivals] = [[], 0, 0, []];
    if (queue.length === 0) return;
    await this.host.admit(sent, this.options);
    for (const action of queue) action();
    this.host.answer(this.received);
    for (const arrive of this.arrivals) arrive();
  }

  private enqueue(payload: unknown, action: () => void) {
    this.sent += Buffer.byteLength(JSON.stringify(payload)) + 100;
    this.queue.push(action);
  }

  private fetch(type: string, source: any, names: string[], into: Map<string, unknown>) {
    const ofItems = names.filter((name) => name.startsWith("items/")).map((name) => name.slice("items/".length));
    if (ofItems.length > 0) {
      const itemType = member(type, "items").type.replace("[]", "");
      const items = source.items.map((item: object) => {
        const loaded = new Map();
        this.fetch(itemType, item, ofItems, loaded);
        return this.proxy(itemType, () => item, loaded);
      });
      this.arrivals.push(() => into.set("items", items));
    }
    for (const name of names.filter((name) => !name.startsWith("items/"))) {
      member(type, name);
      if (Number(USED_MEMBERS.get(`${type}.${name}`)!.split(".")[1]) > this.host.api) throw excelError("ApiNotFound");
      const json = JSON.stringify(source[name]);
      this.received += Buffer.byteLength(json);
      this.arrivals.push(() => into.set(name, JSON.parse(json)));
    }
  }

  private proxy(type: string, source: () => any, loaded = new Map<string, unknown>()): any {
    const children = new Map<string, unknown>();
    const load = (names: string | string[]) => {
      this.enqueue(names, () => source() && this.fetch(type, source(), String(names).split(/, ?/), loaded));
      return self;
    };
    const call = (name: string, resultType: string, args: unknown[]) => {
      const state = new Map<string, unknown>();
      let result: unknown;
      this.enqueue(
        args.filter((arg: any) => !SOURCES.has(arg)),
        () => {
          result = source()[name](...args.map((arg: any) => SOURCES.get(arg)?.() ?? arg));
          this.arrivals.push(() => state.set("isNullObject", result === null));
        },
      );
      if (resultType.startsWith("OfficeExtension.ClientResult")) {
        const value = () => (state.has("isNullObject") ? result : assert.fail("A result was read before sync."));
        return Object.defineProperty({}, "value", { get: value });
      }
      return CLASSES.has(resultType) ? this.proxy(resultType, () => result, state) : undefined;
    };
    const get = (_: object, name: string) => {
      if (name === "then") return undefined;
      if (name === "load") return load;
      if (loaded.has(name)) return loaded.get(name);
      if (name === "isNullObject") throw excelError("PropertyNotLoaded");
      const { isMethod, type: result } = member(type, name);
      if (isMethod) return (...args: unknown[]) => call(name, result, args);
      if (result.includes("EventHandlers")) {
        return { add: (handler: unknown) => this.enqueue(name, () => source()[name].push(handler)) };
      }
      if (!CLASSES.has(result)) throw excelError("PropertyNotLoaded");
      if (!children.has(name))
        children.set(
          name,
          this.proxy(result, () => source()[name]),
        );
      return children.get(name);
    };
    const set = (_: object, name: string, value: unknown) => {
      if (member(type, name).isReadOnly) throw new Error(`${type}.${name} is read-only.`);
      const sent = structuredClone(value);
      this.enqueue(sent, () => (source()[name] = sent));
      loaded.set(name, value);
      return true;
    };
    const self: any = new Proxy({}, { get, set });
    SOURCES.set(self, source);
    return self;
  }
}

/** Defines the globals `Excel` and `Office`. */
export function installExcel(host: ExcelHost) {
  async function run(...args: any[]) {
    const context = new RequestContext(host, args.length > 1 ? args[0] : {});
    const result = await args.at(-1)(context);
    await context.sync();
    return result;
  }
  const context = {
    requirements: { isSetSupported: (_: string, version: string) => Number(version.split(".")[1]) <= host.api },
    diagnostics: { platform: "PC", version: "16.0.19000.20000" },
    displayLanguage: "en-US",
  };
  Object.assign(globalThis, { Excel: { run }, Office: { context } });
}
