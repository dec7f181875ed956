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
import type { Trial } from "./trial.ts";

interface ToolbarProps {
  readonly trial: Trial;
  readonly showsAll: boolean;
  readonly onShowAll: (showsAll: boolean) => void;
  readonly onRestart: () => void;
}

export function Toolbar({ trial, showsAll, onShowAll, onRestart }: ToolbarProps): VNode {
  const { model, runnable, snapshot } = trial;
  const stem = `${trial.draft.form.name}.${model.id}`;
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
      <div class="preview-saves">
        <span class="muted" aria-hidden="true">Save</span>
        {Object.entries(saves).map(([what, save]) => (
          <button
            key={what}
            type="button"
            aria-label={`Save ${what}`}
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
export function FormKeys({ trial }: { trial: Trial }): VNode {
  const { model, keys, runnable: { form } } = trial;
  const map = savedKeyMap(model, keys);
  return (
    <div class="preview-keys" role="group" aria-label="The form's keys">
      {form && layoutOf(form).keys.map(({ key, label }) => (
        <KeyCap
          key={key}
          model={model}
          map={map}
          name={keys.find((name) => name === terminalKey(model, key))}
          onPress={(name) => trial.press(name)}
        >
          {key} {label && <span class="muted">{label}</span>}
        </KeyCap>
      ))}
    </div>
  );
}

/** Says why the screen is not simply the form, live. */
export function Notes({ trial }: { trial: Trial }): VNode {
  const { form, faults } = trial.runnable;
  const position = trial.position.value;
  return (
    <>
      <p class="preview-note preview-fault" role="status" title={faults.join("\n")}>
        {form && faults.length > 0 &&
          `Left out${faults.length > 1 ? ` (${faults.length})` : ""}: ${faults[0]}`}
      </p>
      {position !== undefined && (
        <p class="preview-note preview-held">Replay: byte {position} of {trial.recording.length}</p>
      )}
    </>
  );
}
