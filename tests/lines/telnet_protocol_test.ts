import assert from "node:assert/strict";
import * as fc from "fast-check";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import {
  BREAK,
  DATA_MARK,
  DO,
  DONT,
  END_OF_RECORD,
  IAC,
  INTERRUPT_PROCESS,
  NOP,
  OPTION,
  SB,
  SE,
  WILL,
  WONT,
} from "../../lines/telnet/codes.ts";
import { type Policy, Telnet } from "../../lines/telnet/protocol.ts";

const HOST: Policy = { ours: [OPTION.echo, OPTION.binary], theirs: [OPTION.binary] };
const TERMINAL: Policy = { ours: [OPTION.binary], theirs: [OPTION.echo, OPTION.binary] };
const LINEMODE = 34;

class End {
  readonly sent: number[] = [];
  readonly subnegotiations: number[][] = [];
  readonly telnet: Telnet;
  data = "";

  constructor(policy: Policy) {
    this.telnet = new Telnet(policy, {
      transmit: (bytes) => this.sent.push(...bytes),
      deliver: (bytes) => this.data += fromBytes(bytes),
      interrupted: () => this.data += "<Break>",
      subnegotiated: (option, data) => this.subnegotiations.push([option, ...data]),
    });
  }

  hear(...parts: (number | string)[]): this {
    const bytes = parts.flatMap((part) => typeof part === "string" ? [...toBytes(part)] : part);
    this.telnet.receive(Uint8Array.from(bytes));
    return this;
  }
}

/** Passes bytes both ways, one at a time, and counts the rounds until both are silent. */
function exchange(one: End, other: End): number {
  let rounds = 0;
  for (; one.sent.length + other.sent.length > 0 && rounds < 10; rounds++) {
    for (const byte of one.sent.splice(0)) other.hear(byte);
    for (const byte of other.sent.splice(0)) one.hear(byte);
  }
  return rounds;
}

Deno.test("a keep-alive in mid-session is not input", () => {
  assert.equal(new End(HOST).hear("a", IAC, NOP, "b").data, "ab");
});

Deno.test("an unknown option is refused, and a refusal is not answered", () => {
  const host = new End(HOST).hear(IAC, WILL, LINEMODE, IAC, DO, 200, IAC, WONT, 5, IAC, DONT, 5);
  assert.deepEqual(host.sent, [IAC, DONT, LINEMODE, IAC, WONT, 200]);
});

Deno.test("only a change of an option is answered", () => {
  const host = new End(HOST);
  for (const verb of [DO, DO, DONT, DONT]) host.hear(IAC, verb, OPTION.echo);
  assert.deepEqual(host.sent, [IAC, WILL, OPTION.echo, IAC, WONT, OPTION.echo]);
});

Deno.test("two ends that ask for the same options at once agree without looping", () => {
  const [host, terminal] = [new End(HOST), new End(TERMINAL)];
  host.telnet.request(HOST);
  terminal.telnet.request(TERMINAL);
  assert.equal(exchange(host, terminal), 1);
  assert.ok(host.telnet.isOn("ours", OPTION.echo) && terminal.telnet.isOn("theirs", OPTION.echo));
});

Deno.test("a host takes CR NUL and CR LF for one Return, and a terminal keeps the LF", () => {
  assert.equal(new End(HOST).hear("a\r\0b\r").hear("\nc\rd").data, "a\rb\rc\rd");
  assert.equal(new End(TERMINAL).hear("a\r\0b\r\n").data, "a\rb\r\n");
});

Deno.test("a subnegotiation may hold IAC, and an endless one is cut short", () => {
  const host = new End(HOST).hear(IAC, SB, OPTION.windowSize, 0, IAC, IAC, 0, 24, IAC, SE);
  host.hear(IAC, SB, LINEMODE, "x".repeat(100_000), IAC, SE, "after");
  assert.deepEqual(host.subnegotiations[0], [OPTION.windowSize, 0, 255, 0, 24]);
  assert.equal(host.subnegotiations[1].length, 64);
  assert.equal(host.data, "after");
});

Deno.test("any bytes cross unchanged, both ways, binary or not", async () => {
  const byte = fc.oneof(fc.constantFrom(0, 10, 13, IAC, SB, DO), fc.nat(255));
  const text = fc.array(byte).map((bytes) => String.fromCharCode(...bytes));
  await fc.assert(
    fc.property(fc.array(text), fc.boolean(), (writes, binary) => {
      const [host, terminal] = [new End(HOST), new End(TERMINAL)];
      if (binary) host.telnet.request(HOST);
      exchange(host, terminal);
      for (const write of writes) for (const end of [host, terminal]) end.telnet.send(write);
      exchange(host, terminal);
      assert.deepEqual([host.data, terminal.data], [writes.join(""), writes.join("")]);
    }),
    { seed: 854 },
  );
});

Deno.test("an option above 31 is not taken for a lower one", () => {
  const high = OPTION.echo + 32;
  const host = new End({ ours: [OPTION.echo, high], theirs: [] }).hear(IAC, DO, high);
  assert.deepEqual([high, OPTION.echo].map((one) => host.telnet.isOn("ours", one)), [true, false]);
});

Deno.test("records keep their marks both ways, wherever a packet ends", () => {
  const record = [0x7d, IAC, IAC, 13, 0, END_OF_RECORD, IAC, END_OF_RECORD];
  const wire = [...record, IAC, NOP, ...record];
  for (let cut = 0; cut <= wire.length; cut++) {
    const host = new End(HOST);
    host.telnet.carriesRecords = true;
    host.hear(...wire.slice(0, cut)).hear(...wire.slice(cut));
    assert.deepEqual([...toBytes(host.data)], [...record, ...record]);
    host.telnet.send(String.fromCharCode(...record));
    assert.deepEqual(host.sent, record);
  }
});

Deno.test("Break comes in its place, and a Synch takes and adds no data", () => {
  const synchs = [[], [IAC, DATA_MARK], [IAC], [DATA_MARK]];
  for (const signal of [BREAK, INTERRUPT_PROCESS]) {
    for (const synch of synchs) {
      for (const next of [[], [IAC, NOP]]) {
        assert.equal(
          new End(HOST).hear("a", IAC, signal, ...synch, ...next, "b").data,
          "a<Break>b",
        );
      }
    }
  }
  assert.equal(new End(HOST).hear("a", IAC).hear("b").data, "ab");
});
