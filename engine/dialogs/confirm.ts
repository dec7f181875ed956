import type { FormItem, Size } from "../form/schema.ts";
import type { Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";
import { DialogFrame, type DialogOptions, messagesOf } from "./dialog_frame.ts";

export interface ConfirmOptions<Result = never> extends DialogOptions<Result> {
  /** The label of F1. Default: Yes. */
  readonly yes?: string;
  /** The label of F4. Default: No. */
  readonly no?: string;
}

const MAX_WIDTH = 60;
const MAX_LINES = 12;
const QUESTION = "dialog_question";
/** From a box's edge to the text in it. */
const PADDING = { rows: 2, cols: 4 };
/** A blank row, and then the keys. */
const KEY_ROWS = 2;
/** Ends a question that was cut, so that nobody takes a part of it for the whole. */
const CUT = "...";

/** Asks a question: F1 is yes, and F4 no. It takes no key that was struck before it showed. */
export async function confirm<const Result = never>(
  terminal: Terminal,
  question: string,
  options: ConfirmOptions<Result> = {},
): Promise<boolean | NoInfer<Result>> {
  const messages = messagesOf(terminal);
  const [yes, no] = [options.yes ?? messages.yes, options.no ?? messages.no].map((one) =>
    fitText(one)
  );
  const keys = [{ key: "F1", label: yes }, { key: "F4", label: no, cancel: true }];
  const frame = new DialogFrame(terminal, options, keys);
  const { room, isPopUp } = frame;
  const isBoxed = !isPopUp && room.cols >= MAX_WIDTH + 2 * PADDING.cols && room.isAmple;
  const padding = isBoxed ? PADDING : { rows: 0, cols: 0 };
  const lines = wrapped(question, {
    rows: Math.max(1, Math.min(MAX_LINES, room.rows - KEY_ROWS - 2 * padding.rows)),
    cols: Math.min(MAX_WIDTH, room.cols),
  });
  const width = isBoxed ? MAX_WIDTH : Math.max(1, ...lines.map(({ length }) => length));
  const [rows, cols] = [lines.length + KEY_ROWS + 2 * padding.rows, width + 2 * padding.cols];
  const top = room.row + (isBoxed ? Math.floor((room.rows - rows) / 2) : 0);
  const left = room.col + (isBoxed ? Math.floor((room.cols - cols) / 2) : 0);
  const [row, col] = [top + padding.rows, left + padding.cols];
  const items: FormItem[] = [
    ...isBoxed ? [{ kind: "box" as const, row: top, col: left, rows, cols }] : [],
    {
      kind: "field",
      name: QUESTION,
      row,
      col,
      length: width,
      protected: true,
      repeat: { count: lines.length },
    },
    {
      kind: "text",
      row: row + lines.length + 1,
      col,
      text: `F1 ${yes}    F4 ${no}`.slice(0, Math.min(MAX_WIDTH, room.cols)),
      video: ["dim"],
    },
  ];
  const form = frame.formOf("confirm", items);
  for (;;) {
    const asked = { values: { [QUESTION]: lines }, message: options.message, typeAhead: false };
    const { key } = await frame.ask(form, asked);
    const own = await frame.runOwnKey(key);
    if (!own) return key === "F1";
    if (own.result !== undefined) return own.result;
  }
}

/** Each line has as many whole words as fit, or else as much of one word. */
function wrapped(text: string, { rows, cols }: Size): string[] {
  const line = new RegExp(`\\S.{0,${cols - 1}}(?= |$)|\\S{${cols}}`, "g");
  const lines = text.split("\n").flatMap((paragraph) => fitText(paragraph).match(line) ?? [""]);
  const shown = lines.slice(0, rows);
  const isCut = lines.slice(rows).some(Boolean);
  return isCut ? shown.with(-1, shown.at(-1)!.slice(0, cols - CUT.length) + CUT) : shown;
}
