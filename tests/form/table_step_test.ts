import assert from "node:assert/strict";
import { exportForms } from "../../engine/export/export.ts";
import { layOut, placeOf } from "../../engine/form/layout.ts";
import { testApplication } from "../../mod.ts";
import { imported } from "../import/support.ts";

const columns = [{ name: "part", title: "Part", length: 9 }, { name: "bin", length: 9 }];
const TABLE = { kind: "table", name: "lines", row: 4, col: 4, rows: 3, step: 2, columns };

Deno.test("a table's step spaces its rows, and the page's number stands under the last", () => {
  const { slots, cols } = layOut({ name: "f", items: [{ ...TABLE, max: 9 }] });
  assert.deepEqual(slots.map(({ start }) => placeOf(start, cols).row), [4, 4, 6, 6, 8, 8, 9]);
});

Deno.test("a table with a step answers with its records", async () => {
  let answer;
  const form = { name: "f", items: [TABLE] };
  const application = async (terminal) => void (answer = await terminal.ask(form));
  await using operator = await testApplication(application, { model: "tandem-6530" });
  await operator.type("A");
  await operator.press("Tab", "Tab");
  await operator.type("B");
  await operator.press("F1");
  assert.deepEqual(answer.values.lines, [{ part: "A", bin: "" }, { part: "B", bin: "" }]);
});

Deno.test("a table's step comes back from SCREEN COBOL, with its notes or without", () => {
  const { files: [{ text }] } = exportForms([{ name: "f", items: [TABLE] }], { to: "scobol" });
  for (const source of [text, text.replace(/^ {6}\*.*\n/gm, "")]) {
    const { rows, step } = imported(source).forms[0].items.find(({ kind }) => kind === "table");
    assert.deepEqual([rows, step], [3, 2]);
  }
});
