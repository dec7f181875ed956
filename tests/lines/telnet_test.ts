import assert from "node:assert/strict";
import { colorOf } from "../../engine/look.ts";
import { lookAt } from "../../engine/screen/snapshot.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { DO, DONT, IAC, NOP, OPTION, SB, SE, WILL, WONT } from "../../lines/telnet/codes.ts";
import { testWith } from "../support/programs.ts";
import {
  byteString,
  dialled,
  greet,
  logged,
  press,
  running,
  served,
  type Socket,
  socketTo,
  until,
} from "./support.ts";

const SEND_TYPE = byteString(IAC, SB, OPTION.terminalType, 1, IAC, SE);
const XTERM_F1 = "\x1bOP";

/** Answers the host's requests for a type, with each of these in turn. */
async function announce(socket: Socket, ...types: string[]): Promise<void> {
  socket.send(IAC, WILL, OPTION.terminalType);
  for (const [index, type] of types.entries()) {
    await until("a request for the type", () => socket.heard.split(SEND_TYPE).length > index + 1);
    socket.send(IAC, SB, OPTION.terminalType, 0, type, IAC, SE);
  }
}

Deno.test("every model is known by its terminal type, and runs the application", async () => {
  await using server = await served();
  await Promise.all(MODELS.map(async ({ id, terminalTypes }) => {
    await using operator = await dialled(server.ports.telnet, id);
    await greet(operator, "Ada", id);
    await greet(operator, "Grace", id);
    press(operator, "F4", id);
    await operator.waitForExit();
    await logged(server.log, { event: "open", terminalType: terminalTypes[0], model: id });
  }));
});

testWith(["telnet", "socat"], "the telnet client runs a form, in eight bits", async () => {
  await using server = await served();
  const telnet = `EXEC:telnet 127.0.0.1 ${server.ports.telnet},pty,setsid,ctty,stderr`;
  await using operator = await running(["socat", "-", telnet]);
  await greet(operator, "Zoë");
  press(operator, "F4");
  await operator.waitFor("Connection closed");
  await logged(server.log, { event: "close", reason: "the application ended" });
});

Deno.test("when the time to negotiate is up", async (t) => {
  await using server = await served();
  using silent = await socketTo(server.ports.telnet);
  using late = await socketTo(server.ports.telnet);
  await until("the openings", () => silent.heard && late.heard);
  silent.send("Ada", XTERM_F1);
  late.send(IAC, WILL, OPTION.terminalType, IAC, SB, OPTION.terminalType, 0, "TN6530", IAC, SE);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200);

  await t.step("a client that never did still gets the form, and keeps what it typed", async () => {
    await silent.hear("Hello, Ada");
  });
  await t.step("a type that came while the host was too busy to read it counts", async () => {
    await logged(server.log, { event: "open", model: "tandem-6530" });
  });
});

Deno.test("a client that refuses to tell its type gets the server's model", async () => {
  await using server = await served({ model: "att-610" });
  using socket = await socketTo(server.ports.telnet);
  socket.send(IAC, WONT, OPTION.terminalType, IAC, DONT, OPTION.echo);
  await socket.hear("Name");
  await logged(server.log, { event: "open", model: "att-610" });
});

Deno.test("an unknown type is taken for ANSI, and a keep-alive amid a key is no input", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await announce(socket, "FUTURE-\x1b256");
  await socket.hear("Name");
  socket.send("A", IAC, NOP, "da\x1b", IAC, NOP, "OP");
  await socket.hear("Hello, Ada");
  await logged(server.log, { event: "open", terminalType: "FUTURE-256", model: "xterm" });
});

Deno.test("a client is asked for its next type until one can be served", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await announce(socket, "VT52", "IBM-5251-11", "ub653x");
  await logged(server.log, { event: "open", terminalType: "ub653x", model: "tandem-6530" });
});

Deno.test("a terminal that cannot show forms is told so", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await announce(socket, "DUMB", "DUMB");
  await socket.hear('type "DUMB" cannot show forms');
  await until("the host to hang up", () => socket.closed);
});

Deno.test("a TN6530 client is switched to block mode as a NonStop host does it", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await announce(socket, "TN6530-8");
  await socket.hear("\x04\x01B\x03\0");
  const opening = [WILL, OPTION.echo, IAC, WILL, OPTION.suppressGoAhead, IAC, DO];
  assert.ok(socket.heard.startsWith(byteString(IAC, ...opening, OPTION.terminalType)));
  assert.ok(!socket.heard.includes(byteString(IAC, DO, OPTION.binary)));
});

Deno.test("behind a proxy, the address is the header's and a caller without one is refused", async () => {
  await using server = await served({ proxy: true });
  using proxied = await socketTo(server.ports.telnet);
  proxied.send("PROXY TCP4 192.0.2.7 192.0.2.1 51000 23\r\n", IAC, WONT, OPTION.terminalType);
  await logged(server.log, { event: "open", address: "192.0.2.7" });

  using direct = await socketTo(server.ports.telnet);
  direct.send(IAC, WONT, OPTION.terminalType);
  await until("the host to hang up", () => direct.closed);
  assert.equal(direct.heard, "");
});

Deno.test("a PROXY header is not believed unless the server was told to", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  socket.send("PROXY TCP4 192.0.2.7 192.0.2.1 51000 23\r\n", IAC, WONT, OPTION.terminalType);
  await logged(server.log, { event: "open", address: "127.0.0.1" });
});

Deno.test("a parity bit is no data on a 7-bit terminal", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await announce(socket, "att-610");
  await socket.hear("Name");
  socket.send(...toBytes("Ada\x1bOc").map((byte) => byte | 0x80));
  await socket.hear("Hello, Ada");
});

Deno.test("Break has the form painted again, with what was typed", async () => {
  await using server = await served();
  await using operator = await dialled(server.ports.telnet, "att-610");
  await operator.waitFor("Name");
  await operator.type("Ada");
  operator.emulator.write(toBytes("\x1b[2J"));
  await operator.press("Break");
  await operator.waitFor("Name");
  assert.equal(operator.read("Name"), "Ada");
});

Deno.test("a server told to send no colour sends none", async () => {
  const red = {
    name: "red",
    items: [{ kind: "text", row: 2, col: 2, text: "Stop", color: "red" }],
  } as const;
  for (const color of [undefined, false]) {
    await using server = await served({ color }, (terminal) => terminal.ask(red));
    await using operator = await dialled(server.ports.telnet);
    await operator.waitFor("Stop");
    assert.equal(
      colorOf(lookAt(operator.emulator.snapshot(), 2, 2)),
      color ?? true ? "red" : undefined,
    );
  }
});

testWith(["telnet", "socat"], "a real client's Break and Synch cost no keystroke", async () => {
  await using server = await served();
  const telnet = `EXEC:telnet 127.0.0.1 ${server.ports.telnet},pty,setsid,ctty,stderr`;
  await using operator = await running(["socat", "-", telnet], "vt100");
  await operator.waitFor("Name");
  await operator.type("A");
  for (const command of ["send synch", "send brk synch"]) {
    await operator.press("Ctrl+]");
    await operator.waitFor("telnet>");
    await operator.type(command);
    await operator.press("Return");
  }
  await until("the form to be painted again", () => !operator.screen.includes("telnet>"));
  await operator.type("da");
  await operator.press("F1");
  await operator.waitFor("Hello, Ada");
});
