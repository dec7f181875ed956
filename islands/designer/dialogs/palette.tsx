/** One box that finds any command, form, model or item. */
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Command, isEnabled, perform } from "../commands/command.ts";
import { revealItem } from "../commands/view.ts";
import { Chord } from "../controls/chord.tsx";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { nameOf } from "../editing/parts.ts";
import { CATALOGUE, chooseModel } from "../state/models.ts";
import { activeEditor, formNames, openForm } from "../state/workspace.ts";

const MAX_LISTED = 50;
const DIRECTIONS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function Palette({ commands }: { readonly commands: readonly Command[] }): JSX.Element {
  const all = useMemo(() => [...commands.filter(isEnabled), ...places()], []);
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const words = query.toLowerCase().split(" ");
  const found = all.filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)))
    .slice(0, MAX_LISTED);

  useLayoutEffect(() => {
    document.getElementById(`found-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);

  function choose(command: Command): void {
    closeDialog();
    perform(command);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (found.length === 0 || (!direction && event.key !== "Enter")) return;
    event.preventDefault();
    if (direction) setActive((active + direction + found.length) % found.length);
    else choose(found[active]);
  }

  return (
    <Dialog title="Search everything" class="palette" isBare>
      <input
        autofocus
        role="combobox"
        aria-label="Search"
        aria-expanded="true"
        aria-controls="found"
        aria-activedescendant={found.length > 0 ? `found-${active}` : undefined}
        placeholder="Find a command, a form, a model or an item"
        value={query}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setActive(0);
        }}
      />
      <ul id="found" role="listbox" aria-label="Found">
        {found.map((command, index) => (
          <li
            key={index}
            id={`found-${index}`}
            role="option"
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => choose(command)}
          >
            {command.icon ? <Icon name={command.icon} /> : <span class="glyph" />}
            <span>{command.title}</span>
            {command.keys && <Chord chord={command.keys[0]} />}
          </li>
        ))}
      </ul>
      {found.length === 0 && <p class="note">Nothing matches.</p>}
    </Dialog>
  );
}

function places(): Command[] {
  const editor = activeEditor.value;
  const items = editor?.form.value.items.map((item, index): Command => {
    const title = `Go to ${item.kind} ${nameOf(item)} at ${item.row},${item.col}`;
    return { title, icon: item.kind, run: () => revealItem(editor, index) };
  });
  return [
    ...formNames.value.map((name): Command => (
      { title: `Open ${name}`, icon: "form", run: () => openForm(name) }
    )),
    ...CATALOGUE.map(({ id, title }): Command => (
      { title: `Preview on ${title}`, icon: "terminal", run: () => chooseModel(id) }
    )),
    ...items ?? [],
  ];
}
