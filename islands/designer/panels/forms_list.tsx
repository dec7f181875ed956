import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { folderOf, leafOf } from "../../../engine/form/file_name.ts";
import { FILE_COMMANDS, FORM_ACTIONS } from "../commands/file.tsx";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { rove } from "../controls/roving.ts";
import { clamp } from "../editing/geometry.ts";
import { addressOf } from "../state/address.ts";
import { draftNames } from "../state/drafts.ts";
import { openMenu } from "../state/overlays.ts";
import { matchingWords } from "../state/overview.ts";
import { SETUP } from "../state/setup.ts";
import { formNames, openForm, shown } from "../state/workspace.ts";

/** A list that is longer than this no longer fits, and gets a filter. */
const MAX_UNFILTERED = 10;
const ROW_PX = 28;
const SPARE_ROWS = 5;

export function FormsList(): JSX.Element {
  const [filter, setFilter] = useState("");
  const names = matchingWords(formNames.value, filter);
  return (
    <nav class="forms" aria-label="Forms">
      <div class="section-head">
        <h2 title={SETUP.folder}>Forms</h2>
        <CommandButton command={FILE_COMMANDS.import} />
        <CommandButton command={FILE_COMMANDS.newForm} />
      </div>
      {(formNames.value.length > MAX_UNFILTERED || filter !== "") && (
        <input
          type="search"
          aria-label="Filter the forms"
          placeholder="Filter"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      )}
      <Rows names={names} />
    </nav>
  );
}

/** Only the rows near those in view are in the page, since hundreds would slow every frame. */
function Rows({ names }: { readonly names: readonly string[] }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const current = shown.value.name ?? "";
  const rows = [...Map.groupBy(names, folderOf)]
    .flatMap(([folder, some]) => folder === "" ? some : [`${folder}/`, ...some]);
  const first = Math.max(0, Math.floor(scrollTop / ROW_PX) - SPARE_ROWS);
  const drawn = rows.slice(first, first + 2 * SPARE_ROWS + Math.ceil(innerHeight / ROW_PX));
  // One stop for Tab, however long the list; the arrows do the rest.
  const tabStop = drawn.includes(current) ? current : drawn.find((row) => !row.endsWith("/"));
  useLayoutEffect(() => {
    const [top, { clientHeight, scrollTop }] = [rows.indexOf(current) * ROW_PX, list.current!];
    if (top >= 0) list.current!.scrollTop = clamp(scrollTop, top + 2 * ROW_PX - clientHeight, top);
  }, [current]);
  return (
    <div
      ref={list}
      class="rows"
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <ul
        style={{ height: `${rows.length * ROW_PX}px`, paddingTop: `${first * ROW_PX}px` }}
        onKeyDown={(event) => rove(event, "a")}
      >
        {drawn.map((row) =>
          row.endsWith("/")
            ? (
              <li key={row} class="subfolder">
                <Icon name="folder" />
                {folderOf(row)}
              </li>
            )
            : <FormRow key={row} name={row} isTabStop={row === tabStop} />
        )}
      </ul>
    </div>
  );
}

function FormRow({ name, isTabStop }: { name: string; isTabStop: boolean }): JSX.Element {
  const showMenu = (event: MouseEvent) =>
    openMenu(event, name, [[
      { title: "Rename", shortcut: "F2", run: () => FORM_ACTIONS.rename(name) },
      { title: "Duplicate", run: () => FORM_ACTIONS.duplicate(name) },
      { title: "Delete", shortcut: "Delete", run: () => FORM_ACTIONS.delete(name) },
    ]]);

  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openForm(name);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "F2") FORM_ACTIONS.rename(name);
    if (key === "Delete") FORM_ACTIONS.delete(name);
  }

  return (
    <li class={folderOf(name) && "nested"} onContextMenu={showMenu}>
      <a
        href={addressOf({ form: name })}
        aria-current={name === shown.value.name ? "page" : undefined}
        tabIndex={isTabStop ? 0 : -1}
        onClick={onClick}
        onDblClick={() => FORM_ACTIONS.rename(name)}
        onKeyDown={onKeyDown}
      >
        <Icon name="form" />
        <span>{leafOf(name)}</span>
      </a>
      {draftNames.value.includes(name) && <i class="unsaved" role="img" aria-label="unsaved" />}
      <button
        type="button"
        class="ghost icon"
        aria-label={`Actions for ${name}`}
        aria-haspopup="menu"
        tabIndex={isTabStop ? 0 : -1}
        onClick={showMenu}
      >
        <Icon name="more" />
      </button>
    </li>
  );
}
