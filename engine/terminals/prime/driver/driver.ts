import {
  approximated,
  type FeatureTable,
  featureTable,
  host,
  native,
} from "../../../form/features.ts";
import { isAscii } from "../../../text/cells.ts";
import type { BlockMode, Driver } from "../../driver.ts";
import { printout } from "../../printout.ts";
import { conversationOf, MESSAGE_WIDTH } from "./conversation.ts";
import { shows } from "./glyphs.ts";
import { inputOf, keySupport } from "./input.ts";
import { Pt250Painter } from "./painter.ts";
import { checksAtEnter } from "./qualifiers.ts";
import { END_PRINTING, SCREENS, START_PRINTING } from "./sequences.ts";

const FEATURES: FeatureTable = featureTable({
  "alpha": native("the host refuses spaces"),
  "numeric": native("the host refuses spaces, signs and points"),
  "alphanumeric": native("the host refuses spaces, signs and points"),
  "alpha-space": native(),
  "alphanumeric-space": native("the host refuses signs and points"),
  "protected": native(),
  "required": native("checked by the terminal at Enter, and by the host at other keys"),
  "mustFill": native("checked by the terminal at Enter, and by the host at other keys"),
  "justify": native("a full field does not move the cursor on"),
  "autoTab": approximated("a full field moves the cursor on unless it is right-justified"),
  "alwaysSend": native(),
  "bold": approximated("shown at normal intensity"),
  "dim": native(),
  "underline": native(),
  "blink": native(),
  "reverse": native(),
  "invisible": native(),
  "strike": native(),
  "color": approximated("not shown"),
  "box": native("drawn along the right and bottom edges of its cells"),
  "keyLabel": host("listed on the system line"),
});

const WHEN_ENTER_CANCELS: FeatureTable = {
  ...FEATURES,
  required: host("the terminal's check would keep Enter from cancelling"),
  mustFill: host("the terminal's check would keep Enter from cancelling"),
};

const BLOCK_MODE: BlockMode = {
  editing: "terminal",
  painter: (options) => new Pt250Painter(options),
  input: inputOf,
};

export const pt250Driver: Driver = {
  features: (layout) => !layout || checksAtEnter(layout) ? FEATURES : WHEN_ENTER_CANCELS,
  keySupport,
  shows,
  carries: isAscii,
  messageWidth: MESSAGE_WIDTH,
  sizes: SCREENS.map(({ rows, cols }) => ({ rows, cols })),
  // Attributes take no cell and areas have no limit, so whatever fits the screen can be painted.
  check: () => [],
  attributeCells: () => [],
  mode: () => BLOCK_MODE,
  print: (text) => [START_PRINTING, { bytes: printout(text), note: "text" }, END_PRINTING],
  conversation: conversationOf,
};
