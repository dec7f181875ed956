/**
 * The bytes of a full paint, beside those that ncurses sends for the very same cells. Both counts
 * run from clearing the screen to placing the cursor, and leave out modes and key labels.
 */
import { join } from "node:path";
import { colorOf, COLORS, type Look, type Video, videoOf } from "../engine/look.ts";
import type { Snapshot } from "../engine/screen/emulator.ts";
import { compile } from "../engine/session/compile.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { bytesOf, lengthOf } from "../engine/terminals/pieces.ts";
import type { Figure } from "./figure.ts";
import { type Screen, SCREENS } from "./screens.ts";

const MODELS = ["att-610", "xterm"];
const GOAL = "no more than ncurses; aim for 80%";
const NEEDS = "a C compiler, and ncurses with its headers and its extra terminal types";

const ATTRIBUTES: Readonly<Record<Video, string>> = {
  bold: "A_BOLD",
  dim: "A_DIM",
  underline: "A_UNDERLINE",
  blink: "A_BLINK",
  reverse: "A_REVERSE",
  invisible: "A_INVIS",
  strike: "A_NORMAL",
};

// deno-fmt-ignore
const FRAMES: Readonly<Record<string, string>> = {
  "─": "HLINE", "│": "VLINE", "┌": "ULCORNER", "┐": "URCORNER", "└": "LLCORNER", "┘": "LRCORNER",
  "├": "LTEE", "┤": "RTEE", "┬": "TTEE", "┴": "BTEE", "┼": "PLUS",
};

function cell(character: string, look: Look): string {
  const color = colorOf(look);
  return [
    character in FRAMES ? `ACS_${FRAMES[character]}` : character.charCodeAt(0),
    ...videoOf(look).map((video) => ATTRIBUTES[video]),
    ...color ? [`COLOR_PAIR(${COLORS.indexOf(color) + 1})`] : [],
  ].join(" | ");
}

/** A program that paints the snapshot into a file, and prints how many bytes that took. */
function program({ lines, cursor }: Snapshot): string {
  const cells = lines.flatMap(({ runs }, row) =>
    runs.flatMap(({ col, text, look }) =>
      [...text].map((one, i) => `mvaddch(${row}, ${col - 1 + i}, ${cell(one, look)});`)
    )
  );
  return `#include <curses.h>
#include <unistd.h>
int main(int argc, char **argv) {
  FILE *out = tmpfile();
  if (!newterm(argv[1], out, stdin)) return 1;
  start_color();
  use_default_colors();
  for (short color = 0; color < 8; color++) init_pair(color + 1, color, -1);
  refresh();
  off_t start = lseek(fileno(out), 0, SEEK_CUR);
  clearok(curscr, TRUE);
  ${cells.join("\n  ")}
  move(${cursor.row - 1}, ${cursor.col - 1});
  refresh();
  printf("%ld", (long)(lseek(fileno(out), 0, SEEK_CUR) - start));
  return 0;
}
`;
}

async function run(command: string, ...args: string[]): Promise<string> {
  const env = { LINES: "24", COLUMNS: "80", NCURSES_NO_PADDING: "1" };
  const { success, stdout } = await new Deno.Command(command, { args, env, stdin: "null" })
    .output();
  if (!success) throw new Error(`${command} failed`);
  return new TextDecoder().decode(stdout);
}

async function compare(model: Model, { form, values }: Screen, folder: string): Promise<Figure> {
  const what = `Full paint of "${form.name}" on ${model.id}`;
  const stream = compile(form, model, { values });
  const ours = lengthOf(stream.filter(({ setup }) => !setup));
  const emulator = model.emulate();
  emulator.write(bytesOf(stream));
  const [source, binary] = [join(folder, "paint.c"), join(folder, "paint")];
  await Deno.writeTextFile(source, program(emulator.snapshot()));
  try {
    await run("cc", "-o", binary, source, "-lncurses");
    const theirs = Number(await run(binary, model.terminalTypes[0]));
    const measured = `${ours} bytes; ncurses ${theirs} (${Math.round(100 * ours / theirs)}%)`;
    return { what, measured, goal: GOAL, met: ours <= theirs };
  } catch {
    return { what, measured: `${ours} bytes; the peer needs ${NEEDS}`, goal: GOAL, met: false };
  }
}

export default async function (): Promise<Figure[]> {
  const folder = await Deno.makeTempDir();
  const figures: Figure[] = [];
  try {
    for (const model of MODELS.map(modelNamed)) {
      for (const screen of SCREENS) figures.push(await compare(model, screen, folder));
    }
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
  return figures;
}
