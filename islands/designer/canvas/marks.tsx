/** What is drawn over the items: the selection, guides, the sweep, and the model's overlay. */
import type { JSX } from "preact";
import { inputsOf, sizeOf } from "../../../engine/form/layout.ts";
import { columnStarts } from "../../../engine/form/tables.ts";
import { guidesFor } from "../editing/arrange.ts";
import { between, boundsOf, boundsOfAll, cornerOf, itemAt, itemsIn } from "../editing/geometry.ts";
import { nameOf } from "../editing/parts.ts";
import { HANDLES } from "../editing/resize.ts";
import { columnAsField, columnAt } from "../editing/tables.ts";
import { type EditorProps, HOME } from "../state/editor.ts";
import { layout } from "../state/findings.ts";
import { model } from "../state/models.ts";
import { showsOverlay } from "../state/preferences.ts";
import { hovered, isArranging, isTitling, outcomeOf, sweep, tool, typing } from "./gestures.ts";
import { at } from "./item_view.tsx";

export function Selection({ editor }: EditorProps): JSX.Element | null {
  if (typing.value) return null;
  const form = editor.form.value;
  const swept = sweep.value && between(sweep.value.from, sweep.value.to);
  const caught = swept && tool.value === "select" ? itemsIn(form, swept) : [];
  const items = [...new Set([...editor.selection.value, ...caught])].map((one) => form.items[one]);
  const hasHandles = items.length === 1 && !swept;
  return (
    <>
      {items.map((item, index) => (
        <div
          key={index}
          class={`at selected of-${item.kind}`}
          style={at(boundsOf(item, sizeOf(form)))}
        >
          {hasHandles && HANDLES[item.kind].map((one) => <i key={one} data-handle={one} />)}
        </div>
      ))}
    </>
  );
}

/** Names an include, or a field too short for its name, while the pointer or the cursor is on it. */
export function NameTag({ editor }: EditorProps): JSX.Element | null {
  if (typing.value || isArranging.value || isTitling.value) return null;
  const form = editor.form.value;
  const place = hovered.value ?? editor.cursor.value;
  if (place === HOME) return null;
  const item = form.items[itemAt(form, place) ?? -1];
  const named = item?.kind === "table" ? columnAsField(item, columnAt(item, place.col)) : item;
  const isCut = named?.kind === "field" && named.name.length >= named.length;
  if (!isCut && named?.kind !== "include") return null;
  const { row, col } = cornerOf(item, sizeOf(form));
  const start = item.kind === "table" ? columnStarts(item)[columnAt(item, place.col)] : col;
  return (
    <div class="at name-tag" style={at({ row, col: start, rows: 1, cols: 1 })}>
      <span>{named.kind === "include" && "include "}{nameOf(named)}</span>
    </div>
  );
}

export function Sweep({ editor }: EditorProps): JSX.Element | null {
  if (!sweep.value) return null;
  const rect = between(sweep.value.from, sweep.value.to);
  const outcome = outcomeOf(editor.form.value, rect);
  const size = rect.rows === 1 ? rect.cols : `${rect.cols} × ${rect.rows}`;
  return (
    <div class={`at sweep to-${outcome}`} style={at(rect)}>
      {outcome !== "select" && <span>{outcome} {size}</span>}
    </div>
  );
}

export function Guides({ editor }: EditorProps): JSX.Element | null {
  if (!sweep.value && !isArranging.value) return null;
  const [form, selection] = [editor.form.value, editor.selection.value];
  const moving = sweep.value
    ? between(sweep.value.from, sweep.value.to)
    : selection.length > 0 && boundsOfAll(form, selection);
  if (!moving || (sweep.value && outcomeOf(form, moving) === "select")) return null;
  const guides = guidesFor(form, moving, selection);
  return <>{guides.map((line, index) => <div key={index} class="at guide" style={at(line)} />)}</>;
}

/** The cells that the model spends on attributes, and the order in which Tab visits the fields. */
export function Overlay(): JSX.Element | null {
  const laidOut = showsOverlay.value && layout.value;
  if (!laidOut) return null;
  const cells = model.value.driver.attributeCells(laidOut)
    .map(({ row, col }) => `M${col - 0.5} ${row - 0.72}l.3 .22l-.3 .22l-.3 -.22z`);
  return (
    <>
      <svg
        class="attributes"
        viewBox={`0 0 ${laidOut.cols} ${laidOut.rows}`}
        preserveAspectRatio="none"
      >
        <path d={cells.join("")} />
      </svg>
      {inputsOf(laidOut).map(({ row, col, length }, index) => (
        <div
          key={index}
          class="at tab-stop"
          style={at({ row, col, rows: 1, cols: Math.min(length, laidOut.cols - col + 1) })}
        >
          <span>{index + 1}</span>
        </div>
      ))}
    </>
  );
}
