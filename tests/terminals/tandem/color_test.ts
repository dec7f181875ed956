// deno-lint-ignore-file no-control-regex
import assert from "node:assert/strict";
import { compile } from "../../../engine/session/compile.ts";
import { Session } from "../../../engine/session/session.ts";
import { variantOf } from "../../../engine/terminals/model.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { modelOfTerminalType } from "../../../engine/terminals/registry.ts";
import { toBytes } from "../../../engine/text/bytes.ts";
import { until } from "../../lines/support.ts";
import { T6530 } from "./rig.ts";

const FIELD = { kind: "field", name: "a", row: 2, col: 10, length: 5 };
const LABEL = { kind: "text", row: 1, col: 4, text: "Café" };
const PLAIN_FORM = { name: "plain", items: [LABEL, FIELD] };
const COLORED = { name: "colored", items: [{ ...LABEL, color: "cyan" }, FIELD] };
const COLOR_COMMAND = /\x1b-\d*x|\x1b`/;
const QUESTION = "\x1b?";

/** A session on telnet, with the test for its terminal. */
function called(form, model = T6530) {
  const line = { written: "", logged: [] };
  const session = new Session(model, {
    write: (pieces) => line.written += byteStringOf(pieces),
    log: (event) => line.logged.push(event),
  }, { line: "telnet" });
  return Object.assign(line, {
    asking: session.terminal.ask(form),
    send: (bytes) => session.receive(toBytes(bytes)),
    [Symbol.dispose]: () => session.drop(),
  });
}

async function assertAnswers(line) {
  line.send("\x01@!!)\x03\x00\x11!)ok\x04");
  assert.deepEqual([(await line.asking).values.a, line.logged], ["ok", []]);
}

for (const [report, hasColor] of [["A 1e 3f 1", true], ["A 1e 0f 1", false], ["A 1B72", false]]) {
  Deno.test(`a terminal that reports ${report} is sent ${hasColor ? "" : "no "}colour`, async () => {
    using line = called(COLORED);
    assert.ok(line.written.endsWith(QUESTION));
    // Some emulators put EOT after a report.
    line.send(`\x01!${report}\x03\x00\x04`);
    assert.deepEqual([line.written.includes("Caf"), COLOR_COMMAND.test(line.written)], [
      true,
      hasColor,
    ]);
    await assertAnswers(line);
  });
}

Deno.test("a terminal that is silent gets the form without colour, and a late answer does no harm", async () => {
  using line = called(COLORED);
  await until("the form", () => line.written.includes("Caf"));
  line.send("\x01!e 3\x03\x00\x04");
  assert.doesNotMatch(line.written, COLOR_COMMAND);
  await assertAnswers(line);
});

Deno.test("nothing is asked for a form without colour, or with colour switched off", () => {
  const monochrome = variantOf(T6530, { color: false });
  for (const [form, model] of [[PLAIN_FORM, T6530], [COLORED, monochrome]]) {
    using line = called(form, model);
    assert.deepEqual([line.written.includes(QUESTION), line.written.includes("Caf")], [
      false,
      true,
    ]);
    assert.doesNotMatch(line.written, COLOR_COMMAND);
  }
});

Deno.test("each of NonStop's type names means a 6530, and TN6530 means seven bits", () => {
  for (const type of ["TN6530-8", "tn653x", "UB6530", "UB653X", "6530", "653X"]) {
    assert.equal(modelOfTerminalType(type), T6530);
  }
  const sevenBit = variantOf(modelOfTerminalType("tn6530"), { color: false });
  assert.deepEqual([sevenBit.id, sevenBit.line.encoding], [T6530.id, "ascii"]);
  assert.match(byteStringOf(compile(COLORED, sevenBit)), /Cafe/);
});
