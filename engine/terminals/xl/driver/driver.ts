import { host, impossible, native } from "../../../form/features.ts";
import { inputsOf, type Layout } from "../../../form/layout.ts";
import { INVISIBLE } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { isAscii } from "../../../text/cells.ts";
import { ansiConversation } from "../../ansi/driver/conversation.ts";
import { ansiMode } from "../../ansi/driver/driver.ts";
import type { BlockMode, Driver } from "../../driver.ts";
import { FUNCTION_KEYS } from "../codes.ts";
import { POWER_ON, type Variant } from "../variant.ts";
import { BLOCK_FEATURES, checkPlan, HOST_FEATURES, MIXED_AUTO_TAB } from "./check.ts";
import { blockConversation, inputOf } from "./conversation.ts";
import { dialectOf } from "./dialect.ts";
import { KEY_CODES } from "./keys.ts";
import { XlPainter } from "./painter.ts";
import { type Plan, planFor } from "./plan.ts";
import { sizesOf } from "./screen.ts";
import { print } from "./sequences.ts";

export function xlDriver(variant: Variant): Driver {
  const dialect = dialectOf(variant);
  const planOf = memoized((layout: Layout): Plan => planFor({ variant, dialect }, layout));
  /** A terminal that cannot conceal would show a password as it is typed. */
  const hostEdits = (layout: Layout): boolean =>
    !variant.conceals && inputsOf(layout).some(({ look }) => look & INVISIBLE);

  const characterMode = ansiMode(dialect);
  const blockMode: BlockMode = {
    editing: "terminal",
    painter: ({ plain = false }) => new XlPainter(planOf, plain),
    input: memoized((layout) => inputOf(planOf(layout))),
  };
  const features = variant.conceals ? BLOCK_FEATURES : {
    ...BLOCK_FEATURES,
    invisible: host("the text is never sent, and the host edits a form with such an input"),
  };

  return {
    features(layout) {
      if (layout && hostEdits(layout)) return HOST_FEATURES;
      const mixed = layout && !planOf(layout).holds &&
        planOf(layout).inputs.some(({ field }) => field.autoTab === false);
      return mixed ? { ...features, autoTab: MIXED_AUTO_TAB } : features;
    },
    keySupport: (key) =>
      KEY_CODES.some((code) => code.key === key)
        ? native()
        : impossible(`use one of F1 to F${FUNCTION_KEYS}`),
    shows: (character) => isAscii(character) || character in dialect.lineSet,
    carries: isAscii,
    messageWidth: POWER_ON.cols - 1,
    sizes: sizesOf(variant),
    check: (layout) => hostEdits(layout) ? [] : checkPlan(planOf(layout)),
    attributeCells: () => [],
    mode: (layout) => hostEdits(layout) ? characterMode : blockMode,
    print,
    conversation: (layout) =>
      hostEdits(layout) ? ansiConversation(dialect, layout) : blockConversation(planOf(layout)),
  };
}
