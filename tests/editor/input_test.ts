import assert from "node:assert/strict";
import * as fc from "fast-check";
import { KeyDecoder } from "../../engine/session/editor/key_decoder.ts";
import { KEYBOARD } from "../../engine/terminals/xterm/driver/keyboard.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import { Desk, formOf } from "./desk.ts";

const utf8 = (text: string): string => fromBytes(new TextEncoder().encode(text));
const pasted = (text: string): string => `\x1b[200~${utf8(text)}\x1b[201~`;
const withKeys = (...keys: string[]) => ({ ...formOf({}, {}), keys: keys.map((key) => ({ key })) });

Deno.test("F1 is known as xterm, rxvt and the Linux console send it, whole or split", () => {
  for (const code of ["\x1bOP", "\x1b[11~", "\x1b[[A"]) {
    const desk = new Desk(formOf({})).reads(code).ask().reads(...code);
    assert.deepEqual(desk.entries.map(({ key, texts }) => key + texts[0]), ["F1", "F1"]);
  }
});

Deno.test("Shift+F1 stands for F13, unless the form has a use for it", () => {
  assert.equal(new Desk(withKeys("F13")).keys("{Shift+F1}").entries[0].key, "F13");
  assert.equal(new Desk(withKeys("F13", "Shift+F1")).keys("{Shift+F1}").entries[0].key, "Shift+F1");
});

Deno.test("CR LF and CR NUL are one Enter, even in two reads", () => {
  for (const reads of [["\r\n"], ["\r\0"], ["\r", "\n"], ["\r\0\n"], ["\n"]]) {
    const desk = new Desk(withKeys("Enter")).reads(...reads).ask();
    assert.equal(desk.entries.length, 1);
  }
});

Deno.test("a sequence that is no key types nothing, however long", () => {
  const desk = new Desk(formOf({})).reads("a\x1b[1;5Cb\x1bOz\x1b[", "1".repeat(5000), "2;3~c");
  assert.deepEqual(desk.send(), ["abc"]);
});

/** What the decoder makes of reads that come this many milliseconds apart. */
function decoded(gap: number, ...reads: string[]): string[] {
  const decoder = new KeyDecoder(KEYBOARD);
  return reads.flatMap((bytes, i) => decoder.decode(toBytes(bytes), i * gap))
    .filter((one) => one !== "pause" && one.action !== "ignore")
    .map((one) => one.names?.[0] ?? one.text ?? one.action ?? one.kind);
}

Deno.test("a code that stalls on the line is neither text nor a function key", () => {
  assert.deepEqual(decoded(300, "5\x1b", "[15~"), ["5", "F5"]);
  assert.deepEqual(decoded(1300, "5\x1b", "[15~"), ["5", "unknown"]);
  assert.deepEqual(decoded(60_000, "\x1b", "O", "P", "\x1b", "[D"), ["unknown", "left"]);
});

Deno.test("a paste that stalls on the line is still a paste", () => {
  assert.deepEqual(decoded(60_000, "\x1b[200~a", "\r", "b\x1b[2", "01~", "\r"), [
    "a",
    "next",
    "b",
    "Enter",
  ]);
});

Deno.test("Escape and then a digit is a function key, unless the Escape is long past", () => {
  assert.deepEqual(decoded(1500, "\x1b", "7", "\x1b0"), ["F7", "F10"]);
  assert.deepEqual(decoded(60_000, "\x1b", "1"), ["unknown"]);
});

Deno.test("the 610's Begin key is no F9, though Escape and then 9 is", () => {
  const desk = new Desk(withKeys("F9"), { model: "att-610" }).keys("ab").reads("\x1b9");
  assert.deepEqual([desk.entries.length, desk.cursor], [0, [1, 10]]);
  assert.equal(desk.keys("{Escape}9").entries[0].key, "F9");
});

Deno.test("a code is the key that it is on the terminal's type", () => {
  const form = withKeys("F1", "F4", "F6", "F13", "Shift+F1", "Shift+F11");
  for (
    const [terminalType, code, key, text = "abc"] of [
      ["xterm", "\x1b[P", undefined],
      ["st-256color", "\x1b[P", undefined, "ab"],
      ["putty", "\x1b[P", "F4"],
      ["scoansi", "\x1b[M", "F1"],
      ["linux", "\x1b[G", undefined],
      ["linux", "\x1bOP", undefined],
      ["xterm", "\x1bOU", "F6"],
      ["xterm", "\x1b[23~", undefined],
      ["putty-256color", "\x1b[23~", "Shift+F1"],
      ["rxvt-unicode", "\x1b[23$", "Shift+F11"],
      ["rxvt", "\x1b[11^", "F13"],
      ["xterm", "\x1b[3$", undefined],
    ]
  ) {
    const desk = new Desk(form, { terminalType }).reads(`abc\x1b[D${code}`);
    assert.deepEqual([desk.entries[0]?.key, desk.textAt(1, 10, 6).trim()], [key, text], code);
  }
});

