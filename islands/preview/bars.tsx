/** The strips of controls and notes around the preview's terminal. */
import type { VNode } from "preact";
import { terminalKey } from "../../engine/keyboard/key_map.ts";
import { layoutOf } from "../../engine/session/layouts.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { KeyCap } from "../terminal/keypad.tsx";
import { saveFile, saveSvg, saveText } from "../terminal/save.ts";
import { savedKeyMap } from "../terminal/saved_key_map.ts";
import { IconButton } from "./icons.tsx";
import { paintOf } from "./runnable.ts";
import type { PreviewSession } from "./preview_session.ts";
import { WholeWindowButton } from "./whole_window.tsx";

interface ToolbarProps {
  readonly session: PreviewSession;
  readonly showsAll: boolean;
  readonly onShowAll: (showsAll: boolean) => void;
  readonly onRestart: () => void;
}

export function Toolbar({ session, showsAll, onShowAll, onRestart }: ToolbarProps): VNode {
  const { model, runnable, snapshot } = session;
  const stem = `${(runnable.form ?? session.draft.form).name}.${model.id}`;
  const saves = {
    SVG: () => saveSvg(stem, snapshot.peek(), model.appearance),
    Text: () => saveText(stem, snapshot.peek()),
    Bytes: () =>
      saveFile(`${stem}.bin`, bytesOf(paintOf(runnable, model)), "application/octet-stream"),
  };
  return (
    <div class="preview-bar">
      <div role="group" aria-label="Models on show">
        {[false, true].map((all) => (
          <button
            key={all}
            type="button"
            class="ghost"
            aria-pressed={showsAll === all}
            title={all ? "All models side by side" : "One model, large"}
            onClick={() => onShowAll(all)}
          >
            {all ? "All" : "One"}
          </button>
        ))}
      </div>
      <IconButton icon="restart" label="Restart the terminal" onClick={onRestart} />
      <WholeWindowButton panel="terminal" />
      <div class="preview-saves">
        {Object.entries(saves).map(([what, save]) => (
          <button
            key={what}
            type="button"
            aria-label={`Save ${what}`}
            title={`Save the screen as ${what}`}
            disabled={!runnable.form}
            onClick={save}
          >
            {what}
          </button>
        ))}
      </div>
    </div>
  );
}

/** The keys that end this form's entry. */
export function FormKeys({ session }: { session: PreviewSession }): VNode {
  const { model, keys, runnable: { form } } = session;
  const map = savedKeyMap(model, keys);
  return (
    <div class="preview-keys" role="group" aria-label="The form's keys">
      {form && layoutOf(form).keys.map(({ key, label }) => (
        <KeyCap
          key={key}
          model={model}
          map={map}
          name={keys.find((name) => name === terminalKey(model, key))}
          onPress={(name) => session.press(name)}
        >
          {key} {label && <span class="muted">{label}</span>}
        </KeyCap>
      ))}
    </div>
  );
}

/** Says why the screen is not simply the form, live. */
export function Notes({ session }: { session: PreviewSession }): VNode {
  const { form, faults } = session.runnable;
  const position = session.position.value;
  return (
    <>
      <p class="preview-note preview-fault" role="status" title={faults.join("\n")}>
        {form && faults.length > 0 &&
          `Left out${faults.length > 1 ? ` (${faults.length})` : ""}: ${faults[0]}`}
      </p>
      {session.visiting !== undefined && (
        <p class="preview-note" role="status">
          A key led to <strong>{session.visiting}</strong>. Restart goes back.
        </p>
      )}
      {position !== undefined && (
        <p class="preview-note preview-held">
          Replay: byte {position} of {session.recording.length}
        </p>
      )}
    </>
  );
}
