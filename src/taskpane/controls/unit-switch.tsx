import type { JSX } from "preact";
import type { UnitSystem } from "../../core/base/units";
import { useId } from "./use-id";

const SYSTEMS = { SI: "kW, N·m, mm", US: "hp, in·lb, in" };

export function UnitSwitch({ units, onChange }: { units: UnitSystem; onChange(units: UnitSystem): void }): JSX.Element {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label="Units">
      {(["SI", "US"] as const).map((system) => (
        <label key={system} title={SYSTEMS[system]}>
          <input type="radio" name={name} checked={system === units} onChange={() => onChange(system)} />
          <span>{system}</span>
        </label>
      ))}
    </div>
  );
}
