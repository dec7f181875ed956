import * as fc from "fast-check";
import assert from "node:assert/strict";
import { inputsOf, layOut } from "../../engine/form/layout.ts";
import { isError } from "../../engine/form/problem.ts";
import type { Form } from "../../engine/form/schema.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { loadForm } from "../../mod.ts";
import { arbitraryForm } from "../support/forms.ts";
import { testWith } from "../support/programs.ts";
import { type Action, compare, key } from "./compare.ts";
import {
  CROWDED,
  EVERY_RULE,
  FAMILY_MODELS,
  HOSTILE,
  PAGED,
  SAVE_AND_CANCEL,
  TYPED,
} from "./forms.ts";
import { Build, LANGUAGES, TOOLS } from "./host.ts";
import {
  CANCEL,
  HALF_AN_ENTRY,
  RESTYLED_FIELDS,
  SAVE,
  TAB,
  THROUGH_EVERY_RULE,
  THROUGH_PAGES,
  THROUGH_TYPED,
} from "./scripts.ts";

/** For a longer hunt, with every example on every model: `EXPORT_SEED=7 EXPORT_FORMS=40` */
const SEED = Number(Deno.env.get("EXPORT_SEED") ?? 1);
const RANDOM_FORMS = Number(Deno.env.get("EXPORT_FORMS") ?? 1);

const EXAMPLES_FOLDER = new URL("../../forms/", import.meta.url);
const EXAMPLES = [...Deno.readDirSync(EXAMPLES_FOLDER)].map(({ name }) => name).sort()
  .filter((name) => name.endsWith(".form.json"))
  .map((name) => loadForm(new URL(name, EXAMPLES_FOLDER)));

const EDITING_KEYS = "Tab BackTab Left Right Up Down Home End Backspace DeleteChar".split(" ");

/** Anything at all, and then the key that always gets out. */
async function randomActions(model: Model, form: Form, seed: number): Promise<Action[]> {
  const { keys } = model.emulate();
  // Exported code ends a block terminal's insert mode at each key, which the framework need not.
  const inserts = model.driver.mode(layOut(form)).editing === "host" ? ["InsertChar"] : [];
  const editingKeys = [...EDITING_KEYS, ...inserts].filter((one) => keys.includes(one));
  const action = fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom(..."aZ019 .-"), maxLength: 9 }), weight: 5 },
    {
      arbitrary: fc.constantFrom(...editingKeys).map(key),
      weight: 4,
    },
    { arbitrary: fc.constant(SAVE), weight: 1 },
  );
  const numRuns = inputsOf(layOut(form)).length > 0 ? 30 : 0;
  return [...await fc.sample(action, { seed, numRuns }), CANCEL];
}

async function randomForms(model: Model): Promise<Form[]> {
  const forms = await fc.sample(arbitraryForm(model), { seed: SEED, numRuns: RANDOM_FORMS });
  return forms
    .map((form, i) => ({
      ...form,
      name: `random ${i}`,
      keys: i % 2 ? SAVE_AND_CANCEL : UNLABELLED,
    }));
}

const UNLABELLED = SAVE_AND_CANCEL.map(({ key, cancel }) => ({ key, cancel }));

/** The models share the examples out among them, unless the hunt is a long one. */
function examplesFor(model: Model): Form[] {
  const isTurn = (i: number): boolean => FAMILY_MODELS[i % FAMILY_MODELS.length] === model;
  return EXAMPLES.filter((_, i) => RANDOM_FORMS > 1 || isTurn(i))
    .map((form) => ({ ...form, keys: SAVE_AND_CANCEL }));
}

/** The same changes as `RESTYLED_FIELDS`, as a program in each language makes them. */
const IN_C = `
    if (!rules_restyle(&terminal, &record, record.item, BF_PROTECTED | BF_BLINK) ||
        !rules_restyle(&terminal, &record, record.price, BF_PLAIN | BF_RED) ||
        !rules_restyle(&terminal, &record, record.pin, BF_UNDERLINE) ||
        !rules_restyle(&terminal, &record, record.clerk, BF_UNPROTECTED) ||
        !rules_restyle(&terminal, &record, record.qty[1], BF_REVERSE | BF_GREEN)) {
        abort();
    }`;
