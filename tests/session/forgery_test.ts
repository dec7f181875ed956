/** The host never trusts the terminal. Each reply here is built from the driver's own grammar. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { layOut } from "../../engine/form/layout.ts";
import { BlockDialogue } from "../../engine/session/block_dialogue.ts";
import { Session } from "../../engine/session/session.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { byteStringOf } from "../../engine/terminals/pieces.ts";
import { toBytes } from "../../engine/text/bytes.ts";

const form = {
  name: "pay",
  items: [
    { kind: "text", row: 1, col: 3, text: "Payment" },
    { kind: "field", name: "price", row: 2, col: 5, length: 4, protected: true, initial: "100" },
    { kind: "field", name: "qty", row: 3, col: 5, length: 4, type: "numeric" },
  ],
};
const layout = layOut(form);
const unprotected = layOut({
  ...form,
  items: form.items.map((item) => ({ ...item, protected: undefined })),
});

function replyOf({ reply }, texts) {
  const body = reply.kind === "addressed"
    ? reply.addresses.map((address, index) => address ? address + texts[index] : "").join("")
    : reply.order.map((index) => texts[index] ?? "").join(reply.separator);
  return reply.start + body + reply.end;
}

const keyOf = ({ keys, keyTrailer }) =>
  keys.find(({ key }) => key === "F1").bytes + "!".repeat(keyTrailer);
const cursorOf = ({ cursor }) => cursor?.request?.end ?? "";

for (const { id, driver } of MODELS) {
  const mode = driver.mode(layout);
  if (mode.editing !== "terminal") continue;
  const input = mode.input(layout);
  // A family whose keys come with their data forges its records in its own tests.
  if (input.kind === "record") continue;

  /** What the dialogue makes of a reply, on a link that passes records as they are. */
  const outcomeOf = (reply) => {
    let outcome, linkEnds;
    const link = (
      _,
      ends,
    ) => (linkEnds = ends, { open() {}, send() {}, sendAndAwaitKey() {}, busy: false });
    const ends = {
      send() {},
      entered: ({ texts }) => outcome = texts,
      garbled: (reason) => outcome = reason,
    };
    const dialogue = new BlockDialogue(
      {
        input: () => input,
        painter: (options) => mode.painter(options),
        link,
      },
      {},
      ends,
      "telnet",
    );
    dialogue.show({ layout, texts: ["100", ""], message: "", cursor: layout.slots[1] }, "open");
    linkEnds.deliver(keyOf(input), "key");
    for (const record of [reply, cursorOf(input)]) linkEnds.deliver(record, "reply");
    return outcome;
  };

  Deno.test(`${id}: a reply that is too long, has a control or names a protected field is refused`, () => {
    assert.deepEqual(outcomeOf(replyOf(input, ["", "12"])), ["100", "12"]);
    assert.match(outcomeOf(replyOf(input, ["", "12345"])), /too much data for qty/);
    assert.match(outcomeOf(replyOf(input, ["", "1\x072"])), /^the reply/);
    assert.match(outcomeOf(replyOf(mode.input(unprotected), ["1", "12"])), /^the reply/);
  });
}

const PATIENCE = 100;

/** A session on a terminal without framing, whose bytes the test writes by hand. */
function forger() {
  const model = modelNamed("prime-pt250");
  const input = model.driver.mode(layout).input(layout);
  const host = { wrote: "", answers: [] };
  const session = new Session(model, { write: (stream) => host.wrote += byteStringOf(stream) }, {
    patience: PATIENCE,
  });
  session.run(async (terminal) => host.answers.push((await terminal.ask(form)).values));
  return Object.assign(host, {
    input,
    send(bytes) {
      host.wrote = "";
      session.receive(toBytes(bytes));
    },
    async hear(text) {
      for (const deadline = Date.now() + 30_000; !host.wrote.includes(text); await sleep(10)) {
        assert.ok(Date.now() < deadline, `the host never wrote ${text}`);
      }
    },
    [Symbol.dispose]: () => session.drop(),
  });
}

const FORGERIES = {
  "noise in place of a key": () => "\xff\xfenoise",
  "a reply without end": (input) => keyOf(input) + input.reply.start + "1".repeat(40_000),
  "a reply that is cut short": (input) =>
    keyOf(input) + replyOf(input, ["", "12"]).slice(0, -input.reply.end.length),
};

for (const [name, forge] of Object.entries(FORGERIES)) {
  Deno.test(`after ${name} the form is painted and asked again`, async () => {
    using host = forger();
    host.send(forge(host.input));
    await host.hear("Payment");
    assert.deepEqual(host.answers, []);
    for (const byte of keyOf(host.input) + replyOf(host.input, ["", "7"]) + cursorOf(host.input)) {
      host.send(byte);
    }
    await sleep(0);
    assert.deepEqual(host.answers, [{ price: "100", qty: "7" }]);
  });
}

Deno.test("a letter that the terminal should have refused does not reach the application", async () => {
  using host = forger();
  host.send(keyOf(host.input) + replyOf(host.input, ["", "1x"]) + cursorOf(host.input));
  await host.hear("qty takes only digits");
  assert.deepEqual(host.answers, []);
});

Deno.test("a reply that waited while the host itself stalled is believed", async () => {
  using host = forger();
  host.send(keyOf(host.input));
  const reply = replyOf(host.input, ["", "7"]) + cursorOf(host.input);
  const arrived = sleep(PATIENCE + 10).then(() => host.send(reply));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 * PATIENCE);
  await arrived;
  await sleep(0);
  assert.deepEqual(host.answers, [{ price: "100", qty: "7" }]);
});
