import assert from "node:assert/strict";
import { Display } from "../../cli/tty/display.ts";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { createTerminal } from "../../mod.ts";

function lastRowsWithNote(fromHost: string): string[] {
  const [emulated, window] = [createTerminal("vt100"), createTerminal("xterm")];
  emulated.write(toBytes(fromHost));
  window.write(toBytes(new Display().draw(emulated.snapshot(), { rows: 24, cols: 80 }, "Note")));
  return screenOf(window.snapshot()).slice(-2).map((row) => row.trimEnd());
}

Deno.test("connect --tty puts its note on a free row, and covers the last only if it must", () => {
  assert.deepEqual(lastRowsWithNote("\x1b[24HF1=Save"), ["Note", "F1=Save"]);
  assert.deepEqual(lastRowsWithNote(`${"row\r\n".repeat(23)}F1=Save`), ["row", "Note"]);
});
