/** Two versions of a form side by side, over a list of what differs. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Form } from "../../../engine/form/schema.ts";
import { rove } from "../controls/roving.ts";
import { Sketch } from "../controls/sketch.tsx";
import { type Difference, differencesOf } from "../editing/differences.ts";
import type { IncludeLookup } from "../editing/parts.ts";
import { counted } from "../state/wording.ts";

export interface Version {
  readonly title: string;
  readonly form: Form;
}

interface Props {
  readonly lookup: IncludeLookup;
  readonly before: Version;
  readonly after: Version;
  /** Sentences to show in place of the list of differences. */
  readonly summary?: readonly string[];
}

export function Comparison({ lookup, summary, ...versions }: Props): JSX.Element {
  const { before, after } = versions;
  const all = useMemo(() => differencesOf(before.form, after.form), [before.form, after.form]);
  const [picked, setPicked] = useState<Difference | undefined>(undefined);
  const marked = picked && all.includes(picked) ? [picked] : all;
  return (
    <div class="comparison">
      {(["before", "after"] as const).map((side) => (
        <figure key={side} class={side}>
          <figcaption>{versions[side].title}</figcaption>
          <Sketch
            form={versions[side].form}
            lookup={lookup}
            marked={marked.flatMap((one) => one[side] ?? [])}
          />
        </figure>
      ))}
      {summary
        ? (
          <>
            <h3>What changes</h3>
            <ul tabIndex={0}>{summary.map((line) => <li key={line}>{line}</li>)}</ul>
          </>
        )
        : <Differences all={all} picked={picked} onPick={setPicked} />}
    </div>
  );
}

interface DifferencesProps {
  readonly all: readonly Difference[];
  readonly picked?: Difference;
  readonly onPick: (one: Difference | undefined) => void;
}

function Differences({ all, picked, onPick }: DifferencesProps): JSX.Element {
  return (
    <>
      <h3>{all.length > 0 ? counted(all.length, "difference") : "No differences"}</h3>
      <ul aria-label="Differences" onKeyDown={(event) => rove(event, "button")}>
        {all.map((one, index) => (
          <li key={index}>
            <button
              type="button"
              class="ghost"
              aria-pressed={one === picked}
              tabIndex={index === 0 ? 0 : -1}
              onClick={() => onPick(one === picked ? undefined : one)}
            >
              <b class={one.kind}>{one.kind}</b>
              <span>{one.subject}{one.details.length > 0 && `: ${one.details.join(", ")}`}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
