import { offsetOf, placeOf, type Slot } from "../../engine/form/layout.ts";
import { ALL_VIDEO } from "../../engine/look.ts";
import {
  colorNumber,
  FIRST_GAP,
  FIRST_LOOK_GAP,
  type GapCoding,
  type Template,
} from "../../engine/terminals/gaps.ts";
import type { Pieces } from "../../engine/terminals/pieces.ts";
import type { ByteString } from "../../engine/text/bytes.ts";

/** Does to a template what exported code does at run time. */
export function fillGaps(template: Template, coding: GapCoding, slot: Slot): Pieces {
  const start = offsetOf(slot, coding.columns);
  const cells = [start - 1, start, start + slot.length];
  const filling = (gap: ByteString): ByteString => {
    const code = gap.charCodeAt(0);
    if (code < FIRST_LOOK_GAP) return coordinatesOf(cells[code - FIRST_GAP], coding);
    const { by, choices } = coding.looks[code - FIRST_LOOK_GAP];
    return choices[by === "video" ? slot.look & ALL_VIDEO : colorNumber(slot.look)];
  };
  return template.map((piece) => ({
    ...piece,
    bytes: piece.bytes.replace(/[\x80-\x87]/g, filling),
  }));
}

function coordinatesOf(cell: number, { columns, coordinates }: GapCoding): ByteString {
  const { row, col } = placeOf(cell, columns);
  return coordinates.kind === "decimal"
    ? `${row}${coordinates.between}${col}`
    : String.fromCharCode(row + coordinates.bias, col + coordinates.bias);
}
