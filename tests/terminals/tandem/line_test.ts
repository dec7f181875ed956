import assert from "node:assert/strict";
import type { Form } from "../../../engine/form/schema.ts";
import { screenOf, textAt } from "../../../engine/screen/snapshot.ts";
import { Loopback } from "../../../engine/session/loopback.ts";
import type { Link } from "../../../engine/terminals/driver.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { SerialLink } from "../../../engine/terminals/tandem/driver/serial_link.ts";
import { TelnetLink } from "../../../engine/terminals/tandem/driver/telnet_link.ts";
import { lrcOf } from "../../../engine/terminals/tandem/protocol.ts";
import { ASCII, type ByteString, toBytes } from "../../../engine/text/bytes.ts";
import { at, input, Rig, T6520, T6530 } from "./rig.ts";

const { ACK, CR, ENQ, EOT, ESC, ETX, NAK, NUL, SO, SOH, STX } = ASCII;
const TO_BLOCK = "\x01\x42\x03\x41";

function block(start: ByteString, text: ByteString): ByteString {
  return start + text + ETX + lrcOf(text);
}

/** A host's link, with what it has written, delivered and complained of. */
class Host {
  readonly link: Link;
  readonly records: string[] = [];
  readonly faults: string[] = [];
  writes: ByteString[] = [];

  constructor(kind: typeof SerialLink | typeof TelnetLink) {
    this.link = new kind({
      write: (stream) => this.writes.push(byteStringOf(stream)),
      deliver: (record, kind) => this.records.push(`${kind} ${record}`),
      fault: (reason) => this.faults.push(reason),
    });
    this.link.open();
  }

  /** Gives what it writes in answer. The bytes arrive one at a time. */
  hear(bytes: ByteString): ByteString[] {
    this.writes = [];
    for (const byte of bytes) this.link.receive(toBytes(byte));
    return this.writes;
  }
}

Deno.test("a mode switch is checked and acknowledged, and block mode keeps the screen", () => {
  const rig = new Rig(T6530, { line: "serial" });
  assert.equal(rig.host(`LOGON${SOH}B${ETX}x`), NAK);
  assert.equal(rig.host(TO_BLOCK + block(STX, `${at(2, 1)}PAGE`)), ACK + ACK);
  assert.deepEqual([rig.row(1), rig.row(2), rig.emulator.snapshot().locked], [
    "LOGON",
    "PAGE",
    true,
  ]);
  assert.equal(rig.host(`${block(SOH, "C")}BYE`), ACK);
  assert.deepEqual([rig.row(1), rig.row(2), rig.emulator.snapshot().locked], ["BYE", "", false]);
});

Deno.test("the echo of F3 is no mode switch", () => {
  const rig = new Rig(T6520, { line: "serial" });
  assert.equal(rig.host(`${rig.press("F3")}OK`), "");
  assert.deepEqual([rig.row(1), rig.emulator.snapshot().locked], ["OK", false]);
});

Deno.test("a damaged block is refused whole, and text outside a block is dropped", () => {
  const rig = new Rig(T6530, { line: "serial", mode: "block" });
  assert.equal(rig.host(`${STX}BAD${ETX}!stray${block(STX, "GOOD")}`), NAK + ACK);
  assert.equal(rig.row(1), "GOOD");
});

Deno.test("half a block is dropped after five seconds of silence", () => {
  const rig = new Rig(T6530, { line: "serial", mode: "block" });
  const { now } = Date;
  rig.host(`${STX}LOST`);
  Date.now = () => now() + 6000;
  try {
    assert.deepEqual([rig.host(block(STX, "NEW")), rig.row(1)], [ACK, "NEW"]);
  } finally {
    Date.now = now;
  }
});

