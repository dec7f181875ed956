import type { JSX } from "preact";
import { memo } from "preact/compat";
import { sizeOf } from "../../../engine/form/layout.ts";
import { partsOf } from "../editing/parts.ts";
import type { EditorProps } from "../state/editor.ts";
import { faultyItems } from "../state/findings.ts";
import { type ItemProps, ItemView } from "./item_view.tsx";

/** Preact and the browser both skip a batch that has not changed, so an edit redraws this many at most. */
const BATCH = 24;

export function Items({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;
  const { rows, cols } = sizeOf(form);
  const [samples, faulty] = [editor.samples.value, faultyItems.value];
  const views = form.items.flatMap((whole, index) =>
    partsOf(whole).map((item): ItemProps => ({
      item,
      rows,
      cols,
      sample: item.kind === "field" ? samples.get(item.name) : undefined,
      decimalComma: form.decimalComma,
      isFaulty: faulty.has(index),
      isIncluded: whole.kind === "include",
    }))
  );
  const { frames = [], others = [] } = Object.groupBy(
    views,
    ({ item }) => item.kind === "box" ? "frames" : "others",
  );
  // Frames come first, to lie under their titles.
  const batches = [
    frames,
    ...Map.groupBy(others, (_, index) => Math.floor(index / BATCH)).values(),
  ];
  return <>{batches.map((batch, key) => <Batch key={key} views={batch} />)}</>;
}

const Batch = memo(
  ({ views }: { views: readonly ItemProps[] }): JSX.Element => (
    <div class="batch">{views.map((view, index) => <ItemView key={index} {...view} />)}</div>
  ),
  (old, next) =>
    old.views.length === next.views.length &&
    old.views.every((view, at) => isSame(view, next.views[at])),
);

function isSame(a: ItemProps, b: ItemProps): boolean {
  return a.item === b.item && a.sample === b.sample && a.isFaulty === b.isFaulty &&
    a.rows === b.rows && a.cols === b.cols && a.decimalComma === b.decimalComma;
}
