import type { Family } from "../model/family";

/** A rank behind a motor or a turbine, and another behind an engine. Where one is left out, the family is not tried. */
export function rankByDriver({ motor, engine }: { motor?: number; engine?: number }): Family["rank"] {
  return ({ driver }) => (driver.kind === "engine" ? engine : motor);
}
