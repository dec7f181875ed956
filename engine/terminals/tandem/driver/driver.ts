/** The host's side of a Tandem in block mode's protect submode. */
import {
  approximated,
  type FeatureTable,
  featureTable,
  host,
  native,
} from "../../../form/features.ts";
import { type Layout, placeOf } from "../../../form/layout.ts";
import { memoized } from "../../../memoized.ts";
import type { BlockMode, Driver, Inquiry } from "../../driver.ts";
import type { Profile } from "../profiles.ts";
import { COLS, CONFIGURATION_REPORT, MESSAGE_WIDTH, ROWS } from "../protocol.ts";
import { checkLayout } from "./check.ts";
import { conversationOf } from "./conversation.ts";
import { inputOf, keySupport } from "./input.ts";
import { print, READ_CONFIGURATION, startAfresh } from "./orders.ts";
import { TandemPainter } from "./painter.ts";
import { planOf, repertoireOf } from "./plan.ts";
import { SerialLink } from "./serial_link.ts";
import { TelnetLink } from "./telnet_link.ts";

const LINKS = { serial: SerialLink, telnet: TelnetLink };
/** Parameter `e` of the configuration report, with any value but 0. */
const COLOR_SUPPORT = /e[ 0]*[1-9]/;

export function tandemDriver(profile: Profile): Driver {
  const features = featuresOf(profile);
  const mode = blockModeOf(profile);
  return {
    features: (layout) =>
      layout && !checksAllSets(layout, profile) ? { ...features, chars: host() } : features,
    keySupport: (key) => keySupport(key, profile),
    shows: repertoireOf(profile),
    carries: repertoireOf(profile),
    messageWidth: MESSAGE_WIDTH,
    sizes: [{ rows: ROWS, cols: COLS }],
    check: (layout) => checkLayout(layout, profile),
    attributeCells: (layout) =>
      [...planOf(layout, profile).attributes.keys()].map((cell) => placeOf(cell, COLS)),
    mode: () => mode,
    // A 6524 can print only the page on show.
    print: profile.series === "6530" ? print : undefined,
    conversation: (layout) => conversationOf(layout, profile),
  };
}

function blockModeOf(profile: Profile): BlockMode {
  return {
    editing: "terminal",
    painter: (options) => new TandemPainter(profile, options),
    input: memoized((layout) => inputOf(layout, profile)),
    link: (line, ends) => new LINKS[line](ends, startAfresh(profile)),
    inquiry: profile.hasColor ? colorInquiry(profile) : undefined,
  };
}

/** Colour is an option, and an emulator without it shows the commands as text. */
function colorInquiry(profile: Profile): Inquiry {
  return {
    mattersTo: (layout) => planOf(layout, profile).hasColor,
    question: [READ_CONFIGURATION],
    answerIn: (record) =>
      record.startsWith(CONFIGURATION_REPORT) ? COLOR_SUPPORT.test(record) : undefined,
    otherwise: blockModeOf({ ...profile, hasColor: false }),
  };
}

function featuresOf({ series, hasColor }: Profile): FeatureTable {
  const decimal = native("the terminal also lets $ in, which the host refuses");
  return featureTable({
    "alpha": native(),
    "numeric": native(),
    "alphanumeric": native(),
    "decimal": decimal,
    "alpha-space": native(),
    "alphanumeric-space": native(),
    "decimal-space": decimal,
    "chars": native("for ASCII, while a form's sets and types number seven at most"),
    "protected": native(),
    "upshift": series === "6530" ? native() : host(),
    "autoTab": native(),
    "alwaysSend": native(),
    "bold": approximated("shown at normal intensity"),
    "dim": native(),
    "underline": native(),
    "blink": native(),
    "reverse": native(),
    "invisible": native(),
    "strike": approximated("shown without the line"),
    "color": hasColor ? native() : approximated("shown in the screen's own colour"),
    "box": approximated("drawn with + - and |"),
    "keyLabel": approximated("shown on the message line"),
  });
}

function checksAllSets(layout: Layout, profile: Profile): boolean {
  const { byField } = planOf(layout, profile).types;
  return layout.slots.every((slot) => slot.protected || byField.has(slot.field));
}
