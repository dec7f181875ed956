/** A form as a Tandem page: where its attributes go, and what they are. */
import type { Layout } from "../../../form/layout.ts";
import { colorOf, PLAIN, UNDERLINE } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { isAscii, isLatin1, type Repertoire } from "../../../text/cells.ts";
import type { Piece } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import { CELLS } from "../protocol.ts";
import { startInput, startProtected } from "./attributes.ts";
import { type DataTypes, dataTypesOf, FREE_ENTRY } from "./data_types.ts";
import { arrange, type Arrangement, isInput, type Span } from "./spans.ts";

export interface Plan extends Arrangement {
  readonly layout: Layout;
  /** The order for each attribute, by its cell, in screen order. */
  readonly attributes: ReadonlyMap<number, Piece>;
  readonly types: DataTypes;
  readonly hasColor: boolean;
  /** Whether resetting the modified data tags would undo one that the form sets. */
  readonly presetsTags: boolean;
}

const plannerFor = memoized((profile: Profile) =>
  memoized((layout: Layout) => makePlan(layout, profile))
);

export function repertoireOf({ eightBit }: Profile): Repertoire {
  return eightBit ? isLatin1 : isAscii;
}

export function planOf(layout: Layout, profile: Profile): Plan {
  return plannerFor(profile)(layout);
}

function makePlan(layout: Layout, profile: Profile): Plan {
  const arrangement = arrange(layout, profile, repertoireOf(profile));
  const { spans } = arrangement;
  const types = dataTypesOf(layout);
  return {
    ...arrangement,
    layout,
    attributes: attributesOf(spans, types, profile),
    types,
    hasColor: spans.some(({ look }) => colorOf(look)),
    presetsTags: spans.some((span) => isInput(span) && span.slot?.field.alwaysSend),
  };
}

function attributesOf(
  spans: readonly Span[],
  types: DataTypes,
  profile: Profile,
): Map<number, Piece> {
  const attributes = new Map<number, Piece>();
  spans.forEach((span, i) => {
    const { start, end, look, slot, item } = span;
    const before: Span | undefined = spans[i - 1];
    const gap = start - (before?.end ?? 0);
    if (gap > 0 && slot && isInput(span)) {
      const type = types.byField.get(slot.field) ?? FREE_ENTRY;
      attributes.set(start - 1, startInput(slot, look, type, profile));
    } else if (gap > 0 && needsAttribute(span, gap === 1 ? before : undefined)) {
      attributes.set(start - 1, startProtected(look, item));
    }
    // With one free cell or none, the next span's attribute ends this one.
    const hasRoomAfter = end < (spans[i + 1]?.start ?? CELLS + 1) - 1;
    if (hasRoomAfter && (isInput(span) || look !== PLAIN)) {
      const note = slot ? "end the field" : "end the text's look";
      attributes.set(end, { ...startProtected(PLAIN, item), note });
    }
  });
  return attributes;
}

/** A page starts out protected and plain. A space shows as an attribute does, but for underscore. */
function needsAttribute({ look }: Span, neighbor: Span | undefined): boolean {
  if (!neighbor) return look !== PLAIN;
  return isInput(neighbor) || neighbor.look !== look || Boolean(look & UNDERLINE);
}
