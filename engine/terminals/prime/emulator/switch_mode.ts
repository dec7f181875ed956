import { enterDsc, isFixedInDsc, leaveDsc } from "./dsc.ts";
import { type Mode, NO_STATUS_LINE, ONE_PAGE, TWO_PAGES } from "./modes.ts";
import type { Pt250Terminal } from "./terminal.ts";

/** Sets or resets a mode, with all that follows from it. Returns false if the mode is not free. */
export function switchMode(terminal: Pt250Terminal, mode: Mode, on: boolean): boolean {
  terminal.status.asked.delete(mode);
  if (terminal.modes[mode] === on) return true;
  if (terminal.dsc && isFixedInDsc(terminal, mode)) return false;
  if (terminal.systemLine.holdsCursor && isFixedInSystemLine(mode, on)) return false;
  switch (mode) {
    case "dsc":
      terminal.leaveSystemLine(terminal.systemLine.shown);
      if (terminal.dsc) leaveDsc(terminal, terminal.dsc);
      else enterDsc(terminal);
      break;
    case "block":
      terminal.status.asked.clear();
      break;
    case "twoPages":
      terminal.setPages(on ? TWO_PAGES : ONE_PAGE);
      break;
    case "dosMerge":
      if (on) terminal.settings.sizeBeforeDosMerge = terminal.size;
      terminal.resize(on ? NO_STATUS_LINE : terminal.settings.sizeBeforeDosMerge);
  }
  terminal.modes[mode] = on;
  return true;
}

function isFixedInSystemLine(mode: Mode, on: boolean): boolean {
  return mode === (on ? "logicalAttributes" : "truncate");
}
