// Jest gives each test file a fresh sandbox. This module lies outside it, and lasts as long as the worker does.
const { TestEnvironment } = require("jest-environment-node");
const { sharedBrowser } = require("../browser/support/shared-browser");
const { bindBuiltIns } = require("./built-ins");
const { compileOnRequire } = require("./transformer");

compileOnRequire();

module.exports = class extends TestEnvironment {
  async setup() {
    sharedBrowser.keep();
    await super.setup();
    bindBuiltIns(this.getVmContext());
    this.global.worker = { require, openBrowser: sharedBrowser.open };
  }

  async teardown() {
    await super.teardown();
    sharedBrowser.release();
  }
};
