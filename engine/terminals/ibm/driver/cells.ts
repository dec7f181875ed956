/** A cell of the terminal's buffer as one number, so that screens are small and quick to compare. */
import { colorOf, type Look } from "../../../look.ts";
import { EBCDIC_SPACE } from "../../../text/ebcdic.ts";
import { codeOfGraphic } from "../graphics.ts";
import type { Profile } from "../profile.ts";
import { COLOR_CODES, DEFAULT_VALUE, FIELD, HIGHLIGHTS } from "../protocol.ts";

export type PackedCell = number;
/** A highlight and a colour. */
export type PackedStyle = number;

const BYTE = 0xff;
const GRAPHIC = 1 << 8;
const ATTRIBUTE = 1 << 9;
const HIGHLIGHT_SHIFT = 16;
const COLOR_SHIFT = 24;

export const NULL: PackedCell = 0;
export const NO_STYLE: PackedStyle = 0;
/** A cell that the operator may have changed. */
export const UNKNOWN: PackedCell = 1 << 10;

/** As much of a look as the terminal's extended attributes can give. Intensity is a field's. */
export function styleFor(look: Look, { isExtended, hasColor }: Profile): PackedStyle {
  if (!isExtended) return NO_STYLE;
  const [highlight] = [...HIGHLIGHTS].find(([, video]) => look & video) ?? [DEFAULT_VALUE];
  const [color] = [...COLOR_CODES].find(([, name]) => hasColor && name === colorOf(look)) ??
    [DEFAULT_VALUE];
  return highlight << HIGHLIGHT_SHIFT | color << COLOR_SHIFT;
}

export function characterCell(
  character: string,
  style: PackedStyle,
  { page }: Profile,
): PackedCell {
  const code = page.byteOf(character);
  if (code !== undefined) return code | style;
  const graphic = codeOfGraphic(character);
  return (graphic === undefined ? EBCDIC_SPACE : graphic | GRAPHIC) | style;
}

export function attributeCell(bits: number, style: PackedStyle = NO_STYLE): PackedCell {
  return ATTRIBUTE | bits | style;
}

/** The character's code, or the attribute's bits. */
export function codeOf(cell: PackedCell): number {
  return cell & BYTE;
}

export function isAttribute(cell: PackedCell): boolean {
  return (cell & ATTRIBUTE) !== 0;
}

export function isGraphic(cell: PackedCell): boolean {
  return (cell & GRAPHIC) !== 0;
}

export function withTag(attribute: PackedCell, isModified: boolean): PackedCell {
  return isModified ? attribute | FIELD.modified : attribute & ~FIELD.modified;
}

export function styleOf(cell: PackedCell): PackedStyle {
  return cell >>> HIGHLIGHT_SHIFT << HIGHLIGHT_SHIFT;
}

export function highlightOf(style: PackedStyle): number {
  return style >>> HIGHLIGHT_SHIFT & BYTE;
}

export function colorCodeOf(style: PackedStyle): number {
  return style >>> COLOR_SHIFT;
}
