/** The host's side of a 3270. */
import {
  approximated,
  type FeatureTable,
  featureTable,
  host,
  native,
} from "../../../form/features.ts";
import { placeOf } from "../../../form/layout.ts";
import type { BlockMode, Driver } from "../../driver.ts";
import type { Pieces } from "../../pieces.ts";
import type { Profile } from "../profile.ts";
import { COMMAND, DEFAULT_SCREEN, onLine, WCC } from "../protocol.ts";
import { isAttribute } from "./cells.ts";
import { checkLayout } from "./check.ts";
import { inputOf } from "./input.ts";
import { keySupport } from "./keys.ts";
import { writeRecord } from "./orders.ts";
import { IbmPainter } from "./painter.ts";
import { planOf, screensOf, shownBy } from "./plan.ts";

/** A row, less the attributes at its ends. */
const MESSAGE_WIDTH = DEFAULT_SCREEN.cols - 2;

export function ibmDriver(profile: Profile): Driver {
  const features = featuresOf(profile);
  const input = inputOf(profile);
  const mode: BlockMode = {
    editing: "terminal",
    painter: (options) => new IbmPainter(profile, options),
    input: () => input,
    hasClearKey: true,
    breakIsHarmless: true,
  };
  return {
    features: () => features,
    keySupport,
    shows: shownBy(profile),
    carries: (character) => profile.page.byteOf(character) !== undefined,
    messageWidth: MESSAGE_WIDTH,
    sizes: screensOf(profile),
    reportedSize: profile.alternate,
    check: (layout) => checkLayout(layout, profile),
    attributeCells(layout) {
      const { cells, screen } = planOf(layout, profile);
      return [...cells].flatMap((cell, at) => isAttribute(cell) ? placeOf(at, screen.cols) : []);
    },
    mode: () => mode,
    lastWords: (text) => lastWords(text, profile),
  };
}

function featuresOf({ hasColor, isExtended }: Profile): FeatureTable {
  const highlight = isExtended ? native() : approximated("shown without it");
  return featureTable({
    numeric: host("the field is numeric, which a keyboard with the numeric lock enforces"),
    protected: native(),
    autoTab: native("unless the next field is within two cells"),
    alwaysSend: native(),
    bold: native(),
    dim: approximated("shown at normal intensity"),
    underline: highlight,
    blink: highlight,
    reverse: highlight,
    invisible: native("and its value is never sent to the screen"),
    strike: approximated("shown without the line"),
    color: hasColor && isExtended ? native() : approximated("shown in the screen's own colour"),
    box: isExtended ? native() : approximated("drawn with + - and |"),
    keyLabel: native("on the lowest free row"),
  });
}

function lastWords(text: string, { page }: Profile): Pieces {
  const codes = [...text].flatMap((character) => page.byteOf(character) ?? []);
  return writeRecord(COMMAND.eraseWrite, WCC.restoreKeyboard, "clear the screen", [
    { bytes: onLine(codes), note: "last words" },
  ]);
}
