import assert from "node:assert/strict";
import { exportForms, TARGETS } from "../../../engine/export/export.ts";
import { assertAccessible, type Step } from "../../support/browser.ts";
import { ORDER } from "../folder.ts";
import { type User, withDesigner } from "../user.ts";

export async function filesSteps(step: Step): Promise<void> {
  const files = { order: ORDER };
  await step(
    "forms are made from templates, renamed, duplicated and deleted",
    withDesigner(files, manage),
  );
  await step(
    "the address names the form and the model",
    withDesigner({ ...files, a: ORDER }, navigate),
  );
  await step("each export shows, to copy or download", withDesigner(files, takeExport), {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await step(
    "dropped files become forms, and update one only when told to",
    withDesigner(files, drop),
  );
}

async function manage(user: User): Promise<void> {
  const { page, folder } = user;
  const choose = async (name: string, action: string) => {
    await user.link(name).click({ button: "right" });
    await page.getByRole("menuitem", { name: action }).click();
  };
  await user.button("New form").click();
  await user.type("Order");
  await user.sees("There is already a form of that name.");
  await page.getByLabel("Sign-on").check();
  await page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill("door");
  await user.button("Create").click();
  await user.seesOnTerminal("Password");

  await user.type("Unsaved work");
  await choose("door", "Rename");
  await user.type("gate\n");
  await user.seesForm("gate");
  await user.press("Control+z");
  await user.seesForm("door");
  await user.press("Control+y");
  await user.seesForm("gate");
  await user.property("Name").fill("portal");
  await user.sees("The file is gate.form.json");
  await user.button("Use the file’s name").click();
  await choose("gate", "Duplicate");
  await user.seesForm("gate-copy");
  assert.match(folder.text("gate-copy"), /"name": "gate-copy".*Unsaved work/s);

  await choose("gate", "Delete");
  await user.sees("Deleted “gate”.");
  assert.deepEqual(folder.entries(), [".blockform", "gate-copy.form.json", "order.form.json"]);
  await user.press("Control+z");
  await user.seesForm("gate");
  await user.save();
  assert.equal(folder.text("gate"), folder.text("gate-copy").replace("gate-copy", "gate"));
}

async function navigate(user: User): Promise<void> {
  const { page } = user;
  await user.link("order").click();
  await page.getByLabel("Model", { exact: true }).selectOption("prime-pt250");
  await page.waitForURL(/\?form=order&model=prime-pt250$/);
  await page.goBack();
  await user.seesForm("a");
  await page.goForward();
  await user.seesForm("order");
  await user.open("?form=a&model=att-610");
  await page.getByRole("group", { name: "AT&T 610 screen" }).waitFor();
  await user.open("?form=nothing");
  await user.sees("There is no form “nothing”.");
}

async function takeExport(user: User): Promise<void> {
  const { page } = user;
  await user.button("Export").click();
  for (const { id, title } of TARGETS) {
    const [file] =
      exportForms([ORDER], { to: id, model: id === "bms" ? "ibm-3279" : "tandem-6530" }).files;
    await user.button(title).click();
    const source = page.getByRole("region", { name: file.name, exact: true });
    assert.equal(await source.textContent(), file.text);
    for (const kind of ["comment", "keyword"]) {
      assert.ok(await source.locator(`.${kind}`).count(), `${id} ${kind}`);
    }
  }
  const text = await page.locator(".source").textContent();
  await user.button("Copy").click();
  await user.sees(/^Copied/);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    user.button("Download").click(),
  ]);
  assert.equal(Deno.readTextFileSync(await download.path()), text);
}

function dropFiles({ page }: User, files: Record<string, string>): Promise<void> {
  return page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) {
      dataTransfer.items.add(new File([text], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, files);
}

async function drop(user: User): Promise<void> {
  const { page, folder } = user;
  const original = folder.text("order");
  await dropFiles(user, { "order.txt": "\n  Surname ________\r\n", "empty.bms": "" });
  await user.sees('field "surname" at 2,11');
  await user.sees("the file is empty");
  await user.press("Enter");
  await page.getByRole("dialog", { name: "Imported 1 form" })
    .locator("details", { hasText: "The file as a whole" }).getByText(
      /empty\.bms:1: the file is empty/,
    ).waitFor();
  await user.button("Done").click();
  await user.seesOnTerminal("Surname");
  assert.match(folder.text("order_2"), /"name": "surname"/);
  assert.equal(folder.text("order"), original);

  const rows = [1, 2, 3].map((n) => ({
    kind: "field",
    name: `part${n}`,
    row: 4 + n,
    col: 5,
    length: 6,
  }));
  const again = [{ kind: "text", row: 4, col: 5, text: "Part" }, ...rows];
  const items = [...again, ...rows.map((one, n) => ({ ...one, name: `qty${n + 1}`, col: 13 }))];
  await dropFiles(user, { "order.form.json": JSON.stringify({ name: "order", items }) });
  await page.getByLabel("Fold them").press("Space");
  await user.sees(/^table ".*" at 5,5/);
  await user.button("Update it").press("Enter");
  await assertAccessible(page);
  await user.button("Import").press("Enter");
  await user.sees("Updated “order”.");
  assert.match(folder.text("order"), /"kind": "table"/);
  await dropFiles(user, { "order.form.json": JSON.stringify({ name: "order", items }) });
  await user.button("order unchanged").waitFor();
  await user.press("Escape", "Control+z");
  await user.sees("Undone");
  assert.equal(folder.text("order"), original);
}
