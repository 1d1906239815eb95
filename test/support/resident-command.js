// Starting the command takes ten times as long as most of its runs, so each worker loads it once.
const { Console } = require("node:console");
const { Writable } = require("node:stream");
const { createProgram } = require("../../lib/src/cli/program");
const { run } = require("../../lib/src/cli/run");

/** Replaces properties, and gives the function that puts them back. */
function swap(object, values) {
  const before = Object.keys(values).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)]);
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(object, name, { value, configurable: true, writable: true });
  return () => Object.defineProperties(object, Object.fromEntries(before));
}

/** Runs the built command as its own process would, with these arguments and with pipes for its output. */
async function runCommand(args) {
  const written = { stdout: "", stderr: "" };
  const pipe = (name) =>
    new Writable({
      write(chunk, _, done) {
        written[name] += chunk;
        done();
      },
    });
  const [stdout, stderr] = [pipe("stdout"), pipe("stderr")];
  let exited;
  const exit = (status) => {
    exited = { status, ...written };
    throw new Error("The command has ended.");
  };
  const restorers = [
    swap(process, { argv: [process.execPath, "coupling", ...args], stdout, stderr, exit }),
    swap(globalThis, { console: new Console(stdout, stderr) }),
  ];
  try {
    await run(createProgram());
    return exited ?? { status: process.exitCode ?? 0, ...written };
  } finally {
    process.exitCode = undefined;
    for (const restore of restorers) restore();
  }
}

module.exports = { runCommand };
