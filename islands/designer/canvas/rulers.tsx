import type { JSX } from "preact";
import { memo } from "preact/compat";
import type { Size } from "../../../engine/form/schema.ts";
import { between, boundsOfAll } from "../editing/geometry.ts";
import type { EditorProps } from "../state/editor.ts";
import { sweep } from "./gestures.ts";
import { at } from "./item_view.tsx";

const COLUMNS_A_NUMBER = 5;

export const Rulers = memo(({ rows, cols }: Size): JSX.Element => {
  const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
  const numbered = upTo(cols).filter((col) => col === 1 || col % COLUMNS_A_NUMBER === 0);
  return (
    <>
      <div class="ruler across">
        {numbered.map((col) => <span key={col} style={{ "--col": col }}>{col}</span>)}
      </div>
      <div class="ruler down">{upTo(rows).map((row) => <span key={row}>{row}</span>)}</div>
    </>
  );
});

/** Lights up, on both rulers, the extent of the sweep, the selection or the cursor. */
export function RulerMarks({ editor }: EditorProps): JSX.Element {
  const [selection, cursor] = [editor.selection.value, editor.cursor.value];
  const { from, to } = sweep.value ?? { from: cursor, to: cursor };
  const style = at(
    selection.length > 0 && !sweep.value
      ? boundsOfAll(editor.form.value, selection)
      : between(from, to),
  );
  return (
    <>
      <div class="at ruler-mark across" style={style} />
      <div class="at ruler-mark down" style={style} />
    </>
  );
}
