import assert from "node:assert/strict";
import { readForm } from "../../../engine/form/read.ts";
import { compile } from "../../../engine/session/compile.ts";
import { byteStringOf, lengthOf } from "../../../engine/terminals/pieces.ts";
import { MANUAL_PAINT, MANUAL_SETUP } from "./manual_example.ts";
import { AMBASSADOR, Bench, Desk, GENIE, GURU, rowsOf } from "./support.ts";

const FILE = new URL("../../../forms/xl-example.form.json", import.meta.url);
const form = readForm(Deno.readFileSync(FILE)).form!;

const ENTRY = "John Doe<Tab>3712.34<Tab>A789<Tab>None";

function filledIn(bench: Bench): Bench {
  return bench.press("Home").type("John Doe").press("Tab").type("3x712.34").press("Tab")
    .type("A789").press("Tab").type("None");
}

Deno.test("the Example Form looks and acts as the manual's own stream does", () => {
  const ours = filledIn(new Bench().host(byteStringOf(compile(form, AMBASSADOR))));
  const theirs = filledIn(new Bench().host(MANUAL_PAINT + MANUAL_SETUP));
  const shape = ({ emulator }: Bench): unknown[] =>
    emulator.inputAreas().map(({ length, ...area }) => ({ ...area, length: Math.min(length, 80) }));

  assert.equal(
    ours.rows[0],
    "FORM#1 NAME John Doe      AGE 37 WAGE   12.34 CODE        NOTES None",
  );
  assert.deepEqual(ours.rows[0], theirs.rows[0]);
  assert.deepEqual(shape(ours), shape(theirs));
  assert.deepEqual([ours.cursor, ours.bells], [theirs.cursor, theirs.bells]);
  assert.deepEqual(ours.reports, []);
});

Deno.test("the Example Form takes no more bytes than the manual's, set-up aside", () => {
  const painting = compile(form, AMBASSADOR).filter(({ setup }) => !setup);
  assert.ok(lengthOf(painting) <= MANUAL_PAINT.length, `${lengthOf(painting)} bytes`);
});

for (const model of [GENIE, AMBASSADOR, GURU]) {
  Deno.test(`${model.id}: the Example Form gives the manual's entry, and hides its code`, async () => {
    using desk = new Desk(model);
    const { answer } = await desk.show(form);
    await desk.strike(ENTRY);
    assert.doesNotMatch(rowsOf(desk.emulator).join(), /A789/);
    await desk.strike("<Send>");
    const { key, values } = await answer;
    assert.equal(key, "Enter");
    assert.deepEqual({ ...values }, {
      form: "FORM#1",
      name: "John Doe",
      age: "37",
      wage: "12.34",
      code: "A789",
      notes: "None",
    });
  });
}
