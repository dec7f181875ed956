import assert from "node:assert/strict";
import type { Step } from "../../support/browser.ts";
import { ORDER } from "../folder.ts";
import { type User, withDesigner } from "../user.ts";

export async function structureSteps(step: Step): Promise<void> {
  const files = {
    order: ORDER,
    other: { name: "other", items: [{ kind: "text", row: 4, col: 5, text: "Mine" }] },
  };
  await step(
    "includes, tables, rows and columns are edited in place",
    withDesigner(files, async (user) => {
      await include(user);
      await tabulate(user);
    }),
  );
}

async function include(user: User): Promise<void> {
  await user.drag([3, 2], [3, 20]);
  await user.button("Make an include").click();
  await user.type("head\n");
  await user.sees("Made “head”.");
  await user.drag([3, 6], [2, 6]);
  await user.seesOnTerminal("Item");
  assert.deepEqual((await user.saveItems()).slice(2), ["include head 2,4"]);

  await user.link("other").click();
  await user.seesForm("other");
  await user.press("Alt+i");
  await user.button("Include").click();
  assert.deepEqual((await user.saveItems()).slice(1), ["include head 2,4"]);
  await user.doubleClick([2, 6]);
  await user.seesForm("head");
  await user.sees("Included in 2 forms, none with errors.");
  await user.press("PageUp", "ArrowDown", "ArrowDown", "Control+ArrowLeft");
  await user.problems.getByRole("button", { name: /other: .*overlaps/ }).click();
  await user.seesForm("other");
  await user.problems.getByText(/overlaps/).waitFor();
}

async function tabulate(user: User): Promise<void> {
  await user.press("Alt+q");
  await user.drag([8, 5], [12, 26]);
  await user.press("Enter");
  await user.type("Part");
  await user.press("Tab");
  await user.type("Unit price\n");
  await user.press("Shift+ArrowLeft");
  await user.drag(user.page.locator('[data-column="0"]'), [10, 13]);
  await user.button("Move the table’s column right").click();
  await user.property("At most").fill("99");
  await user.property("Sample").fill("AB-1\nCD-2");
  await user.seesOnTerminal(/Unit price\s+Part.*AB-1.*CD-2/);

  await user.click([15, 3]);
  await user.type("Code  Qty\n____  ___");
  await user.drag([16, 1], [16, 20]);
  await user.press("Shift+ArrowDown", "Alt+Shift+q", "Escape");
  await user.click([10, 50]);
  await user.press("Alt+r", "Home", "Alt+Shift+l");
  assert.deepEqual((await user.saveItems()).slice(2), [
    "table lines 9,4 *5: unit_price x9, part x8",
    "table lines_2 17,2 *2: code x4, qty x3",
  ]);
}
