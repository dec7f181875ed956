import assert from "node:assert/strict";
import { InputError } from "../../../engine/errors.ts";
import { CSI } from "../../../engine/text/bytes.ts";
import { Bench } from "./support.ts";

const ESC = "\x1b";
const load = (instructions: string): string => `${ESC}P>${instructions}${ESC}\\`;

Deno.test("a key's string may hold bars, tildes and DEL, and controls within a DCS are obeyed", () => {
  const bench = new Bench().host(load("|122|a~|\x07~~~?")).press("F1");
  assert.deepEqual([bench.sent(), bench.bells], ["a|~\x7f", 1]);
});

Deno.test("an empty text gives a key its default again", () => {
  const bench = new Bench().host(load("|141|x"));
  assert.equal(bench.press("Erase").host(load("|141|")).press("Erase").sent(), `x${CSI}K`);
});

Deno.test("a key can be made a shift, even for the character keys", () => {
  const bench = new Bench().host(load("|1;4;;;1||42;;;;0|all|122|one"));
  assert.equal(bench.press("S2+a", "S2+F1", "F1").sent(), "allone");
  assert.equal(bench.host(`${CSI}>52h`).press("S1+a").sent(), "\xe1");
});

Deno.test("the strings share 896 bytes", () => {
  const bench = new Bench().host(load(`|122|${"a".repeat(895)}||b||c`)).press("F2", "F3");
  assert.deepEqual([bench.sent(), bench.reports.length], ["b", 1]);
});

Deno.test("locked keys stay as they are until Setup Z", () => {
  const bench = new Bench().host(`${load("2|122|one")}${ESC}c${load("|122|two")}`);
  assert.equal(bench.press("F1").sent(), "one");
  assert.equal(bench.press("SetUp").type("z").host(load("|122|two")).press("F1").sent(), "two");
});

Deno.test("the Power-on string runs at each reset, and may load keys", () => {
  const bench = new Bench().host(`${load("|200|Hi~[P>~|122~|x~~M~[\\")}junk${ESC}c`);
  assert.deepEqual([bench.rows[0], bench.press("F1").sent()], ["Hi", "x\r"]);
});

Deno.test("a string that sets itself off still ends", () => {
  const bench = new Bench().host(`${load("|152;0;2|a~E|200;0;0|b~[c")}\x05`);
  assert.equal(bench.rows[0], "a");
  assert.equal(bench.host(`${ESC}c`).rows[0], "");
});

Deno.test("ENQ and DA answer with what was loaded", () => {
  const bench = new Bench().host(`\x05${load("|152|here||~[[?1;2c")}\x05${CSI}c`);
  assert.equal(bench.sent(), `here${CSI}?1;2c`);
});

Deno.test("half duplex shows what it sends", () => {
  const bench = new Bench().host(`${CSI}>40h`).type("ab").press("Ctrl+H").type("c");
  assert.deepEqual([bench.sent(), bench.rows[0]], ["ab\bc", "ac"]);
});

Deno.test("Pause holds the display, with XOFF and XON, but gives way before data is lost", () => {
  const bench = new Bench().host(`${CSI}>37h`).press("Pause").host("x".repeat(130));
  assert.deepEqual([bench.rows[0], bench.sent()], ["", "\x13"]);
  assert.deepEqual([bench.press("Pause").cursor, bench.sent()], [[2, 51], "\x11"]);
  assert.deepEqual(bench.press("Pause").host("x".repeat(270)).cursor, [6, 1]);
});

Deno.test("Auto Pause lets in a line at a time", () => {
  const bench = new Bench().press("Ctrl+Pause").host("a\r\nb\r\nc").press("Pause");
  assert.deepEqual(bench.rows.slice(0, 2), ["a", ""]);
  assert.equal(bench.press("Ctrl+Shift+Pause").rows[2], "c");
});

Deno.test("Setup shows the modes, frees a locked keyboard and saves over a reset", () => {
  const bench = new Bench().host(`${ESC}\``).press("SetUp", "Down");
  assert.match(bench.emulator.snapshot().message, /^B 9600 0100 1010 0000 0000 0000 0000 17 19$/);
  bench.press(...Array(5).fill("Right")).type("-").press("Right", "Right").type("-");
  assert.match(bench.emulator.snapshot().message, /0100 0000 .* Keyboard action \(2\)$/);
  bench.type("s").host(`${ESC}c`).type("local");
  assert.deepEqual([bench.rows[0], bench.rows.length, bench.sent()], ["local", 30, ""]);
});

Deno.test("Local Test wraps the keyboard back, and the Monitor line shows its codes", () => {
  const bench = new Bench().press("SetUp").type("ta").press("Right").type("b").host("host");
  assert.deepEqual([bench.rows[0], bench.sent()], ["a b", ""]);
  assert.equal(bench.emulator.snapshot().message, "a[[Cb►");
});

Deno.test("Transparent mode shows controls instead of obeying them", () => {
  assert.equal(new Bench().press("SetUp").type("x").host(`a${CSI}H\r`).rows[0], "a[[HM");
});

Deno.test("a destructive backspace stops at the start of its area", () => {
  const bench = new Bench().host(`${ESC}V>${ESC}Wab${ESC}V${CSI}2G${CSI}>30h${CSI}12l`);
  assert.equal(bench.press("Backspace").rows[0], ">ab");
  assert.equal(bench.press("Right", "Backspace").rows[0], "> b");
});

Deno.test("a key that the keyboard lacks is refused by name", () => {
  assert.throws(
    () => new Bench().press("Sned"),
    new InputError('an Ann Arbor XL has no key "Sned"; did you mean "Send"?'),
  );
});

Deno.test("terminfo's older key strings send the arrows to the host, and then keep them local", () => {
  const bench = new Bench().host("\x1b[12l\x1bP`>z~[[J`8xz~[[A`2xz~[[B\x1b\\");
  assert.equal(bench.press("Down", "Up", "Erase").sent(), "\x1b[B\x1b[A\x1b[J");
  bench.host("\x1b[12h\x1bP`2xy~[[B`+x~M|`'y~[{D}\x1b\\").press("Down", "Return");
  assert.deepEqual([bench.sent(), bench.cursor, bench.reports], ["\r|", [2, 1], []]);
  assert.notEqual(bench.press("SetUp").emulator.snapshot().message, "");
});

Deno.test("Auto Pause, set by the host, holds the text that follows it", () => {
  const bench = new Bench().host("one\r\n\x1b[>38htwo\r\nthree\r\n");
  assert.deepEqual(bench.rows.slice(0, 3), ["one", "", ""]);
  assert.deepEqual(bench.press("Pause").rows.slice(0, 3), ["one", "two", ""]);
  assert.equal(bench.press("Ctrl+Shift+Pause").rows[2], "three");
});