const IN_COBOL = `
           MOVE "PROTECTED BLINK" TO RULES-ITEM-STYLE
           MOVE "plain red" TO RULES-PRICE-STYLE
           MOVE "UNDERLINE" TO RULES-PIN-STYLE
           MOVE "UNPROTECTED" TO RULES-CLERK-STYLE
           MOVE " REVERSE  GREEN" TO RULES-QTY-STYLE (2)`;
const RESTYLING = {
  c: (build: Build) => build.read("main.c").replace("bf_open(&terminal, line);", `$&${IN_C}`),
  cobol: (build: Build) => build.read("main.cob").replace("BF-ASK-ONCE.", `$&${IN_COBOL}`),
};

const ASKING_TWICE = {
  c: (build: Build) => build.read("main.c").replace(/.*typed_ask.*\n/, "$&$&"),
  cobol: (build: Build) => build.read("main.cob").replace(/.*CALL "TYPED-FORM".*\n/, "$&$&"),
};

for (const language of LANGUAGES) {
  for (const model of FAMILY_MODELS) {
    const name = `${language} gives the framework's screens and values on ${model.id}`;
    testWith(TOOLS[language], name, async (t) => {
      const others = [CROWDED, ...examplesFor(model), ...await randomForms(model)]
        .filter((form) => !checkOnModel(form, model).some(isError));
      using build = new Build(language, model, [EVERY_RULE, HOSTILE, TYPED, PAGED, ...others]);
      await build.make();

      await t.step("every rule has its message", async () => {
        const report = await compare(build, EVERY_RULE, THROUGH_EVERY_RULE);
        assert.match(report, /^key=F1\nitem=1234\nprice=1\.5-\nunit=BOX\n/);
      });
      await t.step("a cancel key gives what was typed, unchecked", async () => {
        assert.match(await compare(build, EVERY_RULE, ["12", TAB, "x", CANCEL]), /=12\nprice=x\n/);
      });
      await t.step("a program changes looks and protection for one call", async () => {
        build.useMain(RESTYLING[language](build));
        await build.make();
        const actions = ["5", TAB, TAB, TAB, TAB, "Bob  ", SAVE];
        const report = await compare(build, EVERY_RULE, actions, { fields: RESTYLED_FIELDS });
        assert.match(report, /^key=F1\nitem=\nprice=5\n[^]*clerk=Bob\n/);
      });

      await t.step("hostile text stays text", async () => {
        await build.makeAsking(HOSTILE);
        await compare(build, HOSTILE, [SAVE, "%n\\", SAVE]);
      });
      await t.step("typed fields are edited, read and checked", async () => {
        await build.makeAsking(TYPED);
        const report = await compare(build, TYPED, THROUGH_TYPED);
        assert.match(report, /due=2026-02-01\nphone=5550100199\nlimit=1234.50\ncode=00042\n/);
      });
      await t.step(
        "half an entry shows again at the next call, and is still no value",
        async () => {
          build.useMain(ASKING_TWICE[language](build));
          await build.make();
          const report = await compare(build, TYPED, HALF_AN_ENTRY, {}, 2);
          assert.match(report, /^key=F2\ndue=31\/2\/\nphone=\(?555\)?\n/);
        },
      );
      await t.step("a table turns its pages, and a fault turns to its own", async () => {
        await build.makeAsking(PAGED);
        const report = await compare(build, PAGED, THROUGH_PAGES);
        assert.match(report, /\[0\].price=1.20\n[^]*\[2\].part=pin\n[^]*\[4\].part=nut\n/);
      });
      for (const [i, form] of others.entries()) {
        await t.step(form.name, async () => {
          await build.makeAsking(form);
          await compare(build, form, await randomActions(model, form, SEED + i));
        });
      }
    });
  }
}
