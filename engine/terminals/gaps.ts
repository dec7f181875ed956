/**
 * Commands with gaps, which exported code fills in for the slot in hand. One template then serves
 * every copy of a repeated field, in whatever look the program gives it.
 */
import { ALL_VIDEO, colorOf, COLORS, type Look, PLAIN, withColor } from "../look.ts";
import type { ByteString } from "../text/bytes.ts";
import type { Pieces } from "./pieces.ts";

/** Pieces in which the eight bytes from `FIRST_GAP` up are gaps. No command has those. */
export type Template = Pieces;

export const FIRST_GAP = 0x80;

/** The first three gaps stand for the coordinates of these cells of the slot. */
export const CELL_BEFORE: ByteString = String.fromCharCode(FIRST_GAP);
export const FIRST_CELL: ByteString = String.fromCharCode(FIRST_GAP + 1);
export const CELL_AFTER: ByteString = String.fromCharCode(FIRST_GAP + 2);
export const FIRST_LOOK_GAP = FIRST_GAP + 3;

/** What fills the gaps of one conversation's templates. */
export interface GapCoding {
  /** The width of the terminal's page, which may be more than the form's. */
  readonly columns: number;
  readonly coordinates: Coordinates;
  /** The gaps from `FIRST_LOOK_GAP` on, in order. */
  readonly looks: readonly LookGap[];
}

/** A row and then a column, both from 1: as decimal numbers, or as one byte each plus `bias`. */
export type Coordinates =
  | { readonly kind: "decimal"; readonly between: ByteString }
  | { readonly kind: "biased"; readonly bias: number };

export interface LookGap {
  /** A word or two, which exported code calls it by. */
  readonly name: string;
  /** Video picks a choice by its bits, and colour by its number in `COLORS` from 1, or 0 for none. */
  readonly by: "video" | "color";
  readonly choices: readonly ByteString[];
}

export const ANSI_COORDINATES: Coordinates = { kind: "decimal", between: ";" };

/** The byte that stands for the look gap at this index of `GapCoding.looks`. */
export function lookGap(index: number): ByteString {
  return String.fromCharCode(FIRST_LOOK_GAP + index);
}

export function byVideo(name: string, bytesFor: (look: Look) => ByteString): LookGap {
  const choices = Array.from({ length: ALL_VIDEO + 1 }, (_, look) => bytesFor(look));
  return { name, by: "video", choices };
}

export function byColor(name: string, bytesFor: (look: Look) => ByteString): LookGap {
  const choices = [undefined, ...COLORS].map((color) => bytesFor(withColor(PLAIN, color)));
  return { name, by: "color", choices };
}

export function colorNumber(look: Look): number {
  const color = colorOf(look);
  return color ? COLORS.indexOf(color) + 1 : 0;
}
