/** The operator's keys. */
import { EBCDIC_SPACE } from "../../../text/ebcdic.ts";
import { AID, DATA_KEYS, FIELD, FORMAT_CONTROL, SHORT_READ_KEYS } from "../protocol.ts";
import type { CharacterBuffer } from "./buffer.ts";
import { deleteCharacter, eraseToEndOfField, rubOut, toEndOfText, typeCode } from "./editing.ts";
import { readModified } from "./reads.ts";
import type { DisplayStation } from "./terminal.ts";

type Action = (terminal: DisplayStation) => void;

/** The first character of a field that Cursor Select can pick says what picking it does. */
const DESIGNATOR = { unselected: 0x6f, selected: 0x6e, enter: 0x50 } as const;

function moving(target: (buffer: CharacterBuffer, cursor: number) => number): Action {
  return (terminal) => void (terminal.cursor = target(terminal.buffer, terminal.cursor));
}

const tab = moving((buffer, cursor) => buffer.inputFrom(cursor));

/** These work on a locked keyboard too. */
const UNLOCKED_KEYS: Readonly<Record<string, Action>> = {
  Reset: (terminal) => terminal.unlock(),
  Break: (terminal) => terminal.options.onBreak?.(),
};

/** These also end an operator's error, which on IBM's keyboard only Reset does. */
const MENDING_KEYS: Readonly<Record<string, Action>> = {
  Tab: tab,
  BackTab: moving((buffer, cursor) => buffer.inputFrom(buffer.step(cursor, -2), -1)),
  Home: moving((buffer) => buffer.inputFrom(buffer.size - 1)),
  End: toEndOfText,
  Up: moving((buffer, cursor) => buffer.step(cursor, -buffer.cols)),
  Down: moving((buffer, cursor) => buffer.step(cursor, buffer.cols)),
  Left: moving((buffer, cursor) => buffer.step(cursor, -1)),
  Right: moving((buffer, cursor) => buffer.step(cursor)),
  EraseEOF: eraseToEndOfField,
  EraseInput: (terminal) => terminal.eraseInput(),
};

const OTHER_KEYS: Readonly<Record<string, Action>> = {
  ...Object.fromEntries(
    [...DATA_KEYS, ...SHORT_READ_KEYS, [AID.systemRequest, "SysReq"] as const]
      .map(([aid, key]): [string, Action] => [key, (terminal) => attention(terminal, aid)]),
  ),
  NewLine: moving((buffer, cursor) => {
    const start = buffer.step(cursor, buffer.cols - cursor % buffer.cols);
    return buffer.isOpen(start) ? start : buffer.inputFrom(start);
  }),
  Backspace: rubOut,
  Delete: deleteCharacter,
  Insert: (terminal) => void (terminal.insertMode = !terminal.insertMode),
  BlankFill: (terminal) => void (terminal.blankFill = !terminal.blankFill),
  Dup: (terminal) => void (typeCode(terminal, FORMAT_CONTROL.duplicate) && tab(terminal)),
  FieldMark: (terminal) => void typeCode(terminal, FORMAT_CONTROL.fieldMark),
  CursorSelect: select,
};

export const KEYS: readonly string[] = [OTHER_KEYS, MENDING_KEYS, UNLOCKED_KEYS].flatMap(
  Object.keys,
);

/** `key` is one of `KEYS`. */
export function pressKey(terminal: DisplayStation, key: string): void {
  if (key in UNLOCKED_KEYS) return UNLOCKED_KEYS[key](terminal);
  if (terminal.hasErred && key in MENDING_KEYS) terminal.lock = undefined;
  if (!terminal.isLocked) (MENDING_KEYS[key] ?? OTHER_KEYS[key])(terminal);
}

export function typeText(terminal: DisplayStation, text: string): void {
  for (const character of text) {
    if (terminal.isLocked) return;
    const code = terminal.profile.page.byteOf(character);
    if (code === undefined) terminal.options.onBell?.();
    else typeCode(terminal, code);
  }
}

function attention(terminal: DisplayStation, aid: number): void {
  if (aid === AID.clear) terminal.erase();
  terminal.aid = aid;
  terminal.lock = "waits";
  terminal.insertMode = false;
  readModified(terminal);
}

/** Does to the cursor's field what the light pen would. */
function select(terminal: DisplayStation): void {
  const { buffer, cursor, options } = terminal;
  const field = buffer.fieldAt(cursor);
  const isDetectable = buffer.has(field, FIELD.detectable) !== buffer.has(field, FIELD.intensified);
  if (field === undefined || !isDetectable) return options.onBell?.();
  const first = buffer.step(field);
  const cell = buffer.cells[first];
  const code = cell.kind === "attribute" ? FORMAT_CONTROL.null : cell.code;
  if (code === DESIGNATOR.selected || code === DESIGNATOR.unselected) {
    const selects = code === DESIGNATOR.unselected;
    buffer.cells[first] = { ...cell, code: selects ? DESIGNATOR.selected : DESIGNATOR.unselected };
    buffer.setModified(field, selects);
  } else if (code === DESIGNATOR.enter || code === EBCDIC_SPACE || code === FORMAT_CONTROL.null) {
    buffer.setModified(field, true);
    attention(terminal, code === DESIGNATOR.enter ? AID.enter : AID.cursorSelect);
  } else {
    options.onBell?.();
  }
}
