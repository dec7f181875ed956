import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import { Wire } from "../../lines/wire.ts";
import { dial } from "../../lines/dial.ts";
import { serialSettings } from "../../lines/serial.ts";
import { stty, writeWithPauses } from "../../lines/stty.ts";
import { testWith } from "../support/programs.ts";
import {
  dialledAt,
  greet,
  logged,
  type Operator,
  press,
  running,
  scratchFolder,
  served,
  sideBySide,
  spawned,
  until,
} from "./support.ts";

const onPty = sideBySide("on a serial port", ["socat", "stty"]);

/** A terminal at one end of a pty pair, whose other end is the device. */
async function pluggedIn(device: string, model: string): Promise<Operator> {
  const operator = await running(["socat", "-", `PTY,link=${device}`], model);
  await until("the pty", () => existsSync(device));
  return operator;
}

async function runsOn(model: string): Promise<void> {
  using folder = scratchFolder();
  const device = join(folder.path, "tty");
  await using operator = await pluggedIn(device, model);
  await using _server = await served({ serial: { device, baud: 19200 }, model });
  await greet(operator, "Ada", model);
  const settings = stty(device, ["-a"]).split(/[\s;]+/);
  assert.ok(settings.includes("19200"));
  assert.ok(settings.includes(modelNamed(model).line.flowControl ? "ixon" : "-ixon"));
}

async function startsAgainAfter(cause: "an end" | "a pulled plug"): Promise<void> {
  using folder = scratchFolder();
  const device = join(folder.path, "tty");
  await using first = await pluggedIn(device, "xterm");
  await using server = await served({ serial: device, model: "xterm" });
  await greet(first, "Ada");
  if (cause === "an end") press(first, "F4");
  else await first.hangUp();
  await logged(server.log, { event: "close", session: 1 });
  await using next = cause === "an end" ? first : await pluggedIn(device, "xterm");
  await logged(server.log, { event: "open", session: 2 });
  await greet(next, "Grace");
}

for (const model of ["tandem-6530", "xl-ambassador", "prime-pt250", "att-610"]) {
  onPty(`a ${model} runs the application`, () => runsOn(model));
}
for (const cause of ["an end", "a pulled plug"] as const) {
  onPty(`it starts again after ${cause}`, () => startsAgainAfter(cause));
}

Deno.test("parity takes the eighth bit, and a Tandem never has XON/XOFF", () => {
  const tandem = modelNamed("tandem-6530");
  const settings = serialSettings({ device: "tty", parity: "odd" }, tandem).join(" ");
  assert.match(settings, /^9600 raw .*-ixon -ixoff cs7 parenb parodd/);
  assert.throws(() => serialSettings({ device: "tty", flowControl: true }, tandem), /are commands/);
});

testWith(["stty"], "a device that is no serial port is refused, in words", async () => {
  using folder = scratchFolder();
  const serial = join(folder.path, "file");
  Deno.writeTextFileSync(serial, "");
  await assert.rejects(
    served({ serial, model: "xterm" }),
    /cannot set up .*check that it is a serial/,
  );
  await assert.rejects(served({ serial }), /give a model/);
});

Deno.test("a slow command is followed by silence, counted from its last byte", async () => {
  const writes: { text: string; at: number }[] = [];
  const closed = Promise.withResolvers<void>();
  const wire = new Wire({
    read: () => Promise.resolve(null),
    write(bytes) {
      writes.push({ text: fromBytes(bytes), at: performance.now() });
      return Promise.resolve(bytes.length);
    },
    close: closed.resolve,
  }, { byteMs: 10 });
  writeWithPauses(wire, [
    { bytes: "ab", note: "text" },
    { bytes: "cd", note: "a slow command", pause: 30 },
    { bytes: "ef", note: "text" },
  ]);
  wire.close();
  await closed.promise;
  assert.deepEqual(writes.map(({ text }) => text), ["abcd", "ef"]);
  // A lower bound, which a busy machine cannot break: 40 ms to send, and 30 of silence.
  assert.ok(writes[1].at - writes[0].at > 60);
});

onPty("a terminal dials a serial port and a bare socket", async () => {
  using folder = scratchFolder();
  const [host, terminal] = ["host", "terminal"].map((name) => join(folder.path, name));
  await using _cable = spawned(["socat", `PTY,link=${host},rawer`, `PTY,link=${terminal},rawer`]);
  await until("the ptys", () => existsSync(host) && existsSync(terminal));
  await using operator = await dialledAt(`serial:${terminal}?baud=19200`, "tandem-6530");
  await using _server = await served({ serial: host, model: "tandem-6530" });
  await greet(operator, "Ada", "tandem-6530");

  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  await using bare = await dialledAt(`tcp://127.0.0.1:${listener.addr.port}`);
  using socket = await listener.accept();
  bare.emulator.press("Return");
  const heard = new Uint8Array(8);
  assert.equal(fromBytes(heard.subarray(0, await socket.read(heard) ?? 0)), "\r");
});

onPty("mark parity sets every eighth bit, and reads through it", async () => {
  using folder = scratchFolder();
  const device = join(folder.path, "tty");
  let heard = "";
  const argv = ["socat", "-", `PTY,link=${device},rawer`];
  const line = await dial({ scheme: "program", argv }, modelNamed("vt100"), {
    receive: (bytes) => heard += fromBytes(bytes),
    drop: () => heard = "gone",
  });
  await until("the pty", () => existsSync(device));
  const marked = (text: string) => toBytes(text).map((byte) => byte | 0x80);
  {
    await using _server = await served({ serial: { device, parity: "mark" }, model: "vt100" });
    await until("the form", () => heard.includes(fromBytes(marked("Name"))));
    line.write(marked("Ada\x1bOP"));
    await until("the greeting", () => heard.includes(fromBytes(marked("Hello, Ada"))));
    assert.doesNotMatch(heard, /[^\x80-\xff]/);
  }
  line.close();
  await until("socat to end", () => heard === "gone");
});
