import assert from "node:assert/strict";
import { isError } from "../../../engine/form/problem.ts";
import { layOut } from "../../../engine/form/layout.ts";
import type { FieldItem, Form, Item } from "../../../engine/form/schema.ts";
import type { Video } from "../../../engine/look.ts";
import { compile } from "../../../engine/session/compile.ts";
import { checkOnModel } from "../../../engine/terminals/check.ts";
import type { BlockMode } from "../../../engine/terminals/driver.ts";
import { byteStringOf, lengthOf } from "../../../engine/terminals/pieces.ts";
import { AMBASSADOR, Bench, Desk, GENIE, GURU, rowsOf, videoAt } from "./support.ts";

function field(name: string, row: number, col: number, more: Partial<FieldItem> = {}): FieldItem {
  return { kind: "field", name, row, col, length: 4, ...more };
}

function formOf(...items: Item[]): Form {
  return { name: "test", items };
}

Deno.test("fields may touch, start in the first cell and end in the last", async () => {
  using desk = new Desk(GENIE);
  const { answer } = await desk.show(
    formOf(field("a", 1, 1), field("b", 1, 5), field("z", 24, 77)),
  );
  await desk.strike("1111222<Tab>9999<F18>");
  assert.equal(rowsOf(desk.emulator)[0], "1111222");
  await desk.strike("<F2>");
  assert.deepEqual({ ...(await answer).values }, { a: "1111", b: "222", z: "9999" });
});

Deno.test("a form may use all 320 qualifiers, and the field after them is named", async () => {
  const fields = Array.from(
    { length: 161 },
    (_, i) => field(`f${i}`, 1 + (i >> 3), 1 + i % 8 * 10),
  );
  const error = checkOnModel(formOf(...fields), AMBASSADOR).find(isError);
  assert.match(error!.message, /"f160".*322 area qualifiers/);

  using desk = new Desk(AMBASSADOR);
  const { answer } = await desk.show(formOf(...fields.slice(0, 160)), { cursor: "f159" });
  await desk.strike("last<F1>");
  assert.equal((await answer).values.f159, "last");
});

Deno.test("the Guru is never sent an invisible value, whoever edits", async () => {
  for (const isProtected of [false, true]) {
    const form = formOf(field("pin", 2, 2, { video: ["invisible"], protected: isProtected }));
    let written = "";
    using desk = new Desk(GURU, { onWrite: (stream) => written += byteStringOf(stream) });
    const { answer } = await desk.show(form, { values: { pin: "xq" } });
    desk.session.terminal.update(form, { values: { pin: "zq" } });
    await desk.strike("<F1>");
    assert.equal((await answer).values.pin, "zq");
    assert.doesNotMatch(written, /[xz]q/);
    assert.ok(!GURU.driver.conversation(layOut(form)).hides.inputs);
  }
});

Deno.test("the Guru goes from a host-edited form to one that it edits, and back", async () => {
  const secret = formOf(field("pin", 2, 2, { video: ["invisible"] }));
  using desk = new Desk(GURU);
  for (const form of [secret, formOf(field("pin", 3, 3)), secret]) {
    const { answer } = await desk.show(form);
    await desk.strike("12x<Backspace>3<Shift+F1><F3>");
    assert.equal((await answer).values.pin, "123");
  }
});

Deno.test("an update spares the operator's place, even while they insert", async () => {
  const form = formOf(
    field("clock", 1, 1, { protected: true }),
    field("a", 1, 6),
    field("b", 1, 11),
  );
  using desk = new Desk(AMBASSADOR);
  const { answer } = await desk.show(form, { values: { clock: "9:59", b: "old" } });
  await desk.strike("x<Edit>");
  desk.session.terminal.update(form, { values: { b: "n" } });
  desk.session.terminal.update(form, { values: { clock: "10" }, message: "Hello" });
  await desk.settled();
  await desk.strike("y");
  const rows = rowsOf(desk.emulator);
  assert.deepEqual([rows[0], rows[24]], ["10   xy   n", "Hello"]);
  await desk.strike("<F1>");
  assert.deepEqual({ ...(await answer).values }, { clock: "10", a: "xy", b: "n" });
});

