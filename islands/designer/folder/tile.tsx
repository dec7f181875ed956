import type { JSX } from "preact";
import { memo } from "preact/compat";
import { folderOf, leafOf } from "../../../engine/form/file_name.ts";
import { Icon } from "../controls/icon.tsx";
import { Sketch } from "../controls/sketch.tsx";
import { Tallies } from "../panels/problems.tsx";
import { addressOf } from "../state/address.ts";
import { contentOf } from "../state/contents.ts";
import { draftNames } from "../state/drafts.ts";
import { problemsIn } from "../state/findings.ts";
import { lookupFor } from "../state/includes.ts";
import { openForm } from "../state/workspace.ts";

interface Props {
  readonly name: string;
  readonly isSelected: boolean;
  readonly isTabStop: boolean;
  readonly onFocus: () => void;
  readonly onToggle: (isRange: boolean) => void;
}

/** One form in the overview. */
export function Tile({ name, isSelected, isTabStop, onFocus, onToggle }: Props): JSX.Element {
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey || event.shiftKey) onToggle(event.shiftKey);
    else openForm(name);
  }

  return (
    <li onFocusIn={onFocus}>
      <a
        href={addressOf({ form: name })}
        title={name}
        tabIndex={isTabStop ? 0 : -1}
        onClick={onClick}
      >
        <Face name={name} />
      </a>
      <input
        type="checkbox"
        aria-label={`Select ${name}`}
        tabIndex={-1}
        checked={isSelected}
        onClick={(event) => onToggle(event.shiftKey)}
      />
    </li>
  );
}

const Face = memo(({ name }: { readonly name: string }): JSX.Element => {
  const { form, problems } = contentOf(name) ?? {};
  return (
    <>
      <div class="thumbnail">
        {form && <Sketch form={form} lookup={lookupFor(name)} />}
        {problems && (
          <p>
            <Icon name="error" /> Cannot be read: {problems[0].message}
          </p>
        )}
      </div>
      <div class="caption">
        <strong>{leafOf(name)}</strong>
        <span class="muted">{folderOf(name)}</span>
        {draftNames.value.includes(name) && <i class="unsaved" role="img" aria-label="unsaved" />}
        <Tallies problems={problemsIn(name) ?? []} />
      </div>
    </>
  );
});
