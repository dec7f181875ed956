import assert from "node:assert/strict";
import { assertAccessible, type Step } from "../../support/browser.ts";
import { programPath } from "../../support/programs.ts";
import { ORDER } from "../folder.ts";
import { type User, withDesigner } from "../user.ts";

const HEAD = { kind: "include", form: "head", row: 1, col: 1 };

const APPLICATION = {
  menu: { name: "menu", keys: [{ key: "F1", label: "Order", to: "order" }], items: [HEAD] },
  head: { name: "head", items: [{ kind: "text", row: 1, col: 3, text: "ACME" }] },
  order: { ...ORDER, items: [...ORDER.items, HEAD] },
  "stock/count": { name: "count", items: [...ORDER.items, ORDER.items[0]] },
  "stock/broken": "{",
};

export async function folderSteps(step: Step): Promise<void> {
  await step(
    "the whole folder is seen, searched, mapped and changed, by keyboard",
    withDesigner(APPLICATION, async (user) => {
      for (const part of [overview, replace, flow]) await part(user);
      if (programPath("git")) await sinceCommit(user);
    }),
  );
}

async function overview(user: User): Promise<void> {
  const { page, folder } = user;
  const tile = (name: string) => page.locator(`.tiles a[title="${name}"]`);
  await user.type("Draft");
  await user.press("Escape", "Alt+4");
  await tile("stock/broken").getByText("Cannot be read").waitFor();
  await tile("stock/count").getByText("1 error").waitFor();
  await tile("menu").getByText("Draft").waitFor();
  await assertAccessible(page);
  await user.press("Control+Shift+s");
  await user.sees("Saved 1 form.");
  await user.press("Tab", "Space");
  await page.getByText("2 forms", { exact: true }).waitFor();
  await user.press("Space", "Shift+Tab");
  await user.type("ord");
  await page.getByText("1 form", { exact: true }).waitFor();
  await page.getByRole("searchbox", { name: "Filter" }).fill("");

  await tile("head").focus();
  await user.press("Space", "ArrowRight", "ArrowRight", "Space");
  await user.button("Export").click();
  await page.getByRole("dialog", { name: "Export 2 forms" }).getByRole("button", { name: /^order/ })
    .first().waitFor();
  await user.press("Escape");
  await user.button("Move").click();
  await user.type("sales\n");
  await tile("sales/order").waitFor();
  assert.match(folder.text("menu"), /"to": "sales\/order".*"form": "sales\/head"/s);
  await user.button("Undo").first().click();
  await tile("order").focus();
  await user.press("Escape", "Delete");
  await user.sees("Deleted “order”, still needed by “menu”.");
  await user.press("Control+z");
  await tile("order").focus();
  await user.press("Control+a");
  await user.button("Export").click();
  await user.sees("Left out for errors: “stock/broken”, “stock/count”.");
  await user.button("order_form.c").waitFor();
  await user.press("Escape");
  await tile("order").press("Delete");
  await user.sees("Deleted 5 forms.");
  assert.deepEqual(folder.entries().filter((name) => name.endsWith(".json")), []);
  await user.press("Control+z");
  await tile("stock/broken").waitFor();
}

async function replace(user: User): Promise<void> {
  const { page, folder } = user;
  const before = folder.text("order");
  await user.press("Control+Shift+f");
  await page.getByRole("searchbox", { name: "Find" }).waitFor();
  await user.type("qty");
  await user.sees("4 matches in 2 forms; 1 cannot be read");
  await user.button("Fields").press("Enter");
  await page.getByLabel("Replace with").fill("item");
  await user.sees(/Then field "item" .* is a duplicate/);
  await page.getByLabel("Replace with").fill("amount");
  await assertAccessible(page);
  await user.button("Compare order").press("Enter");
  await user.sees('name "qty" → "amount"');
  await assertAccessible(page);
  await user.press("Escape");
  await user.button("Replace in 2 forms").press("Enter");
  await user.sees("0 matches");
  assert.equal(folder.text("order"), before.replace('"qty"', '"amount"'));
  await user.button("Undo").last().press("Enter");
  await user.sees("2 matches");
  assert.equal(folder.text("order"), before);

  folder.write("stock/count", ORDER);
  await user.button("Redo").last().press("Enter");
  await user.sees("“stock/count” has changed since, so nothing was changed.");
  assert.equal(folder.text("order"), before);
  await page.locator(".found li button").first().press("Enter");
  await user.seesForm("order");
  assert.equal(await user.property("Name").inputValue(), "qty");
}

async function flow(user: User): Promise<void> {
  const { page, folder } = user;
  await user.press("Alt+6");
  await user.sees("1 link; 1 form not reached");
  await user.button("order").dragTo(user.button("stock/count not reached"));
  await page.getByRole("dialog").getByLabel("Key").press("Enter");
  await user.sees("2 links; 0 forms not reached");
  await user.button("stock/count").press("l");
  await page.getByRole("dialog").getByLabel("Leads to").selectOption("menu");
  await user.button("Link").press("Enter");
  await user.sees("3 links");
  await assertAccessible(page);
  assert.equal(folder.form("stock/count").keys![0].to, "../menu");
  await user.button("order").click();
  await user.seesForm("order");
}

async function sinceCommit(user: User): Promise<void> {
  user.folder.commit();
  await user.press("Alt+c", "Escape", "Alt+r");
  await user.save();
  await user.press("Alt+g");
  await user.sees('field "qty" at 6,14: row 5 → 6');
}