Deno.test("showing a form again with one change costs its text and 32 bytes", () => {
  const layout = layOut(formOf(
    field("total", 20, 60, { protected: true, length: 15, video: ["bold", "reverse"] }),
    field("name", 21, 60, { length: 15, video: ["underline"] }),
  ));
  const painter = (AMBASSADOR.driver.mode(layout) as BlockMode).painter({});
  const show = (...texts: string[]): number =>
    lengthOf(painter.show({ layout, texts, message: "", cursor: layout.slots[1] }));
  show("123456789012345", "123456789012345");
  assert.ok(show("1", "123456789012345") <= 33);
  assert.ok(show("1", "2") <= 33);
});

Deno.test("one ask may change a field's look and protection", async () => {
  const form = formOf(field("a", 1, 1), field("b", 2, 1));
  using desk = new Desk(AMBASSADOR);
  await desk.show(form);
  await desk.strike("1<F1>");
  await desk.show(form, { values: { a: "1" }, fields: { b: { video: ["blink"] } } });
  assert.deepEqual(videoAt(desk.emulator, 2, 4), ["blink"]);
  await desk.strike("<F1>");
  const { answer } = await desk.show(form, {
    values: { a: "1" },
    fields: { a: { protected: true } },
  });
  await desk.strike("<Home>2<F1>");
  assert.deepEqual({ ...(await answer).values }, { a: "1", b: "2" });
  assert.deepEqual(videoAt(desk.emulator, 2, 4), []);
});

Deno.test("a form as tall as the screen has its messages in its widest gap", async () => {
  const box: Item = { kind: "box", row: 1, col: 1, rows: 30, cols: 80 };
  const form = { ...formOf(box, field("a", 29, 3)), size: { rows: 30, cols: 80 } };
  using desk = new Desk(GENIE);
  await desk.show(form, { message: "A long message" });
  desk.session.terminal.update(form, { message: "Short" });
  await desk.settled();
  const rows = rowsOf(desk.emulator);
  assert.deepEqual([rows.length, rows[27], rows[29][0]], [30, `│${"Short".padEnd(78)}│`, "└"]);
});

Deno.test("the Guru widens its screen for a wide form", async () => {
  using desk = new Desk(GURU);
  const form = { ...formOf(field("far", 50, 129)), size: { rows: 50, cols: 132 } };
  const { answer } = await desk.show(form);
  await desk.strike("edge<F1>");
  assert.equal((await answer).values.far, "edge");
  assert.equal(rowsOf(desk.emulator)[49], "edge".padStart(132));
});

Deno.test("the cursor stays in a full field only if no field tabs on", async () => {
  const held = { autoTab: false };
  using desk = new Desk(AMBASSADOR);
  await desk.show(formOf(field("a", 1, 1, held), field("b", 2, 1, held)));
  await desk.strike("1234");
  assert.equal(desk.emulator.snapshot().cursor.row, 1);
  const mixed = formOf(field("a", 1, 1, held), field("b", 2, 1));
  assert.match(checkOnModel(mixed, AMBASSADOR)[0].message, /autoTab.* approximated/);
  await desk.strike("<F1>");
  await desk.show(mixed);
  await desk.strike("1234");
  assert.equal(desk.emulator.snapshot().cursor.row, 2);
});

Deno.test("a label's characters are drawn from the Graphics set, or approximated", () => {
  const text: Item = { kind: "text", row: 1, col: 1, text: "Café £5 ≤ 9°" };
  for (const form of [formOf(text), formOf(text, field("pin", 2, 1, { video: ["invisible"] }))]) {
    assert.equal(new Bench(GURU).host(byteStringOf(compile(form, GURU))).rows[0], "Cafe £5 ≤ 9°");
  }
});

Deno.test("a form works whatever modes the operator saved, and the terminal is put back", async () => {
  using desk = new Desk(AMBASSADOR);
  const modes =
    "\x1b[>1;4;6;15;18;20;29;40;42;43;45;46;48;55;69h\x1b[>33;34l\x1b[5;9r\x1b[?6h\x1b(0";
  desk.emulator.write(new TextEncoder().encode(`junk${modes}\x1b[>51h`));
  const running = desk.session.run(async (terminal) => {
    const { values } = await terminal.ask(formOf(field("a", 1, 79), field("b", 12, 1)));
    assert.deepEqual({ ...values }, { a: "wrap", b: "ok" });
    await terminal.ask(formOf({ kind: "text", row: 1, col: 1, text: "Done" }));
  });
  await desk.settled();
  await desk.strike("wrapok<Reset><F1>");
  assert.equal(rowsOf(desk.emulator)[0], "Done");
  await desk.strike("<F1>");
  await running;
  await desk.settled();
  const { rows, locked } = desk.emulator.snapshot();
  assert.deepEqual([rows, locked, desk.emulator.inputAreas()], [30, false, []]);
  desk.emulator.type("x");
  assert.equal(rowsOf(desk.emulator).join(""), "");
});

