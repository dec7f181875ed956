import assert from "node:assert/strict";
import * as fc from "fast-check";
import { type Layout, layOut } from "../../../engine/form/layout.ts";
import { isError } from "../../../engine/form/problem.ts";
import type { FieldItem, Form, Item } from "../../../engine/form/schema.ts";
import { BLINK, colorOf, PLAIN, REVERSE } from "../../../engine/look.ts";
import { lookAt } from "../../../engine/screen/snapshot.ts";
import { compile } from "../../../engine/session/compile.ts";
import { Loopback } from "../../../engine/session/loopback.ts";
import { checkOnModel } from "../../../engine/terminals/check.ts";
import type { BlockMode, DriverOptions, Painter } from "../../../engine/terminals/driver.ts";
import type { Model } from "../../../engine/terminals/model.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { ASCII, type ByteString } from "../../../engine/text/bytes.ts";
import { mended } from "../../../islands/designer/editing/items.ts";
import { arbitraryForm } from "../../support/forms.ts";
import { Rig, T6520, T6530, TS530 } from "./rig.ts";

const { DC2, DC4, ESC, FS } = ASCII;

function field(name: string, row: number, col: number, more: Partial<FieldItem> = {}): FieldItem {
  return { kind: "field", name, row, col, length: 5, ...more };
}

function formOf(...items: Item[]): Form {
  return { name: "test", items };
}

function painted(form: Form, model: Model = T6530, options: DriverOptions = {}): Rig {
  const rig = new Rig(model, { mode: "block" });
  rig.host(byteStringOf(compile(form, model, options)));
  assert.deepEqual(rig.reports, []);
  return rig;
}

/** A painter and its terminal. */
class Desk extends Rig {
  readonly painter: Painter;

  constructor(model: Model) {
    super(model, { mode: "block" });
    this.painter = (model.driver.mode(layOut(formOf())) as BlockMode).painter({});
  }

  show(layout: Layout, texts: readonly string[] = layout.slots.map(() => "")): ByteString {
    const cursor = layout.slots.find((slot) => !slot.protected);
    const paint = this.painter.show({ layout, texts, message: "", cursor });
    const bytes = byteStringOf([...paint, ...this.painter.unlock()]);
    this.host(bytes);
    return bytes;
  }

  get state(): unknown {
    const areas = this.emulator.inputAreas().map((area) => ({ ...area, modified: false }));
    return [this.emulator.snapshot(), areas];
  }
}

function titled(title: string): Layout {
  const label: Item = { kind: "text", row: 1, col: 2, text: title.repeat(60), video: ["dim"] };
  return layOut(formOf(label, field("a", 3, 2, { repeat: { count: 15 } })));
}

