import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exportForms } from "../../engine/export/export.ts";
import type { FieldItem, Form } from "../../engine/form/schema.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { screenOf, textAt } from "../../engine/screen/snapshot.ts";
import { compile } from "../../engine/session/compile.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import type { Answer, AskOptions } from "../../engine/session/terminal.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { arbitraryForm } from "../support/forms.ts";
import { act, type Action, key, reportOf, stateOf } from "./compare.ts";
import { column, EVERY_RULE, PAGED, TYPED } from "./forms.ts";
import { RETRIED_ERRORS } from "./host.ts";
import {
  RESTYLED_FIELDS,
  SAVE,
  TAB,
  THROUGH_EVERY_RULE,
  THROUGH_PAGES,
  THROUGH_TYPED,
} from "./scripts.ts";
import { type RunOptions, runTal, type Turn } from "./tal/guardian.ts";
import { benches, verdictOn } from "./vectors.ts";

const MODEL = "tandem-6530";

const ORDER: Form = {
  name: "order",
  keys: [{ key: "F1", label: "Save" }, { key: "F4", label: "Cancel", cancel: true }],
  items: [
    { kind: "text", row: 2, col: 2, text: "Item", video: ["dim"] },
    { kind: "field", name: "item", row: 2, col: 10, length: 6, required: true, upshift: true },
    { kind: "field", name: "unit", row: 3, col: 10, length: 4, choices: ["kg", "box"] },
    { kind: "field", name: "total", row: 4, col: 10, length: 5, protected: true, initial: "0.00" },
    {
      kind: "field",
      name: "qty",
      row: 6,
      col: 10,
      length: 4,
      type: "numeric",
      justify: "right",
      range: { min: 1, max: 500 },
      repeat: { count: 2 },
    },
  ],
};

function entering(texts: readonly string[], key = "F1"): Turn {
  return (emulator) => {
    for (const text of texts) {
      emulator.press("EraseLine");
      emulator.type(text);
      emulator.press("Tab");
    }
    emulator.press(key);
  };
}

function compiled(form: Form, model: string): Snapshot {
  const emulator = modelNamed(model).emulate({ mode: "block" });
  emulator.write(bytesOf(compile(form, modelNamed(model))));
  return emulator.snapshot();
}

function firstScreen(form: Form, model = MODEL): Snapshot | undefined {
  let screen: Snapshot | undefined;
  runTal([form], model, [(emulator) => void (screen = emulator.snapshot())]);
  return screen;
}

function seeing(message: string, row: number, then: Turn): Turn {
  return (emulator: Emulator) => {
    const screen = emulator.snapshot();
    assert.deepEqual([screen.message, screen.cursor.row], [message, row]);
    return then(emulator);
  };
}

/** Has one operator work the framework and then the TAL, and holds each round to the same. */
async function compare(
  form: Form,
  id: string,
  actions: readonly Action[],
  options: RunOptions & AskOptions = {},
): Promise<void> {
  const model = modelNamed(id);
  const leeway = { cursor: false, looks: false };
  const framework = new Loopback(model, { session: { line: "serial" } });
  let answer: Answer | undefined;
  const running = framework.session.run(async (terminal) => {
    answer = await terminal.ask(form, { fields: options.fields });
  });
  const turns: Turn[] = [];
  for (let at = 0; at < actions.length && !answer;) {
    await framework.settled();
    const [start, expected] = [at, stateOf(framework.emulator, leeway)];
    const end = at = actions.findIndex((one, i) =>
      i >= start && /"key":"[FP]/.test(JSON.stringify(one))
    ) + 1;
    const perform = (emulator: Emulator): void =>
      actions.slice(start, end).forEach((one) => act(emulator, model, one));
    turns.push((emulator) => {
      assert.deepEqual({ [start]: stateOf(emulator, leeway) }, { [start]: expected });
      perform(emulator);
    });
    perform(framework.emulator);
    await framework.settled();
  }
  await framework.session.stop();
  await running;
  assert.equal(`${runTal([form], id, turns, options).lines.join("\n")}\n`, reportOf(answer!));
}

/** Puts statements before the main program's ask. */
function asking(statements: string): RunOptions {
  return { main: (text) => text.replace(/ *IF error = 0 THEN/, `${statements}\n$&`) };
}

