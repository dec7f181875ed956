import type { Form } from "../form/schema.ts";
import type { Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";

const WIDTH = 60;
const MAX_LINES = 12;
/** As many whole words as fit, or else as much of one word. */
const LINE = new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S{${WIDTH}}`, "g");

/** Asks a question: F1 is yes, and F4 no. */
export async function confirm(terminal: Terminal, question: string): Promise<boolean> {
  const lines = question.split("\n").flatMap((line) => fitText(line).match(LINE) ?? [""]).slice(
    0,
    MAX_LINES,
  );
  const { key } = await terminal.ask(confirmForm(lines.length), {
    values: { question: lines },
    typeAhead: false,
  });
  return key === "F1";
}

function confirmForm(count: number): Form {
  const row = 9 - Math.floor(count / 2);
  return {
    name: "confirm",
    keys: [{ key: "F1", label: "Yes" }, { key: "F4", label: "No", cancel: true }],
    items: [
      { kind: "box", row, col: 7, rows: count + 6, cols: WIDTH + 8 },
      {
        kind: "field",
        name: "question",
        row: row + 2,
        col: 11,
        length: WIDTH,
        protected: true,
        repeat: { count },
      },
      { kind: "text", row: row + count + 3, col: 11, text: "F1 Yes    F4 No", video: ["dim"] },
    ],
  };
}
