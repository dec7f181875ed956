// deno-lint-ignore-file no-control-regex
import assert from "node:assert/strict";
import { screenOf } from "../../../engine/screen/snapshot.ts";
import { checkOnModel } from "../../../engine/terminals/check.ts";
import { modelNamed, modelOfTerminalType } from "../../../engine/terminals/registry.ts";
import { Desk, formOf } from "../../editor/desk.ts";

const FRAMED = {
  name: "framed",
  keys: [{ key: "F1", label: "Save" }, { key: "F7", label: "List" }],
  items: [
    { kind: "box", row: 1, col: 2, rows: 4, cols: 40, color: "red" },
    { kind: "text", row: 3, col: 4, text: "Straße", video: ["dim"] },
    { kind: "field", name: "a", row: 2, col: 10, length: 20, video: ["underline"] },
  ],
};

Deno.test("a VT100 is sent seven bits, and only commands that it has", () => {
  const desk = new Desk(FRAMED, { model: "vt100" }).keys("ab");
  desk.dialogue.close();
  const commands = /\x1b(\[[\d;]*[ABCDHJKr]|\[[01457;]*m|\[(20|\?[367])[hl]|[<>]|[()][B0])/g;
  assert.match(desk.written.replace(commands, ""), /^[ -~\r\n\b\x0e\x0f]*$/);
});

Deno.test("the legend says what to press for a key that the keyboard lacks", () => {
  const legendOn = (model) => new Desk(FRAMED, { model }).row(24);
  assert.deepEqual(["vt100", "vt220"].map(legendOn), ["PF1=Save  Esc 7=List", "PF1=Save  F7=List"]);
  assert.equal(new Desk(FRAMED, { model: "vt100" }).keys("{Esc 7}").entries[0].key, "F7");
  const [problem] = checkOnModel({ ...formOf({}), keys: [{ key: "F11" }] }, modelNamed("vt100"));
  assert.equal(problem.message, "key F11 is not on vt100");
});

Deno.test("a VT220 on an 8-bit line shows and takes accented letters, and 8-bit keys", () => {
  const desk = new Desk(FRAMED, { model: "vt220-8bit" }).keys("Zoë").reads("\x8fP");
  assert.deepEqual([desk.textAt(3, 4, 6), desk.textAt(2, 10, 3)], ["Straße", "Zoë"]);
  assert.deepEqual([desk.entries[0].key, desk.entries[0].texts], ["F1", ["Zoë"]]);
  assert.ok(desk.written.includes("Stra\xdfe"));
});

Deno.test("on a 7-bit line the eighth bit is parity", () => {
  assert.equal(modelOfTerminalType("DEC-VT220").line.encoding, "ascii");
  const desk = new Desk(FRAMED, { model: "vt220" }).reads("\xe1\x1b\xcfP");
  assert.deepEqual([desk.entries[0].texts, desk.textAt(3, 4, 6)], [["a"], "Strase"]);
});

Deno.test("a wide form gets 132 columns, and leaving gives back 80", () => {
  const form = { ...formOf({ col: 120 }), size: { rows: 24, cols: 132 } };
  const desk = new Desk(form, { model: "vt100" }).keys("far");
  assert.equal(desk.textAt(1, 120, 3), "far");
  desk.dialogue.close();
  assert.equal(desk.emulator.snapshot().cols, 80);
});

Deno.test("on a scanner's screen the legend and a message take the rows that they need", () => {
  const size = { rows: 8, cols: 20 };
  const keys = [{ key: "Enter", label: "Save" }, { key: "F2", label: "Skip" }, {
    key: "F4",
    label: "Back",
  }];
  const desk = new Desk({ ...formOf({}, {}, {}), keys, size }, { model: "vt220", size });
  const lowerRows = () => screenOf(desk.emulator.snapshot()).slice(2).map((row) => row.trim());
  desk.ask("Count must be from 1 to 500");
  assert.deepEqual(lowerRows(), [
    "",
    "",
    "Count must be from 1",
    "to 500",
    "Enter=Save  PF2=Skip",
    "PF4=Back",
  ]);
  desk.ask("Bin 17 holds another item, so scan the label on the shelf once more");
  assert.deepEqual(lowerRows(), [
    "",
    "Bin 17 holds another",
    "item, so scan the",
    "label on the shelf",
    "once more",
    "PF4=Back",
  ]);
});
