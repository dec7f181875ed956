/** The web terminal: an emulator of the chosen model, on a line to the server. */
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Model } from "../../engine/terminals/model.ts";
import { FAMILIES, modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { Keypad } from "../terminal/keypad.tsx";
import { saveSvg, saveText } from "../terminal/save.ts";
import { focusTerminal, Terminal } from "../terminal/terminal.tsx";
import { beep } from "./beep.ts";
import { Capture } from "./capture.tsx";
import { Connection, type LineState } from "./connection.ts";
import { Printout } from "./printout.tsx";
import type { RemoteProps } from "./props.ts";

const STATE_WORDS: Readonly<Record<LineState, string>> = {
  connecting: "Connecting…",
  connected: "Connected",
  ended: "The host hung up",
  lost: "The line dropped",
};

export function Remote({ title, model: offered, captures, ...host }: RemoteProps): VNode {
  const [connection, setConnection] = useState(() => new Connection(firstModel(offered), host));
  const [showsKeys, setShowsKeys] = useState(true);
  const [sounds, setSounds] = useState(true);
  const { model } = connection;
  const snapshot = connection.snapshot.value;
  const bells = connection.bells.value;

  function dial(next: Model): void {
    connection.close();
    history.replaceState(null, "", `?model=${next.id}`);
    const fresh = new Connection(next, host);
    // Paper stays in the printer when the line drops.
    fresh.printed.value = connection.printed.value;
    setConnection(fresh);
  }

  useLayoutEffect(() => focusTerminal(model), [connection]);
  useEffect(() => {
    if (bells > 0 && sounds) beep();
  }, [bells]);

  return (
    <main class="remote">
      <header>
        <h1>{title}</h1>
        <ModelChoice model={model} onChange={dial} />
        <Status connection={connection} onReconnect={() => dial(model)} />
        <Printout connection={connection} />
        {captures && <Capture emulator={connection.emulator} model={model} />}
        <button
          type="button"
          class="ghost"
          onClick={() => saveSvg("screen", snapshot, model.appearance)}
        >
          Save SVG
        </button>
        <button type="button" class="ghost" onClick={() => saveText("screen", snapshot)}>
          Save text
        </button>
        <button
          type="button"
          class="ghost"
          aria-pressed={sounds}
          onClick={() => setSounds(!sounds)}
        >
          Bell
        </button>
        <button
          type="button"
          class="ghost"
          aria-pressed={showsKeys}
          onClick={() => setShowsKeys(!showsKeys)}
        >
          Keys
        </button>
      </header>
      <Terminal model={model} snapshot={snapshot} keyboard={connection} bells={bells} />
      {showsKeys && <Keypad model={model} keyboard={connection} />}
    </main>
  );
}

function firstModel(offered: string): Model {
  const asked = new URLSearchParams(location.search).get("model");
  return [modelNamed(offered), ...MODELS].find(({ id }) => id === asked) ?? modelNamed(offered);
}

function ModelChoice({ model, onChange }: { model: Model; onChange(model: Model): void }): VNode {
  return (
    <select
      aria-label="Terminal model"
      title="Another model starts a new session"
      value={model.id}
      onChange={(event) => onChange(modelNamed(event.currentTarget.value))}
    >
      {FAMILIES.map(({ id, title, models }) => (
        <optgroup key={id} label={title}>
          {models.map((one) => <option key={one.id} value={one.id}>{one.title}</option>)}
        </optgroup>
      ))}
    </select>
  );
}

/** It never dials again by itself: that would wipe a screen which the operator may still need. */
function Status(
  { connection, onReconnect }: { connection: Connection; onReconnect(): void },
): VNode {
  const state = connection.state.value;
  const isOver = state === "ended" || state === "lost";
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current?.focus(), [isOver]);
  return (
    <div class="remote-status">
      <span role="status" data-state={state}>{connection.reason || STATE_WORDS[state]}</span>
      {isOver && (
        <button ref={button} type="button" class="primary" onClick={onReconnect}>Reconnect</button>
      )}
    </div>
  );
}
