/** Variations on a layout. Each is made once, so that painters know an unchanged one by identity. */
import type { Layout, Slot } from "../form/layout.ts";
import { colorOf, INVISIBLE, lookOf, REVERSE, videoOf } from "../look.ts";
import { memoized } from "../memoized.ts";
import { remembered } from "./layouts.ts";
import type { FieldStyle } from "./terminal.ts";

const variationsOf = memoized((_: Layout) => new Map<string, Layout>());

/** The layout with these slots, by index, in other styles. */
export function restyled(layout: Layout, styles: ReadonlyMap<number, FieldStyle>): Layout {
  if (styles.size === 0) return layout;
  return remembered(variationsOf(layout), JSON.stringify([...styles]), () => ({
    ...layout,
    slots: layout.slots.map((slot) => styled(slot, styles.get(slot.index))),
  }));
}

/** The layout with one slot standing out, as a faulty field does. */
export function marked(layout: Layout, { index, look }: Slot): Layout {
  return restyled(layout, new Map([[index, { video: videoOf(look ^ REVERSE) }]]));
}

function styled(slot: Slot, style: FieldStyle | undefined): Slot {
  if (!style) return slot;
  // Highlighting a faulty password must not put it on show.
  const hidden = slot.look & INVISIBLE;
  const look = hidden |
    lookOf(style.video ?? videoOf(slot.look), style.color ?? colorOf(slot.look));
  return { ...slot, look, protected: style.protected ?? slot.protected };
}
