// Loading these takes longer than most test files do, so each worker loads them once, outside Jest's sandbox.
for (const name of ["custom-functions-metadata", "hyperformula", "typescript"]) {
  jest.doMock(name, () => (globalThis as any).worker.require(name));
}
