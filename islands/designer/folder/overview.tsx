/** The forms of the folder and its subfolders as thumbnails, to open or to act on many at once. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { chordOf } from "../commands/keys.ts";
import { useFocusAtFirst } from "../controls/focus.ts";
import { useGrowing } from "../controls/growing.tsx";
import { ExportDialog } from "../dialogs/export.tsx";
import { MoveDialog, RenameDialog } from "../dialogs/naming.tsx";
import { contentOf } from "../state/contents.ts";
import { problemsIn } from "../state/findings.ts";
import { deleteForms } from "../state/folder_changes.ts";
import { chosenModels } from "../state/models.ts";
import { dialog } from "../state/overlays.ts";
import {
  chosenFolder,
  filter,
  isInChosenFolder,
  matchingWords,
  selected,
} from "../state/overview.ts";
import { counted } from "../state/wording.ts";
import { formNames } from "../state/workspace.ts";
import { Tile } from "./tile.tsx";

/** About a window's worth. */
const TILES_AT_ONCE = 16;
const FORMS_CHECKED_AT_ONCE = 8;

export function Overview(): JSX.Element {
  const [onlyFaulty, setOnlyFaulty] = useState(false);
  const named = matchingWords(formNames.value.filter(isInChosenFolder), filter.value);
  const checked = useChecked(onlyFaulty ? named : []);
  const names = onlyFaulty ? checked.filter((name) => problemsIn(name)?.length) : named;
  const chosen = names.filter((name) => selected.value.has(name));
  const [first, ...others] = chosenModels.value;
  const isChecking = onlyFaulty && checked.length < named.length;
  return (
    <main class="folder-view">
      <div class="folder-bar">
        <input
          type="search"
          ref={useFocusAtFirst()}
          aria-label="Filter"
          placeholder="Filter by name"
          value={filter.value}
          onInput={(event) => filter.value = event.currentTarget.value}
        />
        <label>
          <input type="checkbox" checked={onlyFaulty} onChange={() => setOnlyFaulty(!onlyFaulty)} />
          With problems on {others.length > 0 ? `${others.length + 1} models` : first.title}
        </label>
        <p class="muted" role="status">
          {counted(names.length, "form")}
          {isChecking && ` of ${checked.length} checked so far`}
          {chosen.length > 0 && `, ${chosen.length} selected`}
        </p>
        <Actions names={names} chosen={chosen} />
      </div>
      <Grid names={names} chosen={chosen} />
    </main>
  );
}

/** The first of the forms, and more of them in turn, so that checking hundreds holds up no key. */
function useChecked(names: readonly string[]): string[] {
  const [count, setCount] = useState(0);
  useEffect(() => setCount(0), [names.length === 0, chosenModels.value]);
  const read = names.filter(contentOf);
  useEffect(() => {
    if (count < read.length) setCount(count + FORMS_CHECKED_AT_ONCE);
  });
  return read.slice(0, count);
}

interface GridProps {
  readonly names: readonly string[];
  readonly chosen: readonly string[];
}

function Actions({ names, chosen }: GridProps): JSX.Element {
  const isAll = chosen.length > 0 && chosen.length === names.length;
  const actions = {
    Export: () => dialog.value = <ExportDialog names={chosen} />,
    Move: () => dialog.value = <MoveDialog names={chosen} />,
    Delete: () => deleteForms(chosen),
  };
  return (
    <>
      <button
        type="button"
        class="ghost"
        onClick={() => selected.value = new Set(isAll ? [] : names)}
      >
        {isAll ? "Select none" : "Select all"}
      </button>
      {Object.entries(actions).map(([label, run]) => (
        <button key={label} type="button" disabled={chosen.length === 0} onClick={run}>
          {label}
        </button>
      ))}
    </>
  );
}

function Grid({ names, chosen }: GridProps): JSX.Element {
  const [tiles, end] = useGrowing(names, TILES_AT_ONCE, `${chosenFolder.value}:${filter.value}`);
  const [current, setCurrent] = useState("");
  const anchor = useRef("");
  const tabStop = tiles.includes(current) ? current : tiles[0];

  /** With Shift, everything from the last form toggled to this one is selected. */
  function toggle(name: string, isRange: boolean): void {
    const [from, to] = [names.indexOf(anchor.current), names.indexOf(name)].sort((a, b) => a - b);
    const range = isRange && from >= 0 ? names.slice(from, to + 1) : undefined;
    anchor.current = name;
    selected.value = range
      ? selected.value.union(new Set(range))
      : selected.value.symmetricDifference(new Set([name]));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const grid = event.currentTarget as HTMLElement;
    const across = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
    const go = (by: number) => () =>
      grid.querySelectorAll("a")[tiles.indexOf(tabStop) + by]?.focus();
    const action = ({
      "ArrowLeft": go(-1),
      "ArrowRight": go(1),
      "ArrowUp": go(-across),
      "ArrowDown": go(across),
      " ": () => toggle(tabStop, event.shiftKey),
      "Mod+A": () => selected.value = new Set(names),
      "Escape": () => selected.value = new Set(),
      "Delete": () => deleteForms(chosen.length > 0 ? chosen : [tabStop]),
      "F2": () => dialog.value = <RenameDialog name={tabStop} />,
    } as Record<string, (() => unknown) | undefined>)[chordOf(event)];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div class="folder-body">
      <ul class="tiles" aria-label="Forms" onKeyDown={onKeyDown}>
        {tiles.map((name) => (
          <Tile
            key={name}
            name={name}
            isSelected={selected.value.has(name)}
            isTabStop={name === tabStop}
            onFocus={() => setCurrent(name)}
            onToggle={(isRange) => toggle(name, isRange)}
          />
        ))}
      </ul>
      {names.length === 0 && <p class="note">No form matches.</p>}
      {end}
    </div>
  );
}