for (const model of ["tandem-6520", MODEL]) {
  Deno.test(`${model}: the TAL gives the framework's screens and values`, async () => {
    // The TAL does not name an unused key, which that script starts with.
    await compare(EVERY_RULE, model, THROUGH_EVERY_RULE.slice(1));
    await compare(TYPED, model, THROUGH_TYPED);
    await compare(TYPED, model, ["31/2/", key("F2")]);
    await compare(PAGED, model, THROUGH_PAGES);
  });

  Deno.test(`${model}: a program in TAL changes looks and protection for one call`, async () => {
    const styles = {
      "item": "bf^protected + bf^blink",
      "price": "bf^plain + bf^red",
      "pin": "bf^underline",
      "clerk": "bf^unprotected",
      "qty + 1": "bf^reverse + bf^green",
    };
    const calls = Object.entries(styles).map(([place, style]) =>
      `IF NOT rules^restyle(rec, rules^at^${place}, ${style}) THEN CALL ABEND;`
    );
    const options = { ...asking(calls.join("\n")), fields: RESTYLED_FIELDS };
    await compare(EVERY_RULE, model, ["5", TAB, TAB, TAB, TAB, "Bob  ", SAVE], options);
  });

  Deno.test(`${model}: the TAL paints random forms as compile does`, async () => {
    const property = fc.property(arbitraryForm(modelNamed(model)), (form) => {
      assert.deepEqual(firstScreen(form, model), compiled(form, model));
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });

  Deno.test(`${model}: the TAL asks until the values keep the rules, and lists them`, () => {
    const { lines, inBlockMode } = runTal([ORDER], model, [
      seeing("F1=Save  F4=Cancel", 2, entering([], "F2")),
      seeing("That key is not used here. F1=Save  F4=Cancel", 2, entering([])),
      seeing("Item is required", 2, entering(["ab1", "kgs", "7", "501"])),
      seeing("unit must be one of kg, box", 3, entering(["box"])),
      seeing("qty must be a number from 1 to 500", 7, (emulator) => {
        assert.equal(textAt(emulator.snapshot(), 6, 10, 4), "   7");
        entering(["500"])(emulator);
      }),
    ]);
    assert.deepEqual(lines, [
      "key=F1",
      "item=AB1",
      "unit=box",
      "total=0.00",
      "qty[0]=7",
      "qty[1]=500",
    ]);
    assert.equal(inBlockMode, false);
  });
}

Deno.test("a cancel key ends the TAL's entry unchecked", () => {
  assert.equal(runTal([ORDER], MODEL, [entering([], "F4")]).lines[0], "key=F4");
});

Deno.test("a forged or overlong reply leaves the TAL's record alone, and the form is asked again", () => {
  const protectedField = "\x11#)9.99";
  for (const reply of ["\x11!)TOOLONG", `\x11!)A${protectedField}`, "\x11!", "x".repeat(9000)]) {
    const { lines } = runTal([ORDER], MODEL, [
      (emulator) => (emulator.press("F1"), reply),
      seeing("That did not arrive whole. Check the form and send it again.", 2, entering([], "F4")),
    ]);
    assert.deepEqual(lines.slice(1, 4), ["item=", "unit=", "total=0.00"]);
  }
});

Deno.test("the TAL's steps make a loop of the program's own, and a refused password is emptied", () => {
  const form = {
    name: "pin",
    items: column({ name: "who", required: true }, { name: "pin", video: ["invisible"] }),
  };
  const loop = `
    CALL pin^paint;
    i := pin^at^who;
    WHILE i DO
      BEGIN
      CALL pin^show(rec, i);
      CALL bf^read;
      IF pin^key <> pin^f1 OR NOT pin^decode(rec) THEN CALL ABEND;
      i := pin^check(rec);
      END;
    line ':=' ["Wrong"];
    CALL bf^say(line, 5);
    error := pin^resume(rec, key, pin^at^pin);`;
  const main = (text: string): string => text.replace(/ *IF error = 0 THEN.*/, loop);
  const { lines } = runTal([form], MODEL, [
    entering(["", "1234"]),
    seeing("who is required", 2, entering(["ann"])),
    seeing("Wrong", 3, (emulator) => (emulator.type("77"), emulator.press("F1"))),
  ], { main });
  assert.deepEqual(lines, ["key=F1", "who=ann", "pin=77"]);
});

Deno.test("the TAL shows a malformed entry again at the next ask, and never takes it for a value", () => {
  const main = (text: string): string => text.replace(/ *IF error = 0 THEN.*/, "$&\n$&");
  const { lines } = runTal([TYPED], MODEL, [
    entering(["2026-12-31"], "F2"),
    (emulator) => {
      assert.match(screenOf(emulator.snapshot()).join(), /2026-12-31/);
      emulator.press("F1");
    },
    (emulator) => {
      assert.match(screenOf(emulator.snapshot()).join(), /must be a date/);
      emulator.press("F2");
    },
  ], { main });
  assert.deepEqual(lines.slice(0, 2), ["key=F2", "due=2026-12-31"]);
});

Deno.test("the TAL gives up at a file-system error, and gives block mode and BREAK back", () => {
  for (const errors of [{}, { WRITEREADX: Array(9).fill(201) }]) {
    const { abended, inBlockMode, hasBreak } = runTal([ORDER], MODEL, [entering([])], { errors });
    assert.deepEqual([abended, inBlockMode, hasBreak], [true, false, false]);
  }
});

Deno.test("the TAL tries again at each error that may pass, and the entry is whole", () => {
  const pressing: Turn = (emulator) => emulator.press("F1");
  const endless = Array(20).fill(111);
  for (
    const some of [
      endless,
      ...Map.groupBy(RETRIED_ERRORS, (_, i) => Math.floor(i / 4)).values(),
    ]
  ) {
    const errors = {
      SETMODE: [0, ...some],
      WRITEX: [0, 0, ...some],
      READX: some,
      WRITEREADX: some,
    };
    const turns = [entering(["ab1", "kg"]), ...some.map(() => pressing)];
    const { lines, delays } = runTal([ORDER], MODEL, turns, {
      errors: JSON.parse(JSON.stringify(errors)),
    });
    assert.deepEqual(lines.slice(0, 3), ["key=F1", "item=AB1", "unit=kg"]);
    assert.equal(delays, 4 * some.length);
  }
});

Deno.test("the TAL reads, edits and judges each entry as the framework does", async () => {
  const report = `
    PROC bf^report(text);
      STRING .text;
    BEGIN
      CALL WRITEX(0, text, bf^length(text, bf^len(text)));
    END;
    PROC bf^try(place, text, is^value);
      INT place, is^value;
      STRING .text;
    BEGIN
      STRING .shown[0:bf^max^text];
      INT message;

      CALL bf^goto(place);
      IF is^value THEN CALL bf^store(text, 0) ELSE CALL bf^store(bf^pool, 0);
      IF NOT is^value THEN CALL bf^take(text);
      CALL bf^load(shown);
      IF NOT is^value THEN
        BEGIN
        message := bf^complaint;
        CALL bf^settle;
        CALL bf^fetch(text);
        CALL bf^report(text);
        CALL bf^report(shown);
        CALL bf^report(bf^pool[message]);
        END
      ELSE CALL bf^report(shown);
    END;`;
  for (const { form, trials } of await benches(60)) {
    const statements = trials.map(({ index, text, isValue }) =>
      `line ':=' [${text && `"${text}", `}bf^nul]; CALL bf^try(${index + 1}, line, ${+isValue});`
    );
    const main = (text: string): string =>
      text.replace("PROC bf^program", () => `${report}\nPROC bf^program`).replace(
        / *error := bf\^begin[^]*/,
        () => `CALL ${form.name}^describe(rec);\n${statements.join("\n")}\nEND;`,
      );
    const { lines } = runTal([form], MODEL, [], { main });
    for (const trial of trials) {
      const verdict = lines.splice(0, trial.isValue ? 1 : 3).join("|");
      assert.equal(verdict, verdictOn(trial, 64), `${JSON.stringify(trial)} gave ${verdict}`);
    }
  }
});

Deno.test("users' text and names stay text and names in the TAL", () => {
  const hostile = `"]; CALL ABEND; ! -- # %s \\ ??/ é "" ${'"'.repeat(30)}`;
  const names = [
    "end",
    "END",
    "esc",
    "9 lives",
    "text",
    `${"long".repeat(12)}a`,
    `${"long".repeat(12)}b`,
  ];
  const form: Form = {
    name: 'bf" max\u202e write',
    keys: [{ key: "F1", label: '"!--' }],
    items: [
      { kind: "text", row: 1, col: 2, text: hostile },
      ...names.map((name, i): FieldItem => (
        {
          kind: "field",
          name,
          row: i + 2,
          col: 2,
          length: 70,
          initial: hostile,
          choices: [hostile],
        }
      )),
      { kind: "field", name: "memo", row: 12, col: 1, length: 700, initial: hostile.repeat(9) },
    ],
  };
  assert.deepEqual(firstScreen(form), compiled(form, MODEL));
  const { lines } = runTal([form], MODEL, [entering([])]);
  assert.deepEqual(lines.slice(1, -1), names.map((name) => `${name}=${hostile}`));
});

Deno.test("forms share one support file, under names that Guardian takes", () => {
  const forms = ["customer-search", "customer-status", "main"].map((name) => ({ ...ORDER, name }));
  const { files } = exportForms(forms, { to: "tal" });
  const names = ["customer.tal", "custome2.tal", "main2.tal", "bform.tal"];
  assert.deepEqual(files.map(({ name }) => name), names);
});

Deno.test("a record too large for TAL's addresses is refused", () => {
  const columns = [{ name: "memo", length: 70 }];
  const items = [{ kind: "table", name: "t", row: 2, col: 2, rows: 5, max: 999, columns }] as const;
  assert.throws(() => exportForms([{ name: "big", items }], { to: "tal" }), /69930 bytes.*lower/);
});
