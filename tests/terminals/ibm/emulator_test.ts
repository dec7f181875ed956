/** What the comparison with s3270 cannot see: looks, the status line, queries and faults. */
import assert from "node:assert/strict";
import { BOLD, INVISIBLE, lookOf, PLAIN, UNDERLINE } from "../../../engine/look.ts";
import { lookAt, textOf } from "../../../engine/screen/snapshot.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { fromBytes, toBytes } from "../../../engine/text/bytes.ts";
import { address, at, bytes, record, terminalAfter } from "./support.ts";

const ERASE_WRITE = [0xf5, 0xc2];
const SIGN_ON = record(ERASE_WRITE, 0x1d, 0x60, "Name", 0x1d, 0x40, 0x13, at(1, 10), 0x1d, 0x60);
const statusOf = (terminal) => textOf(terminal.snapshot().footer[0]);

Deno.test("a 3279 colours fields by their protection and intensity, unless told a colour", () => {
  const screen = record(
    ERASE_WRITE,
    [0x1d, 0x40, "a", 0x1d, 0xc8, "b", 0x1d, 0x60, "c", 0x1d, 0xe8, "d", 0x1d, 0x4c, "e"],
    [0x29, 3, 0xc0, 0x60, 0x42, 0xf6, 0x41, 0xf4, "f", 0x28, 0x42, 0xf3, "g"],
  );
  const looksOn = (model) => {
    const snapshot = terminalAfter(model, screen).snapshot();
    return [2, 4, 6, 8, 10, 12, 13].map((col) => lookAt(snapshot, 1, col));
  };
  assert.deepEqual(looksOn("ibm-3278"), [
    PLAIN,
    BOLD,
    PLAIN,
    BOLD,
    INVISIBLE,
    UNDERLINE,
    UNDERLINE,
  ]);
  assert.deepEqual(looksOn("ibm-3279"), [
    PLAIN,
    lookOf(["bold"], "red"),
    lookOf([], "blue"),
    lookOf(["bold"], "white"),
    INVISIBLE,
    lookOf(["underline"], "yellow"),
    lookOf(["underline"], "magenta"),
  ]);
});

Deno.test("the status line says why the keyboard is locked, until it is not", () => {
  const terminal = terminalAfter("ibm-3278", SIGN_ON);
  terminal.type("abcd");
  assert.match(statusOf(terminal), /X Protected +001\/011$/);
  terminal.press("Home");
  terminal.press("Insert");
  terminal.type("x");
  assert.match(statusOf(terminal), /X Overflow +INSERT/);
  terminal.press("Reset");
  terminal.press("Enter");
  assert.match(statusOf(terminal), /X Wait/);
  terminal.type("lost");
  terminal.write(record(0xf1, 0x40));
  assert.match(statusOf(terminal), /X SYSTEM/);
  terminal.write(record(0xf1, 0xc6));
  assert.match(statusOf(terminal), /^4A +001\/007$/);
  assert.deepEqual(terminal.sent, [record(0x7d, address(1, 7), at(1, 7), "abc")]);
  assert.equal(terminal.bells, 3);
});

/** The contents of each reply, by its code. */
function repliesTo(type, ...query) {
  const { sent } = terminalAfter(type, record(0xf3, 0, query.length + 4, 0x01, 0xff, query));
  const replies = new Map();
  const [aid, ...rest] = toBytes(sent[0].slice(0, -2).replaceAll("\xff\xff", "\xff"));
  assert.equal(aid, 0x88);
  while (rest.length > 0) {
    const [, , , code, ...contents] = rest.splice(0, rest[0] << 8 | rest[1]);
    replies.set(code, contents);
  }
  return replies;
}

Deno.test("a query tells the screens, the colours and the code page", () => {
  const replies = repliesTo("IBM-3279-5-E", 0x02);
  assert.deepEqual(replies.get(0x80), [...replies.keys()]);
  assert.deepEqual(replies.get(0x81).slice(2, 6), [0, 132, 0, 27]);
  assert.deepEqual(replies.get(0xa6).slice(5), [0, 80, 0, 24, 0, 132, 0, 27]);
  assert.deepEqual(replies.get(0x85).slice(12, 16), [0x02, 0xb9, 0, 37]);
  assert.deepEqual(replies.get(0x86).slice(1, 6), [8, 0x00, 0xf4, 0xf1, 0xf1]);
  assert.deepEqual(repliesTo("IBM-3278-2-E", 0x02).get(0x86).slice(4, 6), [0xf1, 0x00]);
});

Deno.test("a query list gets the replies that it names, or the null reply", () => {
  assert.deepEqual([...repliesTo("ibm-3278", 0x03, 0x00, 0xa6, 0x95).keys()], [0xa6]);
  assert.deepEqual([...repliesTo("ibm-3278", 0x03, 0x00, 0x95).keys()], [0xff]);
  assert.deepEqual(repliesTo("ibm-3278", 0x03, 0x80), repliesTo("ibm-3278", 0x02));
});

Deno.test("a faulty record is reported, and the next one is obeyed", () => {
  const faults = [
    [record(0x99, "lost"), /99 is no command/],
    [record(ERASE_WRITE, at(25, 1), "lost"), /SBA: the address 1920 is off the screen/],
    [record(0xf1, 0xc2, 0x11, 0x40), /ends too soon/],
    [record(0xf3, 0, 1, "lost"), /wrong length/],
    [record(0xf3, 0, 4, 0x0c, 0), /0C is no structured field/],
    [record(0xf3, 0, 6, 0x40, 1, 0xf1, 0xc2), /no such partition/],
    [record(0xf3, 0, 0, Array(70_000).fill(0x40)), /wrong length/],
  ];
  for (const [faulty, message] of faults) {
    const terminal = terminalAfter("IBM-3278-2", faulty, record(0xf1, 0xc2, at(2, 1), "next"));
    assert.match(terminal.reports.join(), message);
    assert.deepEqual([terminal.row(1), terminal.row(2)], ["", "next"]);
  }
});

Deno.test("the traces name each command and order, and together are every byte", () => {
  const traces = [];
  const stream = SIGN_ON + record(0xf1, 0xc2, 0xff, "a", 0x07) + record(0xf3, 0, 0, 0x40, 0, 0x6f);
  modelNamed("ibm-3279").emulate({ onTrace: (trace) => traces.push(trace) }).write(toBytes(stream));
  assert.equal(traces.map(({ bytes }) => bytes).join(""), stream);
  assert.equal(
    traces.map(({ mnemonic }) => mnemonic || "text").join(" "),
    "EW SF text SF IC SBA SF EOR W EO text ? EOR WSF 3270DS EOR",
  );
  assert.equal(traces[2].bytes, fromBytes(Uint8Array.from(bytes("Name"))));
});

Deno.test("a capture may start with telnet's negotiation", () => {
  const negotiation = "\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0\xff\xfb\x19\xff\xfd\x00";
  const terminal = terminalAfter("ibm-3278", negotiation + SIGN_ON);
  assert.deepEqual([terminal.row(1), terminal.reports], [" Name", []]);
});
