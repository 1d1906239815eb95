const os = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "^.+\\.tsx?$": "<rootDir>/test/support/transformer.js" },
  moduleNameMapper: { "^office-addin-manifest$": "<rootDir>/node_modules/office-addin-manifest/lib/officeApp.js" },
  testEnvironment: "<rootDir>/test/support/environment.js",
  setupFiles: ["<rootDir>/test/support/seed.ts", "<rootDir>/test/support/load-once.ts"],
  // Jest would leave a core idle, and so run in one process on two. Each worker may start a browser.
  maxWorkers: Math.min(os.availableParallelism(), 6),
  testTimeout: 60_000,
  // A worker's browser closes a moment after its last test.
  workerGracefulExitTimeout: 10_000,
  openHandlesTimeout: 10_000,
};
