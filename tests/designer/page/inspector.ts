import assert from "node:assert/strict";
import { ITEM_SCHEMAS } from "../../../engine/form/schema.ts";
import type { Step } from "../../support/browser.ts";
import { ORDER } from "../folder.ts";
import { type User, withDesigner } from "../user.ts";

export async function inspectorSteps(step: Step): Promise<void> {
  const files = { order: ORDER };
  await step("the inspector sets every property of a field", withDesigner(files, setProperties));
  await step("keys and features are marked for the chosen models", withDesigner(files, readMarks));
  await step("sample values reach the terminal but not the file", withDesigner(files, trySamples));
  await step(
    "a problem shows at once, leads to its item, and is fixed",
    withDesigner(files, fixProblem),
  );
}

async function setProperties(user: User): Promise<void> {
  await user.click([5, 15]);
  const texts = {
    Name: "count",
    Row: "7",
    Column: "20",
    Length: "2",
    Copies: "3",
    Apart: "2",
    Initial: "1\n2",
    Help: "How many",
    Characters: "12",
    Minimum: "-1.5",
    Choices: "11\n22",
    Pattern: "\\d+",
    Label: "Count",
    Fill: "_",
  };
  for (const [label, text] of Object.entries(texts)) await user.property(label).fill(text);
  for (
    const label of [
      "Required",
      "Must fill",
      "Upshift",
      "Protected",
      "Zero fill",
      "Scan",
      "Auto tab",
      "Always send",
      "Dim",
    ]
  ) {
    await user.property(label).click();
  }
  await user.inspector.getByText("SCREEN COBOL").click();
  await user.property("USING").fill("WS-COUNT");
  await user.property("Justify").selectOption("right");
  await user.property("Check digit").selectOption("luhn");
  await user.property("Colour").selectOption("cyan");
  const retype = async (label: string, text: string) => {
    await user.property(label).selectText();
    await user.type(text);
  };
  await retype("Maximum", "99,999.99");
  // On the way it is 1, which must not cost the field its list of initial values.
  await retype("Copies", "10");
  await retype("Copies", "3");
  await retype("Length", "1,5");
  await user.inspector.getByRole("alert").getByText("From 1 to").waitFor();
  await user.press("Tab");
  await user.sees('Length did not take "1,5".');

  const field = (await user.save()).items[3];
  // deno-fmt-ignore
  assert.deepEqual(field, {
    kind: "field", name: "count", row: 7, col: 20, length: 2, type: "numeric", chars: "12",
    protected: true, required: true, mustFill: true, upshift: true, justify: "right",
    autoTab: false, alwaysSend: true, initial: ["1", "2"], help: "How many",
    range: { min: -1.5, max: 99999.99 }, choices: ["11", "22"], pattern: "\\d+",
    repeat: { count: 3, rows: 2 }, video: ["dim"], color: "cyan",
    label: "Count", fill: "_", zeroFill: true, scan: true, checkDigit: "luhn",
    scobol: { using: "WS-COUNT" },
  });
  const unset = Object.keys(ITEM_SCHEMAS.field.shape).filter((name) => !(name in field));
  assert.deepEqual(unset, ["picture", "date", "mask"]);
  assert.equal(await user.page.locator(".canvas .item.in-cyan").count(), 3, "the table's rows");

  await user.click([12, 5]);
  await user.type("Phone (___) ___-____  Due __/__/____  Sum $___,___.__\n");
  await user.click([12, 50]);
  assert.equal(await user.property("Holds").inputValue(), "Money");
  await retype("Length", "7");
  await user.inspector.getByText("$123.50", { exact: true }).waitFor();
  await retype("Initial", "$12.5");
  await user.click([12, 32]);
  await user.property("Order").fill("DD-MON-YYYY");
  await user.property("Sample").fill("2026-02-28");
  await user.click([3, 13]);
  await user.property("Holds").selectOption("Date");
  assert.equal(await user.property("Length").inputValue(), "10");
  await user.property("Holds").selectOption("Text");
  await user.property("Protected").check();
  await user.click([20, 50]);
  await user.property("Messages").selectOption("item");
  await user.property("Letters").fill("äö");
  await user.property("Decimal comma: 1.234,50").check();
  await user.inspector.getByText("SCREEN COBOL").click();
  await user.property("Timeout").fill("30");
  await user.button("Add an overlay area").click();
  await user.seesOnTerminal("28-FEB-2026");
  const { items, ...head } = await user.save();
  const typed = items.filter((one) => one.picture ?? one.date ?? one.mask)
    .map(({ name, length, picture, date, mask }) => `${name} ${length} ${picture ?? date ?? mask}`);
  assert.deepEqual(typed, [
    "phone 14 (999) 999-9999",
    "due 11 DD-MON-YYYY",
    "sum 7 $$$9.99",
  ]);
  assert.equal(items.at(-1).initial, "12.50");
  assert.deepEqual([head.messageField, head.letters, head.decimalComma], ["item", "äö", true]);
  assert.deepEqual([head.scobol.timeout, head.scobol.areas.length], [30, 1]);
}

async function readMarks(user: User): Promise<void> {
  const mark = (name: RegExp) => user.inspector.getByRole("img", { name }).waitFor();
  await user.button("Add a key").click();
  await user.property("Label").last().fill("Back");
  await user.property("Cancel").last().check();
  await user.property("Validate").first().uncheck();
  await user.property("Leads to").first().fill("nowhere");
  await user.sees('key Enter leads to "nowhere", which is no form here');
  await mark(/^F1: native on Tandem 6530/);
  await user.property("Key").last().selectOption("F24");
  await mark(/^F24: impossible on Tandem 6530/);
  assert.deepEqual((await user.save()).keys, [{ key: "Enter", validate: false, to: "nowhere" }, {
    key: "F24",
    label: "Back",
    cancel: true,
  }]);

  await user.property("att-610").check();
  await user.click([5, 15]);
  await mark(/^numeric: native on Tandem 6530.*; host-enforced on AT&T 610/);
  await mark(/^color: .*approximated on AT&T 610/);
}

async function trySamples(user: User): Promise<void> {
  await user.property("item").fill("AB-12");
  await user.seesOnTerminal("AB-12");
  await user.button("Fill").click();
  await user.seesOnTerminal("1234");
  await user.seesState("Saved");
  await user.click([3, 13]);
  await user.type("part");
  await user.page.reload();
  await user.seesOnTerminal("AB-12");
}

async function fixProblem(user: User): Promise<void> {
  await user.problems.getByText("None on Tandem 6530").waitFor();
  await user.drag([3, 13], [3, 10]);
  await user.click([20, 50]);
  await user.problems.getByRole("button", { name: /needs a free cell/ }).click();
  assert.equal(await user.property("Name").inputValue(), "item");
  assert.equal((await user.saveItems())[1], "field item 3,9 x6");
  await user.click([20, 50]);
  await user.problems.getByRole("button", { name: /^Fix/ }).click();
  await user.sees("Row 3, Col 10");
  await user.problems.getByText("None on Tandem 6530").waitFor();
  assert.equal((await user.saveItems())[1], "field item 3,10 x6");
}
