import type { JSX } from "preact";
import { memo } from "preact/compat";
import { useEffect, useRef, useState } from "preact/hooks";
import { folderOf, leafOf } from "../../../engine/form/file_name.ts";
import { FILE_COMMANDS, FORM_ACTIONS } from "../commands/file.tsx";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { rove } from "../controls/roving.ts";
import { addressOf } from "../state/address.ts";
import { draftNames } from "../state/drafts.ts";
import { openMenu } from "../state/overlays.ts";
import { matchingWords } from "../state/overview.ts";
import { SETUP } from "../state/setup.ts";
import { formNames, openForm, shown } from "../state/workspace.ts";

/** A list that is longer than this no longer fits, and gets a filter. */
const MAX_UNFILTERED = 10;

export function FormsList(): JSX.Element {
  const [filter, setFilter] = useState("");
  const names = matchingWords(formNames.value, filter);
  const current = shown.value.name;
  // One stop for Tab, however long the list; the arrows do the rest.
  const tabStop = names.find((name) => name === current) ?? names[0];
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [tabStop]);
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
      <ul ref={list} onKeyDown={(event) => rove(event, "a")}>
        {[...Map.groupBy(names, folderOf)].flatMap(([folder, some]) => [
          folder !== "" && (
            <li key={`${folder}/`} class="subfolder">
              <Icon name="folder" />
              {folder}
            </li>
          ),
          ...some.map((name) => (
            <FormRow
              key={name}
              name={name}
              isCurrent={name === current}
              isTabStop={name === tabStop}
              isUnsaved={draftNames.value.includes(name)}
            />
          )),
        ])}
      </ul>
    </nav>
  );
}

interface RowProps {
  readonly name: string;
  readonly isCurrent: boolean;
  readonly isTabStop: boolean;
  readonly isUnsaved: boolean;
}

const FormRow = memo(({ name, isCurrent, isTabStop, isUnsaved }: RowProps): JSX.Element => {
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
        aria-current={isCurrent ? "page" : undefined}
        tabIndex={isTabStop ? 0 : -1}
        onClick={onClick}
        onDblClick={() => FORM_ACTIONS.rename(name)}
        onKeyDown={onKeyDown}
      >
        <Icon name="form" />
        <span>{leafOf(name)}</span>
      </a>
      {isUnsaved && <i class="unsaved" role="img" aria-label="unsaved" />}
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
});