Deno.test("a burst that lost a character does not end the entry, and says why", () => {
  const form = { ...formOf({ type: "numeric" }, {}), keys: [{ key: "Enter" }] };
  for (const [scan, why] of [["1.5\t", /only digits/], ["1\x1d5", /cannot be used/]]) {
    const desk = new Desk(form).reads(scan, "\r", "77\r");
    assert.deepEqual([desk.entries, desk.cursor], [[], [1, 12]]);
    assert.match(desk.message, why);
    assert.deepEqual(desk.reads("42\r").entries[0].texts, ["42", ""]);
  }
  assert.deepEqual(new Desk(form).reads("1.5\r").keys("{Enter}").entries[0].texts, ["15", ""]);
});

Deno.test("UTF-8 may be split between reads, and an accent may follow its letter", () => {
  const desk = new Desk(formOf({})).reads(...utf8("Ωße\u0301€"));
  assert.deepEqual([desk.send(), desk.textAt(1, 10, 4)], [["Ωßé€"], "Ωßé€"]);
});

Deno.test("wide characters, C1 controls and broken UTF-8 are refused, and typing goes on", () => {
  const desk = new Desk(formOf({})).reads(utf8("a漢😀\u009b") + "\xff\xc3", "b");
  assert.equal(desk.message, "That character cannot be used here");
  assert.deepEqual(desk.send(), ["ab"]);
});

Deno.test("curly quotes and dashes become the plain ones", () => {
  for (const model of ["xterm", "att-610"]) {
    assert.deepEqual(new Desk(formOf({}), { model }).reads(utf8("“a’—”")).send(), [`"a'-"`]);
  }
});

Deno.test("the 610's parity bit and flow control are no part of the text", () => {
  const desk = new Desk(formOf({}), { model: "att-610" }).reads("\xe1\x93\xe2\x11c\x1b\xcfc");
  assert.deepEqual([desk.entries[0].texts, desk.bells], [["abc"], 0]);
});

Deno.test("a pasted row fills a field a cell, and never ends the entry", () => {
  const form = { ...formOf({}, {}, {}), keys: [{ key: "Enter" }, { key: "F1" }] };
  const desk = new Desk(form).reads(pasted("123456\tb\x1bOP\r\nc\r\n"));
  assert.equal(desk.entries.length, 0);
  assert.deepEqual(desk.send(), ["123456", "b", "c"]);
});

Deno.test("a paste that is too long stops at the last field, and says so", () => {
  const desk = new Desk(formOf({}, {})).reads(pasted("a\tb\tc"));
  assert.deepEqual([desk.bells, desk.message], [1, "There are no more fields to paste into"]);
  assert.deepEqual(desk.send(), ["a", "b"]);
});

Deno.test("a pasted cell replaces its field, and never runs on into the next", () => {
  const desk = new Desk(formOf({}, { initial: "99000" }, {})).reads(pasted("1002007\t3\t250"));
  assert.deepEqual([desk.bells, desk.message], [1, "a holds 6 characters at most"]);
  assert.deepEqual(desk.send(), ["100200", "3", "250"]);
});

Deno.test("a paste whose end is lost does not trap the operator", () => {
  assert.deepEqual(new Desk(formOf({})).reads("\x1b[200~abc").keys("{F1}").send(), ["abc"]);
});

Deno.test("after any noise, the screen shows what the entry holds", async () => {
  const codes = [...KEYBOARD.editKeys.map(({ bytes }) => bytes), "\x1b", "\x1b[", "\x1b[200~"];
  const byte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
  const noise = fc.array(fc.oneof(byte, fc.constantFrom(...codes), fc.string()), {
    size: "medium",
  });
  const form = formOf({ justify: "right" }, { type: "numeric" }, { upshift: true, length: 1 });
  const property = fc.property(fc.constantFrom("xterm", "att-610"), noise, (model, reads) => {
    const desk = new Desk({ ...form, keys: [{ key: "F9" }] }, { model });
    const { texts } = desk.reads(...reads, "!").keys("{F9}{F9}").entries[0];
    assert.deepEqual(
      texts.map((_, i) => desk.textAt(i + 1, 10, 8)),
      texts.map((one) => one.padEnd(8)),
    );
  });
  await fc.assert(property, { seed: 610, numRuns: 150 });
});
