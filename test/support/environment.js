// Jest gives each test file a fresh sandbox. This module lies outside it, and lasts as long as the worker does.
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");
const { sharedBrowser } = require("../browser/support/shared-browser");

// Date and the timers are left out, so that a test can still fake them.
const BUILT_INS = `Array, BigInt, Boolean, Error, Float64Array, Function, Int32Array, isFinite, isNaN, JSON, Map, Math,
  Number, Object, parseFloat, parseInt, Promise, Reflect, RegExp, Set, String, Symbol, Uint32Array, Uint8Array, WeakMap`;

module.exports = class extends TestEnvironment {
  async setup() {
    sharedBrowser.keep();
    await super.setup();
    // The sandbox looks up each global through a proxy, which is slow. A constant of the same name bypasses that.
    vm.runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
    this.global.worker = { require, openBrowser: sharedBrowser.open };
  }

  async teardown() {
    await super.teardown();
    sharedBrowser.release();
  }
};