for (const model of [T6520, T6530]) {
  Deno.test(`${model.id}: going back to a form costs its changed values and 32 bytes`, () => {
    const desk = new Desk(model);
    const first = titled("A");
    desk.show(first);
    desk.type("x".repeat(75));
    desk.painter.typed(Array(15).fill("xxxxx"));
    desk.show(titled("B"));
    const bytes = desk.show(first, ["new", ...Array(14).fill("")]);
    assert.ok(bytes.length <= "new".length + 32, `${bytes.length} bytes`);
    assert.deepEqual([desk.row(1)[1], desk.row(3), desk.row(4), desk.cursor], [
      "A",
      " new",
      "",
      "3,2",
    ]);
    assert.equal(desk.host(`${ESC}=  7o`), "");
  });

  Deno.test(`${model.id}: any series of forms and styles ends as a fresh paint would`, async () => {
    const step = fc.record({ form: fc.nat(9), styles: fc.array(fc.nat(3)), text: fc.nat(3) });
    const forms = fc.array(arbitraryForm(model), { minLength: 10, maxLength: 10 });
    const property = fc.property(forms, fc.array(step, { minLength: 25 }), (forms, steps) => {
      const desk = new Desk(model);
      for (const { form, styles, text } of steps) {
        const layout = restyled(layOut(forms[form]), styles);
        if (model.driver.check(layout).some(isError)) continue;
        const texts = layout.slots.map(({ length }, i) => "7".repeat(Math.min(length, text * i)));
        const fresh = new Desk(model);
        fresh.show(layout, texts);
        desk.show(layout, texts);
        assert.deepEqual(desk.state, fresh.state);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 8 });
  });
}

function restyled(layout: Layout, styles: readonly number[]): Layout {
  const changes = [{}, { look: REVERSE }, { look: PLAIN, protected: true }, { protected: false }];
  return { ...layout, slots: layout.slots.map((slot, i) => ({ ...slot, ...changes[styles[i]] })) };
}

Deno.test("the eighth form takes the page that has been idle longest", () => {
  const desk = new Desk(T6530);
  const layouts = [..."ABCDEFGH"].map(titled);
  for (const layout of [...layouts.slice(0, 7), layouts[0], layouts[7]]) desk.show(layout);
  assert.deepEqual([desk.show(layouts[0]).includes("AAA"), desk.show(layouts[1]).includes("BBB")], [
    false,
    true,
  ]);
});

Deno.test("an update leaves the operator's cursor and typing alone", () => {
  const desk = new Desk(T6520);
  const layout = layOut(
    formOf(field("a", 2, 2), field("clock", 3, 2, { protected: true, length: 70 })),
  );
  desk.show(layout, ["", "9".repeat(70)]);
  desk.type("ab");
  const view = { layout, texts: ["", "1"], message: "Hurry", cursor: layout.slots[0] };
  desk.host(byteStringOf(desk.painter.update(view, [layout.slots[1]])));
  desk.type("c");
  assert.deepEqual([desk.row(2), desk.row(3), desk.emulator.snapshot().message], [
    " abc",
    " 1",
    "Hurry",
  ]);
});

Deno.test("items one cell apart, in column 1 and in the last cell all find their attributes", () => {
  const rig = painted(formOf(
    { kind: "text", row: 1, col: 2, text: "Name", color: "cyan" },
    field("a", 1, 7, { video: ["blink"] }),
    field("b", 1, 13),
    field("c", 3, 1),
    field("d", 24, 76),
  ));
  const areas = rig.emulator.inputAreas().map(({ row, col, length }) => [row, col, length]);
  assert.deepEqual(areas, [[1, 7, 5], [1, 13, 5], [3, 1, 5], [24, 76, 5]]);
  const [label, first, second] = [2, 7, 13].map((col) => lookAt(rig.emulator.snapshot(), 1, col));
  assert.deepEqual([colorOf(label), first, second], ["cyan", BLINK, PLAIN]);
});

Deno.test("a label's own space, or a frame's cell, makes way for an attribute", () => {
  const form = formOf(
    { kind: "box", row: 2, col: 2, rows: 3, cols: 12, video: ["dim"] },
    { kind: "text", row: 2, col: 5, text: "Title" },
    { kind: "text", row: 6, col: 2, text: "Qty: " },
    field("qty", 6, 7, { initial: "12" }),
  );
  const rig = painted(form);
  assert.deepEqual([rig.row(2), rig.row(6)], [" +- Title --+", " Qty: 12"]);
  const problems = T6530.driver.check(layOut(form));
  assert.deepEqual(problems.map(({ severity, item }) => [severity, item]), [["warning", 0]]);
});

Deno.test("an item with no cell for its attribute is named, with an edit that mends it", () => {
  const label = { kind: "text", row: 4, col: 9, text: "Qty" } as const;
  const cases: [Item[], RegExp][] = [
    [[label, field("qty", 4, 12)], /^move it to column 13$/],
    [[label, field("qty", 4, 12, { length: 69 })], /^move text "Qty" at 4,9 to column 8$/],
    [[field("a", 1, 1)], /^move it to column 2$/],
    [[field("a", 1, 1, { length: 80 })], /^move it to row 2$/],
    [[field("a", 2, 76), { ...label, row: 3, col: 1 }], /^move it to column 2$/],
  ];
  for (const [items, way] of cases) {
    const [problem, ...others] = checkOnModel(formOf(...items), T6530);
    assert.match(problem.message, /needs a free cell .* on tandem-6530/);
    assert.match(problem.fix!, way);
    const left = checkOnModel(mended(formOf(...items), problem), T6530);
    assert.deepEqual([others, left], [[], []]);
  }
});

Deno.test("a field's own set of characters becomes a data type, while types last", () => {
  const sets = [..."abcdefgh"].map((name, i) => field(name, i + 2, 2, { chars: `${name}YN` }));
  const form = formOf(field("n", 1, 2, { type: "numeric" }), ...sets);
  const accepted = painted(form).emulator.inputAreas().map(({ accepts }) => accepts);
  assert.deepEqual(accepted.slice(0, 2), ["0123456789", "NYa"]);
  assert.deepEqual(accepted.slice(6), ["NYf", undefined, undefined]);
  assert.equal(T6530.driver.features(layOut(form)).chars.level, "host");
});

Deno.test("a TS530 warns that reverse hides an underline", () => {
  const layout = layOut(formOf(field("a", 1, 2, { video: ["reverse", "underline"] })));
  assert.match(TS530.driver.check(layout)[0].message, /shows no underline/);
  assert.deepEqual(T6530.driver.check(layout), []);
});

Deno.test("a field that is always sent stays so on the next round", () => {
  const desk = new Desk(T6530);
  const layout = layOut(formOf(field("id", 1, 2, { alwaysSend: true })));
  desk.show(layout, ["42"]);
  desk.painter.typed(["42"]);
  desk.show(layout, ["42"]);
  assert.match(desk.host(`${ESC}=  7o`), /42$/);
});

Deno.test("compression is used only when asked for, and only on a 6530", () => {
  const form = formOf({ kind: "box", row: 2, col: 2, rows: 9, cols: 60 }, field("a", 20, 9));
  const uses = (model: Model, compress: boolean): boolean[] => {
    const bytes = byteStringOf(compile(form, model, { compress }));
    return [DC2, DC4, FS].map((command) => bytes.includes(command));
  };
  assert.deepEqual(uses(T6530, true), [true, true, true]);
  assert.deepEqual([...uses(T6530, false), ...uses(T6520, true)], Array(6).fill(false));
  const [short, plain] = [{ compress: true }, { plain: true }].map((options) =>
    painted(form, T6530, options).emulator.snapshot()
  );
  assert.deepEqual(short, plain);
});

Deno.test("Enter is Return on a 6530 only while the form has it, and F16 on a 6520", () => {
  const withKeys = (...keys: string[]): Form => ({
    ...formOf(field("a", 1, 2)),
    keys: keys.map((key) => ({ key })),
  });
  const desk = new Desk(T6530);
  desk.show(layOut(withKeys("Enter")));
  assert.equal(desk.press("Return")[0], "V");
  desk.show(layOut(withKeys("F1")));
  assert.equal(desk.press("Return"), "");
  assert.equal(T6520.keyNames?.Enter, "F16");
  assert.match(checkOnModel(withKeys("Enter", "F16"), T6520).find(isError)!.message, /same key/);
});

Deno.test("a 6530 on the network is never sent ESC J, at which MindTerm hangs", async () => {
  let written = "";
  const { session } = new Loopback(T6530, { onWrite: (pieces) => written += byteStringOf(pieces) });
  const form = formOf(field("a", 2, 2, { repeat: { count: 9 } }));
  await session.terminal.show(form, { values: { a: Array(9).fill("12345") } });
  await session.terminal.show(form);
  session.drop();
  assert.deepEqual([written.includes(`${ESC}K`), written.includes(`${ESC}J`)], [true, false]);
});
