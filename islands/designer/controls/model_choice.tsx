import type { JSX } from "preact";
import { SETUP } from "../state/setup.ts";

interface Props {
  readonly value: string;
  /** The ids that can be chosen, if not all. */
  readonly among?: readonly string[];
  readonly onChange: (id: string) => void;
}

export function ModelChoice({ value, among, onChange }: Props): JSX.Element {
  return (
    <select
      aria-label="Model"
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {SETUP.families.map((family) => (
        <optgroup key={family.id} label={family.title}>
          {family.models.map(({ id, title }) => (
            <option key={id} value={id} disabled={among && !among.includes(id)}>{title}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
