import type { JSX } from "preact";

interface Props<T extends string> {
  readonly label: string;
  /** Their titles, by value. */
  readonly options: Readonly<Record<T, string>>;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** A choice of one among a few, side by side. */
export function Segments<T extends string>(props: Props<T>): JSX.Element {
  const { label, options, value, onChange } = props;
  return (
    <div class="segments" role="group" aria-label={label}>
      {(Object.keys(options) as T[]).map((one) => (
        <button
          key={one}
          type="button"
          class="ghost"
          aria-pressed={one === value}
          onClick={() => onChange(one)}
        >
          {options[one]}
        </button>
      ))}
    </div>
  );
}
