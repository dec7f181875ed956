import assert from "node:assert/strict";
import * as fc from "fast-check";
import { layOut } from "../../../engine/form/layout.ts";
import type { Form } from "../../../engine/form/schema.ts";
import type { Snapshot } from "../../../engine/screen/emulator.ts";
import { screenOf } from "../../../engine/screen/snapshot.ts";
import { compile } from "../../../engine/session/compile.ts";
import type { CharacterMode, Scene } from "../../../engine/terminals/character_mode.ts";
import type { Model } from "../../../engine/terminals/model.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { INVISIBLE } from "../../../engine/look.ts";
import { fillGaps } from "../fill_gaps.ts";
import { byteStringOf, lengthOf, type Pieces } from "../../../engine/terminals/pieces.ts";
import { toBytes } from "../../../engine/text/bytes.ts";
import { formOf } from "../../editor/desk.ts";
import { arbitraryForm } from "../../support/forms.ts";

function shownBy(model: Model, ...parts: (Pieces | string)[]): Snapshot {
  const emulator = model.emulate({ onReport: ({ message }) => assert.fail(message) });
  for (const part of parts) {
    emulator.write(toBytes(typeof part === "string" ? part : byteStringOf(part)));
  }
  return emulator.snapshot();
}

function sceneOf(form: Form, fill: string, message: string): Scene {
  const layout = layOut(form);
  const texts = layout.slots.map(({ length }) => fill.slice(0, length));
  return { layout, texts, message, urgent: true, cursor: layout.slots.at(-1) };
}

for (const model of ["xterm", "att-610", "vt100", "vt220-8bit"].map(modelNamed)) {
  const mode = model.driver.mode(layOut(formOf({}))) as CharacterMode;

  Deno.test(`${model.id}: patching one scene into the next equals painting that plainly`, () => {
    const turn = fc.tuple(fc.nat(1), fc.constantFrom("", "12", "aaaaaaaa   b"), fc.string());
    const forms = fc.tuple(arbitraryForm(model), arbitraryForm(model));
    const property = fc.property(forms, fc.array(turn, { minLength: 2 }), (forms, turns) => {
      const scenes = turns.map(([which, fill, message]) => sceneOf(forms[which], fill, message));
      const painter = mode.painter({});
      assert.deepEqual(
        shownBy(model, ...scenes.map((scene) => painter.paint(scene))),
        shownBy(model, mode.painter({ plain: true }).paint(scenes.at(-1)!)),
      );
    });
    return fc.assert(property, { seed: 610, numRuns: 30 });
  });

  Deno.test(`${model.id}: the exported conversation shows what a session does`, () => {
    const property = fc.property(arbitraryForm(model), (form) => {
      const scene = sceneOf(form, "12", "");
      const { enter, paint, beforeValue, gaps, message } = model.driver.conversation(scene.layout);
      const values = scene.layout.slots.flatMap((slot) => [
        fillGaps(beforeValue, gaps, slot),
        (slot.look & INVISIBLE ? "" : scene.texts[slot.index]).padEnd(slot.length),
      ]);
      const told = [message.before, "x".repeat(message.width), message.after];
      const cleared = message.clear ? [message.clear] : [message.before, message.after];
      const { lines, footer } = shownBy(model, enter, paint, ...told, ...values, ...cleared);
      const expected = shownBy(model, mode.painter({}).paint(scene));
      assert.deepEqual([lines, footer], [expected.lines, expected.footer]);
    });
    return fc.assert(property, { seed: 610, numRuns: 30 });
  });

  Deno.test(`${model.id}: a tty that turns LF into CR LF does not spoil the paint`, () => {
    const property = fc.property(arbitraryForm(model), (form) => {
      const bytes = byteStringOf(compile(form, model));
      const cooked = bytes.replaceAll("\n", "\r\n");
      assert.deepEqual(screenOf(shownBy(model, cooked)), screenOf(shownBy(model, bytes)));
    });
    return fc.assert(property, { seed: 610, numRuns: 30 });
  });
}

// A terminal without REP needs a space for each cell that it blanks.
for (const model of ["xterm", "att-610"].map(modelNamed)) {
  Deno.test(`${model.id}: a long value's replacement costs its text and 32 bytes at most`, () => {
    const form = formOf({}, { row: 12, col: 41, length: 120, video: ["bold", "underline"] });
    const since = { b: "word ".repeat(24) };
    assert.ok(lengthOf(compile(form, model, { since, values: { b: "new" } })) <= 3 + 32);
  });
}
