import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { bindBuiltIns } from "./built-ins";
import { readBuilt, ROOT } from "./bundle";

// Microsoft's office.js runs unchanged; only the object through which Excel for Windows talks to it is made up.
// That shows registration, dispatch and how results and errors are sent, but not how Excel converts arguments.
// The protocol is not documented: its shapes are those of the package's debug build.

const LIBRARY = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
const LIBRARY_URL = "https://office.test/";
/** office.js gathers results for this long before it sends them. The tests do not wait. */
const BATCH_MS = 500;
const ERROR_CODES: Record<number, string> = { 1: "#N/A", 7: "#VALUE!" };
const REQUIREMENT_SETS = {
  excelapi: "1.17",
  customfunctions: "1.7",
  customfunctionsruntime: "1.4",
  sharedruntime: "1.1",
};

/** The host's answers to GetAppType() and the like. */
const HOST_FACTS = {
  ActivationMode: 1,
  AppCapabilities: 0,
  AppDataLocale: "en-US",
  AppType: 1,
  AppUILocale: "en-US",
  AppVersionMajor: 16,
  AppVersionMinor: 1,
  ControlIntegrationLevel: 0,
  DocUrl: "",
  HostFullVersion: "16.0.19000.20000",
  Settings: { Read: () => undefined },
  SolutionRef: "coupling-selector",
  SolutionToken: "",
  SupportedMatrix: JSON.stringify(REQUIREMENT_SETS),
};

type Callback = (reply: unknown) => void;
const comArray = (...items: unknown[]) => ({ toArray: () => items });

/** What office.js finds at window.external. */
class ExcelHost {
  private readonly pending: Callback[] = [];
  private dispatch!: (event: number, messages: unknown) => void;

  constructor(private readonly onReady: () => void) {}

  GetHostInfo = () => ["Excel", "Win32", "16.01", "en-US", "", "", "disableLogging", "3"].join("$");
  GetLoggingAllowed = () => false;
  GetContext = () => Object.fromEntries(Object.entries(HOST_FACTS).map(([name, fact]) => [`Get${name}`, () => fact]));

  RegisterEvent(_event: number, _target: string, handler: ExcelHost["dispatch"], reply: Callback) {
    this.dispatch = handler;
    setImmediate(reply, comArray(0));
  }

  Execute(_method: number, [request]: string[][], reply: Callback) {
    for (const { Name, ArgumentInfo } of JSON.parse(request[4]).Actions) {
      if (/ReadyForCustomFunctions$/.test(Name)) this.onReady();
      else if (Name === "SetInvocationArrayResults") ArgumentInfo.Arguments[0].forEach(this.settle, this);
    }
    setImmediate(reply, comArray(0, [200, [], '{"Results":[]}']));
  }

  private settle([invocation, succeeded, value, code]: [number, boolean, unknown, number]) {
    this.pending[invocation - 1](succeeded ? value : `${ERROR_CODES[code] ?? `#${code}`} ${value}`);
  }

  /** Resolves to the cell's value, or to its error as "#N/A message". */
  call = (id: string, ...args: unknown[]) =>
    new Promise<any>((resolve) => {
      const invocation = [this.pending.push(resolve), id, args, "Sheet1!A1", 4];
      this.dispatch(0, comArray([1, 1000, "", JSON.stringify(invocation)]));
    });
}

function openPage(external: ExcelHost) {
  const timers = new Set<NodeJS.Timeout>();
  const tracked = (start: typeof setTimeout) => (action: () => void, delay: number) => {
    const timer = start(action, delay === BATCH_MS ? 1 : delay);
    timers.add(timer);
    return timer;
  };
  const page: any = vm.createContext({
    ...{ external, console, performance, clearTimeout, clearInterval },
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    location: new URL("https://add-in.test/taskpane.html"),
    navigator: { userAgent: "" },
    history: {},
    addEventListener: () => undefined,
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this, name = ''", page);
  const load = (url: string) => vm.runInContext(fs.readFileSync(url.replace(LIBRARY_URL, `${LIBRARY}/`), "utf8"), page);
  const appendChild = (script: any) => {
    const isAvailable = script.src.startsWith(LIBRARY_URL) && !script.src.includes("telemetry");
    page.setTimeout(() => {
      if (isAvailable) load(script.src);
      script[isAvailable ? "onload" : "onerror"]?.();
    });
  };
  const elements: Record<string, unknown[]> = { script: [{ src: `${LIBRARY_URL}office.js` }], head: [{ appendChild }] };
  page.document = {
    readyState: "complete",
    addEventListener: () => undefined,
    createElement: () => ({ setAttribute: () => undefined }),
    getElementsByTagName: (tag: string) => elements[tag] ?? [],
  };
  load(`${LIBRARY_URL}office.js`);
  return { page, close: () => timers.forEach((timer) => clearTimeout(timer)) };
}

/** Loads office.js and then dist/functions.js, as the add-in's page does. */
export function startOffice(): Promise<{ call: ExcelHost["call"]; close: () => void }> {
  return new Promise((resolve) => {
    const host = new ExcelHost(() => resolve({ call: host.call, close }));
    const { page, close } = openPage(host);
    bindBuiltIns(page);
    vm.runInContext(readBuilt("functions.js"), page);
    page.Office.onReady();
  });
}

/** A script that puts the same host in a browser page. `hostReady` then gives it, once Excel would call functions. */
export function hostScript(facts: Record<string, unknown> = {}): string {
  return `{
    const ERROR_CODES = ${JSON.stringify(ERROR_CODES)};
    const HOST_FACTS = { ...${JSON.stringify({ ...HOST_FACTS, ...facts })}, Settings: { Read() {} } };
    const comArray = ${comArray};
    const setImmediate = (action, value) => setTimeout(action, 0, value);
    ${ExcelHost}
    window.hostReady = new Promise((ready) => (window.external = new ExcelHost(() => ready(window.external))));
  }`;
}
