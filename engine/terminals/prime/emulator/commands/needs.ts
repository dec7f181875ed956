/** The conditions that the manual lists under "An error occurs if". */
import type { Pt250Terminal } from "../terminal.ts";

export type Need =
  | "onDisplay"
  | "noLockedLines"
  | "noDsc"
  | "noDscFields"
  | "blockMode"
  | "asserted"
  | "unasserted"
  | "visualLock"
  | "dscMode"
  | "dscStream"
  | "fromHost";

/** Says what keeps the terminal from meeting a need now, if anything does. */
export function obstacleTo(need: Need, terminal: Pt250Terminal): string | false | undefined {
  switch (need) {
    case "onDisplay":
      return terminal.systemLine.holdsCursor && "is not valid in the system line";
    case "noLockedLines":
      return terminal.cursor.hasLockedLines && "is not valid with locked lines";
    case "noDsc":
      return terminal.dsc && "is not valid in DSC mode";
    case "noDscFields":
      return terminal.dsc && terminal.asserted && "is not valid on DSC fields";
    case "blockMode":
      return !terminal.inBlockMode && "needs block mode";
    case "asserted":
      return !terminal.asserted && "needs logical attributes asserted";
    case "unasserted":
      return terminal.asserted && "is not valid under logical attributes";
    case "visualLock":
      return !terminal.modes.visualLock && "needs visual attribute lock";
    case "dscMode":
      return !terminal.dsc && "needs DSC mode";
    case "dscStream":
      return !terminal.dsc?.inStream && "needs Start DSC Data before it";
    case "fromHost":
      return terminal.fromKeyboard && "must come from the host";
  }
}
