const vm = require("node:vm");

// Date and the timers are left out, so that a test can still fake them.
const BUILT_INS = `Array, BigInt, Boolean, Error, Float64Array, Function, Int32Array, isFinite, isNaN, JSON, Map, Math,
  Number, Object, parseFloat, parseInt, Promise, Reflect, RegExp, Set, String, Symbol, Uint32Array, Uint8Array, WeakMap`;

/** A sandbox looks up each global through a proxy, which is slow. A constant of the same name bypasses that. */
function bindBuiltIns(context) {
  vm.runInContext(`const { ${BUILT_INS} } = globalThis;`, context);
}

module.exports = { bindBuiltIns };
