/** What holds for every painter of a block terminal, from one layout to the next. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkForm } from "../../engine/form/check.ts";
import { inputsOf, layOut } from "../../engine/form/layout.ts";
import { isError } from "../../engine/form/problem.ts";
import { INVISIBLE, PLAIN, REVERSE } from "../../engine/look.ts";
import { textAt } from "../../engine/screen/snapshot.ts";
import { checkLayout } from "../../engine/terminals/check.ts";
import { byteStringOf } from "../../engine/terminals/pieces.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { arbitraryForm } from "../support/forms.ts";

const SETTINGS = {
  seed: Number(Deno.env.get("SEED") ?? 14),
  numRuns: Number(Deno.env.get("RUNS") ?? 12),
};

/** A painter and its terminal. */
class Desk {
  rang = false;

  constructor(model, options = {}) {
    this.emulator = model.emulate({
      mode: "block",
      onBell: () => this.rang = true,
      onReport: ({ message }) => assert.fail(message),
    });
    this.painter = model.driver.mode(layOut({ name: "blank", items: [] })).painter(options);
  }

  write(bytes) {
    this.emulator.write(toBytes(bytes));
    return bytes;
  }

  show(view) {
    return this.write(byteStringOf([...this.painter.show(view), ...this.painter.unlock()]));
  }

  get state() {
    const areas = this.emulator.inputAreas().map((area) => ({ ...area, modified: false }));
    return [this.emulator.snapshot(), areas];
  }
}

function viewOf(layout, texts = layout.slots.map(() => ""), message = "") {
  return { layout, texts, message, cursor: inputsOf(layout)[0] };
}

const text = (row, col, text, more) => ({ kind: "text", row, col, text, ...more });
const field = (name, row, col, length, more) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  ...more,
});

/** Some of a form's items, some of them a little moved, longer, restyled or protected. */
function variantOf(form, changes) {
  const items = form.items.flatMap((item, i) => {
    const change = changes[i];
    if (change === "drop") return [];
    if (change === "move") return [{ ...item, col: item.col + 2 }];
    const grows = change === "grow" && item.kind === "field";
    return [grows ? { ...item, length: item.length + 3 } : item];
  });
  const faults = checkForm({ ...form, items }).filter(isError);
  const layout = layOut({
    ...form,
    items: items.filter((_, i) => !faults.some((f) => f.item === i)),
  });
  const styles = {
    mark: { look: REVERSE },
    hide: { look: INVISIBLE },
    close: { protected: true },
    open: { look: PLAIN, protected: false },
  };
  return { ...layout, slots: layout.slots.map((slot, i) => ({ ...slot, ...styles[changes[i]] })) };
}

const BLOCK_MODELS = ["tandem-6520", "tandem-6530", "xl-genie", "prime-pt250", "ibm-3279"];

for (const model of BLOCK_MODELS.map(modelNamed)) {
  Deno.test(`${model.id}: any series of like and unlike forms ends as a fresh paint would`, () => {
    const change = fc.constantFrom("drop", "move", "grow", "mark", "hide", "close", "open");
    const step = fc.record({
      form: fc.constantFrom(0, 0, 0, 0, 1),
      changes: fc.dictionary(fc.nat(15).map(String), change, { maxKeys: 4 }),
      fill: fc.nat(3),
      message: fc.constantFrom("", "Hello", "A much longer message"),
      then: fc.constantFrom("nothing", "update", "type"),
    });
    const rows = fc.constantFrom(24, Math.min(30, model.driver.sizes.at(-1).rows));
    const line = fc.constantFrom("serial", "telnet");
    const forms = fc.tuple(arbitraryForm(model), arbitraryForm(model));
    const steps = fc.array(step, { minLength: 14, maxLength: 14 });
    const property = fc.property(forms, rows, line, steps, (forms, rows, line, steps) => {
      const desk = new Desk(model, { line });
      for (const { form, changes, fill, message, then } of steps) {
        const layout = variantOf({ ...forms[form], size: { rows, cols: 80 } }, changes);
        if (checkLayout(layout, model).some(isError)) continue;
        const textsOf = (one) =>
          layout.slots.map(({ length }, i) => one.repeat(Math.min(length, fill * i)));
        let view = viewOf(layout, textsOf("7"), message);
        desk.show(view);
        if (then === "update") {
          view = viewOf(layout, textsOf("-").map((text) => text.slice(1)), "News");
          desk.write(byteStringOf(desk.painter.update(view, layout.slots)));
        }
        const fresh = new Desk(model);
        fresh.show(view);
        assert.deepEqual(desk.state, fresh.state);
        if (then !== "type") continue;
        desk.emulator.type("1a2b3c");
        desk.emulator.press("Tab");
        desk.painter.typed(
          layout.slots.map((slot, i) => slot.protected ? view.texts[i] : undefined),
        );
      }
    });
    return fc.assert(property, SETTINGS);
  });

  Deno.test(`${model.id}: marking a field sends no other`, () => {
    const layout = layOut({
      name: "f",
      items: [text(1, 2, "A title"), field("a", 2, 2, 20), field("b", 3, 2, 20)],
    });
    const slots = layout.slots.with(1, { ...layout.slots[1], look: REVERSE });
    const desk = new Desk(model);
    desk.show(viewOf(layout, ["first", "second"]));
    const bytes = desk.show(viewOf({ ...layout, slots }, ["first", "second"]));
    assert.doesNotMatch(bytes, /first|title/);
    assert.ok(bytes.length <= 45, `${bytes.length} bytes`);
  });

  // A write in a record never moves the cursor, so a key cannot land anywhere else.
  if (model.line.records) continue;

  Deno.test(`${model.id}: a key at any point of an update lands in place, or rings`, () => {
    const layout = layOut({
      name: "f",
      items: [
        field("name", 3, 10, 4),
        field("total", 4, 10, 60, { protected: true, video: ["reverse", "blink"] }),
        text(4, 71, "EUR"),
        field("note", 5, 10, 9),
        field("code", 6, 10, 4, { type: "numeric" }),
      ],
    });
    const insert =
      { tandem: "InsertMode", xl: "Edit", prime: "InsertChar" }[model.id.split("-")[0]];
    const before = viewOf(layout, ["", "1".repeat(50), "xy", "12"], "Old news");
    const after = viewOf(layout, ["", "2", "xy", "-3"], "New");
    for (const inserts of model.id === "tandem-6520" ? [false] : [false, true]) {
      for (let cut = 0, length = 0; cut <= length; cut++) {
        const desk = new Desk(model);
        desk.show(before);
        desk.emulator.type("ABC");
        if (inserts) desk.emulator.press(insert);
        const update = byteStringOf(desk.painter.update(after, [layout.slots[1], layout.slots[3]]));
        length = update.length;
        desk.write(update.slice(0, cut));
        desk.emulator.type("D");
        desk.write(update.slice(cut));
        if (desk.rang) desk.emulator.type("D");
        desk.emulator.type("E");
        const screen = desk.emulator.snapshot();
        assert.deepEqual(
          [3, 4, 5, 6].map((row) => textAt(screen, row, 1, 80).trim().replace(/ {59,60}/, " ")),
          ["ABCD", "2 EUR", inserts ? "Exy" : "Ey", "-3"],
          `after ${cut} bytes`,
        );
      }
    }
  });
}
