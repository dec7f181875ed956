/** A live terminal: its screen, and the PC's keyboard as its own. */
import type { VNode } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import type { Chord } from "../../engine/keyboard/key_map.ts";
import { type Keyboard, paste, type PasteTarget } from "../../engine/keyboard/paste.ts";
import type { Snapshot } from "../../engine/screen/emulator.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { Keystrokes } from "./keystrokes.ts";
import { savedKeyMap } from "./saved_key_map.ts";
import { Screen, screenStyle } from "./screen.tsx";

const NOTICE_MS = 6000;

export interface TerminalProps {
  readonly model: Model;
  /** It holds no invisible text, and so neither does the page. */
  readonly snapshot: Snapshot;
  readonly keyboard: PasteTarget;
  /** How often the bell has rung. Each ring flashes the screen. */
  readonly bells: number;
  /** Chords that the page keeps for itself. */
  readonly reserved?: readonly Chord[];
  readonly onFocus?: () => void;
}

export function Terminal(props: TerminalProps): VNode {
  const { model, snapshot, keyboard, bells, reserved = [], onFocus } = props;
  const input = useRef<HTMLTextAreaElement>(null);
  const hint = useId();
  const keystrokes = useMemo(() => new Keystrokes(), []);
  const [notice, setNotice] = useNotice();

  function onKeyDown(event: KeyboardEvent): void {
    keystrokes.take(event, { keyboard, map: savedKeyMap(model, keyboard.keys), reserved });
  }

  // Text comes by input events, so that dead keys, input methods and touch keyboards all work.
  function onText(event: Event): void {
    if (!input.current || (event as InputEvent).isComposing) return;
    const text = input.current.value;
    input.current.value = "";
    if ([...text].length === 1 && text >= " ") keyboard.type(text);
    else if (text === "\n") pressIfThere(keyboard, "Return");
    else if (text !== "") setNotice(paste(keyboard, text, model));
  }

  // A touch keyboard reports no Backspace key, only the deletion that it asks for.
  function onBeforeInput({ inputType, isComposing }: InputEvent): void {
    if (inputType === "deleteContentBackward" && !isComposing) pressIfThere(keyboard, "Backspace");
  }

  function onClick(): void {
    if (getSelection()?.isCollapsed ?? true) input.current?.focus({ preventScroll: true });
  }

  return (
    <div
      class="terminal"
      role="group"
      aria-label={`${model.title} screen`}
      data-model={model.id}
      data-locked={snapshot.locked}
      style={screenStyle(snapshot, model.appearance)}
    >
      <div class="terminal-glass" onClick={onClick}>
        <Screen snapshot={snapshot} appearance={model.appearance}>
          <textarea
            ref={input}
            class="terminal-input"
            aria-label={`Type on the ${model.title}`}
            aria-describedby={hint}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            onKeyDown={onKeyDown}
            onBeforeInput={onBeforeInput}
            onInput={onText}
            onCompositionEnd={onText}
            onFocus={onFocus}
          />
        </Screen>
        {bells > 0 && <div key={bells} class="terminal-bell" />}
        <div id={hint} class="terminal-hint">Esc, then Tab, leaves</div>
        <div class="terminal-notice" role="status">{notice}</div>
        <div class="visually-hidden" aria-live="polite">{snapshot.message}</div>
      </div>
    </div>
  );
}

/** Puts the keyboard's focus in the terminal of this model. */
export function focusTerminal(model: Model): void {
  document.querySelector<HTMLElement>(`.terminal[data-model="${model.id}"] .terminal-input`)
    ?.focus();
}

function pressIfThere(keyboard: Keyboard, key: string): void {
  if (keyboard.keys.includes(key)) keyboard.press(key);
}

function useNotice(): [string | undefined, (notice: string | undefined) => void] {
  const [notice, setNotice] = useState<string>();
  useEffect(() => {
    const timer = notice ? setTimeout(() => setNotice(undefined), NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return [notice, setNotice];
}