Deno.test("EOT abandons half a block, and a mode switch half a command", () => {
  const rig = new Rig(T6530, { line: "serial", mode: "block" });
  assert.equal(rig.host(`${STX}LOST${EOT}${block(STX, `NEW${ESC}{`)}`), ACK);
  assert.equal(rig.row(1), "NEW");
  rig.host(`${block(SOH, "C")}BYE`);
  assert.equal(rig.row(1), "BYE");
});

Deno.test("the terminal repeats a block at each NAK, until an ACK or an EOT", () => {
  for (const end of [ACK, EOT]) {
    const rig = new Rig(T6530, { line: "serial", mode: "block" });
    const reply = block(STX, `${at(1, 2)}HI`);
    assert.equal(rig.host(block(STX, `${ESC}W${input(1, 2, 3, "HI")}${ESC}<`)), ACK + reply);
    assert.equal(rig.host(NAK + NAK + end + NAK), reply + reply);
  }
});

Deno.test("a serial terminal's traces are every byte, however the line splits them", () => {
  const stream = `HI${TO_BLOCK}${block(STX, `${ESC}W${ESC}-2;2CA${ESC}a`)}${ACK}${
    block(SOH, "C")
  }OK`;
  for (let cut = 0; cut <= stream.length; cut++) {
    let traced = "";
    const rig = new Rig(T6530, { line: "serial", onTrace: ({ bytes }) => traced += bytes });
    const sent = rig.host(stream.slice(0, cut)) + rig.host(stream.slice(cut));
    assert.deepEqual([traced, sent], [stream, `${ACK}${ACK}${block(SOH, "_!  ")}${ACK}`]);
  }
});

Deno.test("over telnet nothing is acknowledged, a key's check is zero and a reply ends in EOT", () => {
  const rig = new Rig(T6530, { line: "telnet" });
  assert.equal(rig.host(`${EOT}${SOH}B${ETX}${NUL}${ESC}b${ENQ}`), "");
  assert.equal(rig.press("F16"), "\x01\x4f\x21\x20\x20\x03\x00");
  assert.equal(
    rig.host(`${STX}${ESC}W${input(1, 2, 3, "HI")}${ETX}Z${ESC}<`),
    `${at(1, 2)}HI${EOT}`,
  );
  assert.equal(rig.row(1), " HI");
});

Deno.test("the host sends one block of at most 256 bytes for each acknowledgement", () => {
  const host = new Host(SerialLink);
  const text = "x".repeat(300);
  host.link.send([{ bytes: `${ESC}W`, note: "", alone: true }, { bytes: text, note: "" }]);
  assert.deepEqual(host.writes, [TO_BLOCK]);
  const [first, second] = [block(STX, `${ESC}W`), block(STX, text.slice(0, 256))];
  assert.deepEqual(host.hear(ENQ + CR + ACK + NAK + ACK), [first, first, second]);
  host.hear(ACK + ACK);
  assert.deepEqual([host.link.busy, host.faults], [false, []]);
});

Deno.test("the host asks again for a damaged block, and gives up on the fifth", () => {
  const host = new Host(SerialLink);
  const damaged = `${SOH}@!  ${ETX}?`;
  assert.deepEqual(host.hear(ACK + damaged + block(SOH, "@!  ")), [NAK, ACK]);
  assert.deepEqual(host.hear(damaged.repeat(5)), [NAK, NAK, NAK, NAK, EOT]);
  assert.deepEqual([host.records, host.faults.length], [["key @!  "], 1]);
});

Deno.test("a terminal that is reset, or refuses a block for good, leaves the link to be reopened", () => {
  for (const bytes of [ACK + ENQ + CR, NAK.repeat(5)]) {
    const host = new Host(SerialLink);
    host.hear(bytes);
    assert.deepEqual([host.link.busy, host.faults.length], [true, 1]);
  }
});

Deno.test("over telnet the host takes a reply in either framing, up to a limit", () => {
  const host = new Host(TelnetLink);
  host.hear(`typed early${SOH}@!  ${ETX}${NUL}bare${EOT}${STX}framed${ETX}${EOT}`);
  assert.deepEqual(host.records, ["key @!  ", "reply bare", "reply framed"]);
  host.hear("x".repeat(6000));
  assert.match(host.faults[0], /too long/);
});

const LEFT_BEHIND = [
  [T6520, `${ESC}p1${ESC}t`],
  [T6530, `${ESC}p1${ESC}vM1f2${CR}${SO}`],
] as const;

for (const [model, commands] of LEFT_BEHIND) {
  Deno.test(`${model.id}: a session undoes what a program that died in block mode had set`, async () => {
    const [first, second] = ["one", "two"].map((text): Form => ({
      name: text,
      keys: [{ key: "F1" }],
      items: [
        { kind: "text", row: 1, col: 60, text },
        { kind: "field", name: "code", row: 2, col: 2, length: 9 },
      ],
    }));
    const loopback = new Loopback(model);
    const { session, emulator } = loopback;
    emulator.write(toBytes(`${SOH}B${ETX}${NUL}${commands}`));
    const codes: unknown[] = [];
    const running = session.run(async (terminal) => {
      for (const form of [first, second, first]) codes.push((await terminal.ask(form)).values.code);
    });
    for (const title of ["one", "two", "one"]) {
      await loopback.settled();
      assert.equal(textAt(emulator.snapshot(), 1, 60, 3), title);
      emulator.press("Return");
      emulator.type("100000");
      emulator.press("F1");
    }
    await running;
    assert.deepEqual(codes, Array(3).fill("100000"));
  });
}

for (const line of ["serial", "telnet"] as const) {
  Deno.test(`a session asks a form over ${line}, and leaves the terminal conversational`, async () => {
    const form: Form = {
      name: "f",
      items: [{ kind: "field", name: "memo", row: 2, col: 1, length: 900 }],
    };
    const memo = "0123456789".repeat(90);
    const loopback = new Loopback(T6530, { session: { line } });
    const { session, emulator } = loopback;
    let answer;
    const running = session.run(async (terminal) => {
      answer = (await terminal.ask(form, { values: { memo } })).values.memo;
    });
    await loopback.settled();
    emulator.type("X");
    emulator.press("Return");
    await running;
    await loopback.settled();
    assert.equal(answer, `X${memo.slice(1)}`);
    assert.deepEqual([screenOf(emulator.snapshot()).join("").trim(), emulator.snapshot().locked], [
      "",
      false,
    ]);
  });
}
