/** Builds the host's side of an ANSI terminal in character mode from its dialect. */
import type { CharacterMode } from "../../character_mode.ts";
import type { Driver } from "../../driver.ts";
import type { Pieces } from "../../pieces.ts";
import { printout } from "../../printout.ts";
import { ansiConversation } from "./conversation.ts";
import { type AnsiDialect, carriedBy, encode, shownBy } from "./dialect.ts";
import { AnsiPainter } from "./painter.ts";
import { END_PRINTING, START_PRINTING } from "./sequences.ts";

export function ansiMode(dialect: AnsiDialect): CharacterMode {
  return {
    editing: "host",
    keyboard: dialect.keyboard,
    carries: carriedBy(dialect),
    painter: (options) => new AnsiPainter(dialect, options),
  };
}

/** The driver of a terminal that has no other mode. Such a terminal can show any layout that fits. */
export function ansiDriver(
  dialect: AnsiDialect,
  own: Pick<Driver, "features" | "keySupport" | "sizes">,
): Driver {
  const mode = ansiMode(dialect);
  const { cols } = own.sizes[0];
  return {
    ...own,
    shows: shownBy(dialect),
    carries: mode.carries,
    messageWidth: dialect.statusLine ? cols : cols - 1,
    followsWindow: dialect.askForWindow !== undefined,
    check: () => [],
    attributeCells: () => [],
    mode: () => mode,
    print: dialect.prints ? (text) => mediaCopy(dialect, text) : undefined,
    conversation: (layout) => ansiConversation(dialect, layout),
  };
}

function mediaCopy(dialect: AnsiDialect, text: string): Pieces {
  return [
    { bytes: START_PRINTING, note: "what follows is for the printer" },
    { bytes: encode(dialect, printout(text, carriedBy(dialect))), note: "text" },
    { bytes: END_PRINTING, note: "end of the text for the printer" },
  ];
}
