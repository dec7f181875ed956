import assert from "node:assert/strict";
import { readForm } from "../../../engine/form/read.ts";
import { compile } from "../../../engine/session/compile.ts";
import { byteStringOf, lengthOf } from "../../../engine/terminals/pieces.ts";
import { ASCII } from "../../../engine/text/bytes.ts";
import { MANUAL_MESSAGE, MANUAL_PAINT, MANUAL_SETUP } from "./manual_example.ts";
import { at, Rig, T6520, T6530 } from "./rig.ts";

const FILE = new URL("../../../forms/item-entry.form.json", import.meta.url);
const form = readForm(Deno.readTextFileSync(FILE)).form!;

for (const model of [T6520, T6530]) {
  Deno.test(`${model.id}: the item entry form gives the screen and the data of the manual's bytes`, () => {
    const streams = [MANUAL_SETUP + MANUAL_PAINT, byteStringOf(compile(form, model))];
    const [theirs, ours] = streams.map((stream) => {
      const rig = new Rig(model, { mode: "block" });
      rig.host(stream + MANUAL_MESSAGE);
      rig.press("Home");
      const painted = [rig.emulator.snapshot(), rig.emulator.inputAreas()];
      rig.type("12x34");
      return { painted, key: rig.press("F1"), data: rig.host(`${ASCII.ESC}=  7o`) };
    });
    assert.deepEqual(ours, theirs);
    assert.equal(ours.data, `${at(1, 16)}123${at(3, 14)}4__`);
  });
}

Deno.test("the item entry form takes no more bytes than the manual's, set-up aside", () => {
  const ours = lengthOf(compile(form, T6520).filter(({ setup }) => !setup));
  assert.ok(ours <= MANUAL_PAINT.length, `${ours} bytes against ${MANUAL_PAINT.length}`);
});
