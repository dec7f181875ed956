/**
 * The bytes of a full paint, and of going from one form to a like one, beside those that ncurses
 * sends for the very same cells. Both counts end with placing the cursor, and leave out modes and
 * key labels.
 */
import { join } from "node:path";
import { colorOf, COLORS, type Look, type Video, videoOf } from "../engine/look.ts";
import type { Snapshot } from "../engine/screen/emulator.ts";
import { compile } from "../engine/session/compile.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { bytesOf, lengthOf } from "../engine/terminals/pieces.ts";
import type { Figure } from "./figure.ts";
import { LIKE_PAIRS, paintAfter, type Screen, SCREENS } from "./screens.ts";

const MODELS = ["att-610", "vt100", "xterm", "putty"];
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

function drawing({ lines, cursor }: Snapshot): string {
  const cells = lines.flatMap(({ runs }, row) =>
    runs.flatMap(({ col, text, look }) =>
      [...text].map((one, i) => `mvaddch(${row}, ${col - 1 + i}, ${cell(one, look)});`)
    )
  );
  return [...cells, `move(${cursor.row - 1}, ${cursor.col - 1});`].join("\n  ");
}

/** A program that paints the snapshots into a file, and prints how many bytes the last took. */
function program(snapshots: readonly Snapshot[]): string {
  const steps = snapshots.map((snapshot) =>
    `${drawing(snapshot)}
  start = lseek(fileno(out), 0, SEEK_CUR);
  refresh();`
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
  off_t start;
  clearok(curscr, TRUE);
  ${steps.join("\n  ")}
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

function snapshotOf(model: Model, { form, values }: Screen): Snapshot {
  const emulator = model.emulate();
  emulator.write(bytesOf(compile(form, model, { values })));
  return emulator.snapshot();
}

async function compare(
  what: string,
  model: Model,
  screens: readonly Screen[],
  folder: string,
): Promise<Figure> {
  const ours = lengthOf(paintAfter(model, screens));
  const [source, binary] = [join(folder, "paint.c"), join(folder, "paint")];
  await Deno.writeTextFile(source, program(screens.map((screen) => snapshotOf(model, screen))));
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
    for (const name of MODELS) {
      const model = modelNamed(name);
      for (const screen of SCREENS) {
        const what = `Full paint of "${screen.form.name}" on ${name}`;
        figures.push(await compare(what, model, [screen], folder));
      }
      for (const [state, pair] of Object.entries(LIKE_PAIRS)) {
        figures.push(await compare(`To a like form, ${state}, on ${name}`, model, pair, folder));
      }
    }
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
  return figures;
}
