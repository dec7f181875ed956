import type { Layout } from "../../../form/layout.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import { PREDEFINED_TYPES } from "../protocol.ts";
import { NUMERIC_WITH_SPACE, withSets } from "./data_types.ts";
import { usesReturn } from "./input.ts";
import {
  defineTypes,
  ENHANCED_COLOR,
  EXIT_PROTECT,
  returnSends,
  STANDARD_COLOR,
} from "./orders.ts";
import { planOf } from "./plan.ts";

/** The settings that all of a terminal's pages share, from its entering protect submode on. */
export class Modes {
  /** Unknown at first on a 6530, where it outlasts every reset that a host can ask for. */
  #returnSends?: boolean;
  #enhancedColor = false;
  /** The data type table, once the predefined one is replaced. */
  #types?: readonly string[];

  constructor(private readonly profile: Profile) {}

  /** Changes those that this form needs otherwise. */
  suit(layout: Layout): Pieces {
    const { hasColor, types } = planOf(layout, this.profile);
    const pieces: Piece[] = [];
    const sends = usesReturn(layout, this.profile);
    if (this.profile.series === "6530" && sends !== this.#returnSends) {
      this.#returnSends = sends;
      pieces.push(returnSends(sends));
    }
    if (hasColor && !this.#enhancedColor) {
      this.#enhancedColor = true;
      pieces.push(ENHANCED_COLOR);
    }
    if ([...types.sets].some(([type, admits]) => this.#admittedBy(type) !== admits)) {
      this.#types = withSets(this.#types ?? PREDEFINED_TYPES, types);
      pieces.push(defineTypes(this.#types));
    }
    return pieces;
  }

  restore(): Pieces {
    return [
      ...this.#returnSends ? [returnSends(false)] : [],
      ...this.#enhancedColor ? [STANDARD_COLOR] : [],
      EXIT_PROTECT,
    ];
  }

  #admittedBy(type: number): string | undefined {
    if (this.#types) return this.#types[type];
    // The 6520's manual gives this type two ways, so the predefined one cannot be trusted.
    const inDoubt = this.profile.series === "6520" && type === NUMERIC_WITH_SPACE;
    return inDoubt ? undefined : PREDEFINED_TYPES[type];
  }
}
