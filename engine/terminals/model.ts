import type { Size } from "../form/schema.ts";
import type { CommandInfo } from "../screen/commands.ts";
import type { Emulator, EmulatorOptions } from "../screen/emulator.ts";
import type { ByteString } from "../text/bytes.ts";
import type { Driver } from "./driver.ts";
import type { Pieces } from "./pieces.ts";

export interface Model {
  /** `tandem-6530` */
  readonly id: string;
  /** `Tandem 6530` */
  readonly title: string;
  /** The terminal types that mean this model, in any letter case. It announces the first. */
  readonly terminalTypes: readonly string[];
  readonly line: LineNeeds;
  /** How its screen looks. */
  readonly appearance: {
    readonly phosphor: "green" | "amber" | "white";
    readonly cursor: "block" | "underline";
  };
  /** The languages of its own host, which serve no other model: `tal`, `scobol`. */
  readonly hostLanguages?: readonly string[];
  /** What those languages call it: `T16-6530`. */
  readonly hostName?: string;
  /** What the operator presses for a form's key, where `Emulator.press` has another name for it. */
  readonly keyNames?: Readonly<Record<string, string>>;
  /** The PC's chords for keys that only this family has: `{ Escape: "Reset" }`. */
  readonly pcKeys?: Readonly<Record<string, string>>;
  readonly driver: Driver;
  /**
   * The model as fitted to one terminal. Traits that are not given stay as they are, and equal
   * traits give the same object. The id stays too, unless the type is another's of the family.
   */
  variant?(traits: Traits): Model;
  /** For a terminal whose type does not tell its traits. Telnet asks before the session starts. */
  readonly survey?: Survey;
  /** Switches on a fresh terminal. */
  emulate(options?: EmulatorOptions): Emulator;
}

/** What is known of one terminal besides its model. */
export interface Traits {
  /** One of `terminalTypes`, which may tell 7 bits from 8, or the size of the screen. */
  readonly terminalType?: string;
  /** False sends it no colour. */
  readonly color?: boolean;
  /** One of `EBCDIC_PAGES`, for a terminal whose encoding is EBCDIC. */
  readonly codePage?: string;
  /** Its largest screen, where a survey has found that. */
  readonly size?: Size;
}

export interface Survey {
  readonly question: Pieces;
  /** Undefined while the answer is not whole. An answer that makes no sense gives safe traits. */
  traitsIn(pending: ByteString): Traits | undefined;
}

export function variantOf(model: Model, traits: Traits): Model {
  return model.variant?.(traits) ?? model;
}

/** Gives a model its `variant`. `refine` applies traits to the settings that `build` takes. */
export function withVariants<Settings>(
  settings: Settings,
  refine: (settings: Settings, traits: Traits) => Settings,
  build: (settings: Settings) => Model,
): Model {
  const models = new Map<string, Model>();
  const modelOf = (own: Settings): Model => {
    const key = JSON.stringify(own);
    if (!models.has(key)) {
      models.set(key, { ...build(own), variant: (traits) => modelOf(refine(own, traits)) });
    }
    return models.get(key)!;
  };
  return modelOf(settings);
}

/** How characters travel. `ascii` has 7 bits, so the eighth is parity and never data. */
export type Encoding = "ascii" | "latin-1" | "utf-8" | "ebcdic";

/** What a model needs of any line that carries it. */
export interface LineNeeds {
  readonly encoding: Encoding;
  /** Which of `EBCDIC_PAGES`, if the encoding is EBCDIC. */
  readonly codePage?: string;
  /** Whether DC1 and DC3 are flow control on its serial line, not commands. */
  readonly flowControl: boolean;
  /** The telnet options that must be on in both directions, besides those that every call has. */
  readonly telnetOptions: readonly ("binary" | "endOfRecord")[];
  /** Its clients speak telnet inside an ssh channel too. */
  readonly telnetInSsh?: boolean;
  /**
   * The line carries records. They are marked in band, as telnet marks them: in the bytes of the
   * driver and of the emulator, FF EF ends a record and FF is doubled. A line leaves both alone.
   */
  readonly records?: boolean;
}

/** The line of most ASCII terminals. */
export const SEVEN_BIT_LINE: LineNeeds = {
  encoding: "ascii",
  flowControl: true,
  telnetOptions: [],
};

export interface Family {
  /** Its folder, and its page in the docs. */
  readonly id: string;
  readonly title: string;
  readonly models: readonly Model[];
  /** The very declarations that its emulators dispatch on, under headings for the docs. */
  readonly commands: Readonly<Record<string, readonly CommandInfo[]>>;
}
