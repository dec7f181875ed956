import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { spellChord } from "../commands/keys.ts";
import { type Menu, menu, type MenuEntry } from "../state/overlays.ts";
import { rove } from "./roving.ts";

const MARGIN_PX = 8;

export function MenuLayer(): JSX.Element | null {
  return menu.value ? <OpenMenu {...menu.value} /> : null;
}

function OpenMenu({ label, x, y, groups }: Menu): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);

  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = root.current!;
    style.left = `${Math.min(x, innerWidth - offsetWidth - MARGIN_PX)}px`;
    style.top = `${Math.max(MARGIN_PX, Math.min(y, innerHeight - offsetHeight - MARGIN_PX))}px`;
    root.current!.querySelector<HTMLElement>("button:enabled")?.focus();
  }, [x, y]);

  function close(): void {
    menu.value = undefined;
    opener.current?.focus({ preventScroll: true });
  }

  function choose(entry: MenuEntry): void {
    close();
    entry.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    rove(event, "button:enabled");
    if (event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    close();
  }

  return (
    <div
      class="menu-layer"
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => event.target === event.currentTarget && close()}
      onContextMenu={(event) => event.preventDefault()}
    >
      <div ref={root} class="menu" role="menu" aria-label={label} onKeyDown={onKeyDown}>
        {groups.map((entries, index) => (
          <div key={index} role="group">
            {entries.map((entry) => <Entry key={entry.title} entry={entry} onChoose={choose} />)}
          </div>
        ))}
      </div>
    </div>
  );
}

function Entry(props: { entry: MenuEntry; onChoose(entry: MenuEntry): void }): JSX.Element {
  const { title, shortcut, disabled } = props.entry;
  return (
    <button
      type="button"
      role="menuitem"
      disabled={disabled}
      onPointerMove={(event) => event.currentTarget.focus()}
      onClick={() => props.onChoose(props.entry)}
    >
      {title}
      {shortcut && <span class="muted" aria-hidden="true">{spellChord(shortcut)}</span>}
    </button>
  );
}
