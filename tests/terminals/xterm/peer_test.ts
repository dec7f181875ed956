/** The driver and our emulator, against terminals that other people wrote. */
import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import headless from "@xterm/headless";
import * as fc from "fast-check";
import type { Form } from "../../../engine/form/schema.ts";
import { COLORS, type Look, lookOf, type Video } from "../../../engine/look.ts";
import { lineFrom } from "../../../engine/screen/grid.ts";
import type { ScreenRow } from "../../../engine/screen/emulator.ts";
import { screenOf } from "../../../engine/screen/snapshot.ts";
import { compile } from "../../../engine/session/compile.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { bytesOf } from "../../../engine/terminals/pieces.ts";
import { type ByteString, toBytes } from "../../../engine/text/bytes.ts";
import { Desk, formOf } from "../../editor/desk.ts";
import { arbitraryForm } from "../../support/forms.ts";
import { testWith } from "../../support/programs.ts";

const xterm = modelNamed("xterm");

async function peerAfter(bytes: ByteString): Promise<headless.Terminal> {
  const peer = new headless.Terminal({ rows: 24, cols: 80, allowProposedApi: true });
  await new Promise<void>((resolve) => peer.write(toBytes(bytes), resolve));
  return peer;
}

function lookOfCell(cell: headless.IBufferCell): Look {
  const video: Record<Video, number> = {
    bold: cell.isBold(),
    dim: cell.isDim(),
    underline: cell.isUnderline(),
    blink: cell.isBlink(),
    reverse: cell.isInverse(),
    invisible: cell.isInvisible(),
    strike: cell.isStrikethrough(),
  };
  const on = (Object.keys(video) as Video[]).filter((name) => video[name]);
  return lookOf(on, cell.isFgDefault() ? undefined : COLORS[cell.getFgColor()]);
}

function linesOf({ buffer, rows, cols }: headless.Terminal): ScreenRow[] {
  return Array.from({ length: rows }, (_, row) => {
    const cell = (col: number) => buffer.active.getLine(row)!.getCell(col)!;
    return lineFrom(cols, (col) => cell(col).getCode(), (col) => lookOfCell(cell(col)));
  });
}

Deno.test("xterm.js shows every form, and its editing, just as our emulator does", async () => {
  const keys = [
    "{Tab}",
    "{Down}",
    "{End}",
    "{Backspace}",
    "{InsertChar}",
    "1",
    "ab",
    "é",
    "-------",
  ];
  const script = fc.array(fc.constantFrom(...keys), { maxLength: 20 });
  const property = fc.asyncProperty(arbitraryForm(xterm), script, async (form, script) => {
    const desk = new Desk(form).keys(script.join(""));
    const peer = await peerAfter(desk.written);
    const { cursorY, cursorX } = peer.buffer.active;
    assert.deepEqual(linesOf(peer), desk.emulator.snapshot().lines);
    assert.deepEqual([cursorY + 1, cursorX + 1], desk.cursor);
  });
  await fc.assert(property, { seed: 610, numRuns: 60 });
});

Deno.test("leaving gives the user's screen, cursor and modes back", async () => {
  const desk = new Desk(formOf({ video: ["reverse"] })).keys("ab");
  assert.equal((await peerAfter(desk.written)).modes.bracketedPasteMode, true);
  desk.dialogue.close();
  const session = `$ run\r\n${desk.written}\x0eq\x0f`;
  const [peer, untouched] = await Promise.all([session, "$ run\r\nq"].map(peerAfter));
  assert.deepEqual([linesOf(peer), peer.modes], [linesOf(untouched), untouched.modes]);
  const ours = xterm.emulate();
  ours.write(toBytes(session));
  assert.deepEqual(ours.snapshot().lines, linesOf(untouched));
});

Deno.test("colours and their resets come out as in xterm.js", async () => {
  const bytes =
    "\x1b[1;2;31ma\x1b[22;4;9mb\x1b[24;39mc\x1b]0;title\x07\x1b[;7md\x1b[5Ge\x1b[2G\x1b[X";
  const ours = xterm.emulate();
  ours.write(toBytes(bytes));
  assert.deepEqual(ours.snapshot().lines, linesOf(await peerAfter(bytes)));
});

const FRAMED: Form = {
  name: "framed",
  items: [
    { kind: "box", row: 1, col: 1, rows: 24, cols: 80, color: "blue" },
    { kind: "text", row: 3, col: 4, text: "Café ==========" },
    { kind: "field", name: "a", row: 4, col: 4, length: 60, initial: "5", video: ["underline"] },
  ],
};

testWith(["tmux"], "tmux shows a framed form in 80 by 24", async () => {
  const folder = await Deno.makeTempDir();
  const tmux = async (...args: string[]): Promise<string> => {
    const own = ["-u", "-f", "/dev/null", "-S", `${folder}/socket`];
    const { stdout } = await new Deno.Command("tmux", { args: [...own, ...args] }).output();
    return new TextDecoder().decode(stdout);
  };
  const bytes = bytesOf(compile(FRAMED, xterm));
  const ours = xterm.emulate();
  ours.write(bytes);
  // A capture spells line drawing by its codes.
  const expected = screenOf(ours.snapshot()).join("\n")
    .replace(/[┌┐└┘─│]/g, (glyph) => "lkmjqx"["┌┐└┘─│".indexOf(glyph)]);
  try {
    await Deno.writeFile(`${folder}/form`, bytes);
    await tmux("new", "-d", "-x", "80", "-y", "24", "-c", folder, "cat form -");
    let shown = "";
    for (let tries = 0; tries < 100 && shown !== expected; tries++) {
      await delay(50);
      shown = (await tmux("capture-pane", "-p")).trimEnd();
    }
    assert.equal(shown, expected);
  } finally {
    await tmux("kill-server");
    await Deno.remove(folder, { recursive: true });
  }
});