Deno.test("a long value that shrinks costs few bytes, even while the operator inserts", () => {
  const videos: Video[][] = [[], ["bold", "reverse"], ["bold", "underline", "blink", "reverse"]];
  const shapes = [{ length: 40 }, { length: 200, justify: "right" }, { length: 900 }] as const;
  const fields = videos.flatMap((video) =>
    shapes.flatMap((shape) => [true, false].map((kept) => ({ ...shape, video, protected: kept })))
  );
  for (const [model, cols] of [[GENIE, 80], [GURU, 160]] as const) {
    for (const more of fields) {
      const after: Item = { kind: "text", row: 24, col: 1, text: "after" };
      const items = [field("in", 2, 1), field("a", 11, cols - 10, more), after];
      const form = { ...formOf(...items), size: { rows: 24, cols } };
      const [since, values] = [{ a: "ab".repeat(more.length / 2) }, { a: "x" }];
      const update = compile(form, model, { values, since });
      // One command deletes 255 cells at most, and right-justified text takes a second move.
      const allowance = more.length === 40 ? 32 : more.length === 200 ? 42 : 50;
      assert.ok(
        lengthOf(update) <= 1 + allowance,
        `${JSON.stringify(more)} takes ${lengthOf(update)}`,
      );

      const updated = new Bench(model).host(byteStringOf(compile(form, model, { values: since })))
        .press("Edit").host(byteStringOf(update)).emulator;
      const painted =
        new Bench(model).host(byteStringOf(compile(form, model, { values }))).emulator;
      assert.deepEqual(updated.snapshot(), painted.snapshot());
      assert.deepEqual(updated.inputAreas(), painted.inputAreas());
    }
  }
});

Deno.test("a hidden value that need not come back is not there for the Print key", () => {
  const form = formOf(field("pin", 1, 1, { video: ["invisible"], protected: true }));
  const stream = byteStringOf(compile(form, AMBASSADOR, { values: { pin: "xq" } }));
  assert.equal(new Bench().host(`\x1b[>49h${stream}`).press("Print").printed.trim(), "");
});

Deno.test("a field in the first cell has no tab stop while it is read, and has it again after", async () => {
  const form = formOf(field("a", 1, 1, { type: "numeric" }), field("b", 2, 1));
  let heard = "";
  using desk = new Desk(GENIE, { onHeard: (stream) => heard += byteStringOf(stream) });
  await desk.show(form);
  await desk.strike("1<Tab>b<F1>");
  assert.ok(heard.includes("\x021\tb"), heard);
  const { answer } = await desk.show(form, { cursor: "b" });
  await desk.strike("<BackTab>x2<F1>");
  assert.deepEqual({ ...(await answer).values }, { a: "2", b: "" });
});

Deno.test("a form works whatever the last program left unfinished", async () => {
  const unfinished = ["\x1b[?2l", "\x1b[v", "\x1bP>|122|a", "\x13", "\x13\x1bS", "\x1b[1;"];
  for (const leftover of unfinished) {
    for (const video of [[], ["invisible"]] as Video[][]) {
      using desk = new Desk(GURU);
      desk.emulator.write(new TextEncoder().encode(leftover));
      const label: Item = { kind: "text", row: 2, col: 1, text: "A" };
      const { answer } = await desk.show(formOf(label, field("a", 2, 3, { video })));
      assert.equal(rowsOf(desk.emulator)[1], "A", JSON.stringify(leftover));
      await desk.strike("ok<F1>");
      assert.equal((await answer).values.a, "ok");
    }
  }
});

Deno.test("Erase clears the rest of a field that runs over two rows", async () => {
  using desk = new Desk(GENIE);
  const { answer } = await desk.show(formOf(field("a", 1, 79)), { values: { a: "wrap" } });
  await desk.strike("<Right><Erase><F1>");
  assert.equal((await answer).values.a, "w");
});

Deno.test("the keypad's Enter ends the entry, with Shift or without", async () => {
  using desk = new Desk(GENIE);
  for (const key of ["<Enter>", "<Shift+Enter>"]) {
    const { answer } = await desk.show(formOf(field("a", 2, 1)));
    await desk.strike(key);
    assert.equal((await answer).key, "Enter");
  }
});
