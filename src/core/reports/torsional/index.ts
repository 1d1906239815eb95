// The tables take ranges and values as cells hold them, and throw a CouplingError on bad input.
export { engineExcitation, orderColumn, phaseTable } from "./engine-tables";
export { motorStartTable, shortCircuitTable } from "./event-tables";
export { historyTable, transientTable } from "./transient-tables";
export { criticalTable, frequencyColumn, holzerTable, modeShapeTable } from "./mode-tables";
export { energyBalanceTable, responseTable } from "./response-tables";
export { analysisCheckTable, survivorTable } from "./selection-tables";
