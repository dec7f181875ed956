/** What holds on every model, for random forms and random bytes. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { inputsOf, layOut } from "../../engine/form/layout.ts";
import { INVISIBLE } from "../../engine/look.ts";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { compile } from "../../engine/session/compile.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf, lengthOf } from "../../engine/terminals/pieces.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { arbitraryFilling } from "../support/forms.ts";

const SETTINGS = {
  seed: Number(Deno.env.get("SEED") ?? 1979),
  numRuns: Number(Deno.env.get("RUNS") ?? 30),
};

const noise = fc.array(
  fc.oneof(
    fc.string({
      unit: fc.integer({ min: 0, max: 255 }).map((byte) => String.fromCharCode(byte)),
      maxLength: 6,
    }),
    fc.stringMatching(/^[ -~]{1,3}$/).map((rest) => `\x1b${rest}`),
    fc.stringMatching(/^[<=>?]?([0-9]{0,5};){0,4}[0-9]{0,3}[ !$]?[@-~]$/).map((rest) =>
      `\x1b[${rest}`
    ),
  ),
  { maxLength: 200, size: "max" },
).map((parts) => toBytes(parts.join("")));

const EACH_BYTE = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));

function stateAfter(model, ...writes) {
  const sent = [];
  const emulator = model.emulate({ mode: "block", onSend: (bytes) => sent.push(...bytes) });
  for (const bytes of writes) emulator.write(bytes);
  return { ...emulator.snapshot(), areas: emulator.inputAreas(), sent };
}

const entryFor = (values, { field, copy }) => [values[field.name]].flat()[copy];

async function settle() {
  for (let turn = 0; turn < 30; turn++) await undefined;
}

async function tabTo({ emulator }, slot, inputs) {
  for (let tabs = 0; tabs <= 3 * inputs.length; tabs++) {
    const { row, col } = emulator.snapshot().cursor;
    const offset = (row - 1) * 80 + col - 1 - slot.start;
    // Some terminals enter a right-justified field at its right end.
    if (offset === 0 || (slot.field.justify === "right" && offset === slot.length - 1)) return;
    emulator.press("Tab");
    await settle();
  }
  assert.fail(`Tab never reaches ${slot.field.name}`);
}

async function answerTo(loopback, asking) {
  loopback.emulator.press("F1");
  await settle();
  const answer = await Promise.race([asking, loopback.settled()]);
  assert.ok(answer, `asked again: ${loopback.emulator.snapshot().message}`);
  return answer.values;
}

for (const model of MODELS) {
  const test = (name, property) =>
    Deno.test(`${model.id}: ${name}`, () => fc.assert(property, SETTINGS));

  test(
    "a form filled in by keystrokes gives the typed values",
    fc.asyncProperty(
      arbitraryFilling(model),
      fc.constantFrom("telnet", "serial"),
      async ({ form, values }, line) => {
        const loopback = new Loopback(model, { session: { line } });
        const shown = form.items.filter((item) => item.protected).map((
          { name },
        ) => [name, values[name]]);
        const asking = loopback.session.terminal.ask(form, { values: Object.fromEntries(shown) });
        try {
          await settle();
          const inputs = inputsOf(layOut(form));
          for (const slot of inputs) {
            if (entryFor(values, slot) === "") continue;
            await tabTo(loopback, slot, inputs);
            loopback.emulator.type(entryFor(values, slot));
            await settle();
          }
          assert.deepEqual(await answerTo(loopback, asking), values);
        } finally {
          loopback.session.drop();
        }
      },
    ),
  );

  test(
    "the host's values show, and come back, each time that it asks",
    fc.asyncProperty(arbitraryFilling(model), async ({ form, values, others }) => {
      const loopback = new Loopback(model);
      try {
        for (const given of [values, others]) {
          const asking = loopback.session.terminal.ask(form, { values: given });
          await settle();
          const cells = [...screenOf(loopback.emulator.snapshot()).join("")];
          for (const slot of layOut(form).slots) {
            const text = cells.slice(slot.start, slot.start + slot.length).join("");
            assert.equal(text.trim(), slot.look & INVISIBLE ? "" : entryFor(given, slot));
          }
          assert.deepEqual(await answerTo(loopback, asking), given);
        }
      } finally {
        loopback.session.drop();
      }
    }),
  );

  test(
    "the short stream leaves the terminal as the plain one does",
    fc.property(arbitraryFilling(model), fc.boolean(), ({ form, values }, compress) => {
      const short = compile(form, model, { values, compress });
      const plain = compile(form, model, { values, plain: true });
      assert.deepEqual(stateAfter(model, bytesOf(short)), stateAfter(model, bytesOf(plain)));
    }),
  );

  test(
    "the bytes since other values lead to the same screen",
    fc.property(arbitraryFilling(model), ({ form, values, others }) => {
      const first = bytesOf(compile(form, model, { values: others }));
      const changed = stateAfter(
        model,
        first,
        bytesOf(compile(form, model, { values, since: others })),
      );
      const painted = stateAfter(model, bytesOf(compile(form, model, { values })));
      assert.deepEqual([changed.lines, changed.locked], [painted.lines, false]);
    }),
  );

  test(
    "one field's new value costs its text and 32 bytes",
    fc.property(arbitraryFilling(model), ({ form, values, others }) => {
      for (
        const { name, length } of form.items.filter((item) => item.kind === "field" && !item.repeat)
      ) {
        const stream = compile(form, model, {
          values: { ...others, [name]: values[name] },
          since: others,
        });
        assert.ok(lengthOf(stream) <= length + 32, `${name} takes ${lengthOf(stream)} bytes`);
      }
    }),
  );

  test(
    "a stream split at any byte gives the same state",
    fc.property(arbitraryFilling(model), noise, ({ form, values }, more) => {
      const bytes = Uint8Array.of(...bytesOf(compile(form, model, { values })), ...more);
      const singly = Array.from(bytes, (byte) => EACH_BYTE[byte]);
      assert.deepEqual(stateAfter(model, ...singly), stateAfter(model, bytes));
    }),
  );

  test(
    "random bytes and keys never throw, and leave a sound screen",
    fc.property(
      fc.constantFrom({}, { mode: "block" }, { line: "serial" }, { line: "telnet" }),
      fc.array(fc.tuple(noise, fc.array(fc.nat())), { minLength: 1, maxLength: 4 }),
      (options, rounds) => {
        const emulator = model.emulate(options);
        for (const [bytes, keys] of rounds) {
          emulator.write(bytes);
          for (const key of keys) emulator.press(emulator.keys[key % emulator.keys.length]);
          emulator.type("a1 ");
        }
        const { rows, cols, lines, footer, cursor } = emulator.snapshot();
        assert.equal(lines.length, rows);
        for (const { runs } of lines) {
          assert.equal(runs.reduce((sum, run) => sum + run.length, 0), cols);
        }
        assert.ok(
          cursor.row >= 1 && cursor.row <= rows + footer.length && cursor.col >= 1 &&
            cursor.col <= cols,
        );
      },
    ),
  );
}
