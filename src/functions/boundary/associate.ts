import { CouplingError } from "../../core/base/errors";
import { cellMessage, type WorksheetFunction } from "./guard";
import { WORKSHEET_FUNCTIONS } from "./registry";

function withCellErrors(call: WorksheetFunction): WorksheetFunction {
  return (...args) => {
    try {
      return call(...args);
    } catch (error) {
      // CustomFunctions.Error appears only after this script has loaded, and never outside Excel.
      if (!(error instanceof CouplingError) || !CustomFunctions.Error) throw error;
      const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
      throw new CustomFunctions.Error(error.kind === "invalid" ? invalidValue : notAvailable, cellMessage(error));
    }
  };
}

// In a browser without office.js there is nothing to register with.
if (typeof CustomFunctions !== "undefined") {
  for (const [id, call] of WORKSHEET_FUNCTIONS) CustomFunctions.associate(id, withCellErrors(call));
}
