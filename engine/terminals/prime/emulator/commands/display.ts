import type { Handler } from "../../../../screen/commands.ts";
import { toBytes } from "../../../../text/bytes.ts";
import { MESSAGE_WIDTH } from "../display.ts";
import { DISPLAY_SIZES, ONE_PAGE, WIDE } from "../modes.ts";
import { NOTICE, type Pt250Terminal } from "../terminal.ts";
import { csi, esc, ignore, OUT_OF_RANGE, readText } from "./declare.ts";

const SCROLLING = { needs: ["onDisplay", "noDsc"] } as const;
const SIDEWAYS = { state: "ignored", note: "No size is wider than its screen." } as const;
const REVISION = toBytes("PT250  Firmware Revision B  June 1988");

function clearScreen(terminal: Pt250Terminal): void {
  terminal.clear();
  if (terminal.modes.notifyHost) terminal.sendNotice(NOTICE.cleared);
}

const setSize: Handler<Pt250Terminal> = (terminal, [number]) => {
  const size = DISPLAY_SIZES[(number || 1) - 1];
  const isValid = terminal.dsc ? size === ONE_PAGE || size === WIDE : size !== undefined;
  if (isValid) terminal.resize(size);
  else terminal.reject(OUT_OF_RANGE);
};

const scroll = (direction: number): Handler<Pt250Terminal> => ({ cursor }, [count]) =>
  cursor.scrollTo(cursor.top + direction * (count || 1));

const scrollPage = (direction: number): Handler<Pt250Terminal> => ({ cursor, systemLine }) => {
  if (!systemLine.holdsCursor) cursor.scrollTo(cursor.top + direction * cursor.pageRows);
};

const turnPages = (direction: number): Handler<Pt250Terminal> => ({ cursor }, [count]) => {
  cursor.scrollTo(cursor.top + direction * (count || 1) * cursor.pageRows);
  cursor.homeInWindow();
};

const lockLines: Handler<Pt250Terminal> = (terminal, [line, count]) => {
  const [first, lines] = [(line || 1) - 1, count || 1];
  const isLocked = first + lines <= terminal.size.lines && terminal.cursor.lock(first, lines);
  if (isLocked) terminal.modes.softScroll = false;
  else terminal.reject(OUT_OF_RANGE);
};

export const displayCommands = [
  esc("?", "CS", "Clear screen", clearScreen, { needs: ["onDisplay"] }),
  csi("N", "SDS", "Set display size", setSize, { needs: ["onDisplay"] }),
  esc("$E", "BSCN", "Blank screen", ({ status }) => void (status.blanked = true)),
  esc("$P", "UBS", "Unblank screen", ({ status }) => void (status.blanked = false)),
  esc("$Z", "DIS", "Display revision", (terminal) => {
    clearScreen(terminal);
    terminal.memory.write(0, REVISION, 0, REVISION.length, terminal.blankLook);
  }, { needs: ["onDisplay", "noLockedLines"], note: "The manual does not give the wording." }),
  csi("u", "LL", "Lock lines", lockLines, { ...SCROLLING, most: 2 }),
  csi("y", "UL", "Unlock lines", ({ cursor }, [line, count]) => {
    cursor.unlock((line || 1) - 1, count || 1);
  }, { most: 2 }),
  csi("S", "SU", "Scroll up", scroll(1), SCROLLING),
  csi("T", "SD", "Scroll down", scroll(-1), SCROLLING),
  csi("k", "SL", "Scroll left", ignore, SIDEWAYS),
  csi("j", "SR", "Scroll right", ignore, SIDEWAYS),
  csi("U", "NP", "Next page", turnPages(1), { needs: ["onDisplay"] }),
  csi("V", "PP", "Preceding page", turnPages(-1), { needs: ["onDisplay"] }),
  esc("$a", "PU", "Page up", scrollPage(-1)),
  esc("$b", "PD", "Page down", scrollPage(1)),
  esc("$X", "SIS", "Scroll inhibit set", ({ cursor }) => void (cursor.followed = false), SCROLLING),
  esc("$W", "SIR", "Scroll inhibit reset", ({ cursor }) => {
    cursor.followed = true;
    cursor.homeInWindow();
  }, SCROLLING),
];

export const bottomLineCommands = [
  esc(":", "DEM", "Display error message", (terminal) =>
    readText(terminal, (text) => {
      terminal.status.message = text.replace(/[^ -~]/g, "").slice(0, MESSAGE_WIDTH);
      terminal.status.fault = "";
      terminal.leaveSystemLine(false);
    }), { syntax: "ESC : … ESC \\" }),
  esc("$V", "SLS", "System line set", (terminal) => terminal.enterSystemLine()),
  esc("$U", "SLD", "System line display", (terminal) => terminal.leaveSystemLine(true)),
  esc("$T", "SLR", "System line reset", (terminal) => terminal.leaveSystemLine(false)),
];
