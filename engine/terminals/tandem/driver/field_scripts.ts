/** A page as exported code makes it: the fixed text once, and each field from a template. */
import { colorOf, type Look, PLAIN } from "../../../look.ts";
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import type { SlotScript } from "../../conversation.ts";
import { byColor, byVideo, CELL_AFTER, CELL_BEFORE, type GapCoding, lookGap } from "../../gaps.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import { BIAS, biased, CELLS, COLS, EXTENDED, videoBitsOf } from "../protocol.ts";
import {
  colorOperands,
  type FieldAttributes,
  inputAttributes,
  PROTECTED,
  START_FIELD,
  startProtected,
} from "./attributes.ts";
import { FREE_ENTRY } from "./data_types.ts";
import { ENHANCED_COLOR } from "./orders.ts";
import { paintPage } from "./painting.ts";
import type { Plan } from "./plan.ts";
import type { Span } from "./spans.ts";

const [VIDEO, ORDER, COLOR, EXTENDED_ORDER, EXTENDED_COLOR] = [0, 1, 2, 3, 4].map(lookGap);

export function gapsOf(plan: Plan, { hasColor }: Profile): GapCoding {
  // On a form without colour, the terminal's colour is turned on only when a field is given one.
  const colored = (plan.hasColor ? "" : ENHANCED_COLOR.bytes) + START_FIELD.colored;
  const order = (plain: ByteString) => (look: Look): ByteString => colorOf(look) ? colored : plain;
  const colorGaps = [
    byColor("start field", order(START_FIELD.basic)),
    byColor(
      "color",
      (look) => colorOf(look) ? String.fromCharCode(EXTENDED.base) + colorOperands(look) : "",
    ),
    byColor("start extended", order(START_FIELD.extended)),
    byColor("extended color", colorOperands),
  ];
  return {
    columns: COLS,
    coordinates: { kind: "biased", bias: BIAS - 1 },
    looks: [byVideo("video", (look) => biased(videoBitsOf(look))), ...hasColor ? colorGaps : []],
  };
}

/** A label just after a field gets an attribute of its own, whatever that field may become. */
export function paintFixedText(plan: Plan): Pieces {
  const attributes = new Map(plan.attributes);
  plan.spans.forEach(({ start, end, slot, look, item }, i) => {
    const before: Span | undefined = plan.spans[i - 1];
    if (slot) [start - 1, end].forEach((cell) => attributes.delete(cell));
    else if (before?.slot && before.end === start - 1) {
      attributes.set(before.end, startProtected(look, item));
    }
  });
  return paintPage(
    { ...plan, spans: plan.spans.filter(({ slot }) => !slot), attributes },
    [],
    {},
    0,
  );
}

/** The templates that start each slot as an input or as a protected field, in screen order. */
export function fieldScripts({ spans, types }: Plan, profile: Profile): SlotScript[] {
  return spans.flatMap(({ start, end, look, slot, item }, i): SlotScript[] => {
    if (!slot) return [];
    const nextStart = spans[i + 1]?.start ?? CELLS + 1;
    const hasCellBefore = start > (spans[i - 1]?.end ?? 0);
    // With one free cell or none, the next span's attribute ends this one.
    const close = end >= nextStart - 1 ? [] : [
      { bytes: ASCII.DC1 + CELL_AFTER, note: "write at the cell after it" },
      { bytes: startProtected(PLAIN, item).bytes, note: "end the field" },
    ];
    const opened = (order: Piece): Pieces => [
      { bytes: ASCII.DC1 + CELL_BEFORE, note: "write at the cell before the field" },
      order,
      ...close,
    ];
    if (!hasCellBefore || end === nextStart) {
      // It shares an attribute with the text that it touches.
      const asProtected = hasCellBefore ? opened(startProtected(look, item)) : close;
      return [{ asInput: [], asProtected, isFixed: true }];
    }
    const input = inputAttributes(slot.field, types.byField.get(slot.field) ?? FREE_ENTRY, profile);
    return [{
      asInput: opened(startAnyLook("start an input", input, profile)),
      asProtected: opened(startAnyLook("start a protected field", PROTECTED, profile)),
      isFixed: false,
    }];
  });
}

function startAnyLook(what: string, attributes: FieldAttributes, { hasColor }: Profile): Piece {
  const { data, extended, traits } = attributes;
  const isBasic = extended === EXTENDED.base;
  const operands = VIDEO + String.fromCharCode(data, ...isBasic ? [] : [extended]);
  const withColor = isBasic ? ORDER + operands + COLOR : EXTENDED_ORDER + operands + EXTENDED_COLOR;
  const bytes = hasColor ? withColor : START_FIELD[isBasic ? "basic" : "extended"] + operands;
  return { bytes, note: traits.length > 0 ? `${what}: ${traits.join(", ")}` : what };
}
