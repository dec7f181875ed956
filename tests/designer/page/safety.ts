import assert from "node:assert/strict";
import type { Form } from "../../../engine/form/schema.ts";
import type { Step } from "../../support/browser.ts";
import { ORDER } from "../folder.ts";
import { User, withDesigner } from "../user.ts";

const BROKEN = '{\n  "name": "order",\n  "items": [<b>]\n}\n';

function saying(text: string): Form {
  return { ...ORDER, items: [...ORDER.items, { kind: "text", row: 10, col: 5, text }] };
}

export async function safetySteps(step: Step): Promise<void> {
  const files = { order: ORDER };
  const failing = { requestsMayFail: true };
  await step(
    "unsaved work outlives a reload, a closed tab and a stopped server",
    withDesigner(files, survive),
    failing,
  );
  await step("two tabs on one form share their unsaved work", withDesigner(files, shareTabs));
  await step("changes on disk show up", withDesigner(files, followDisk));
  await step(
    "a conflict asks, and overwrites only when told to",
    withDesigner(files, conflict),
    failing,
  );
  await step(
    "a file that does not parse is shown and left alone",
    withDesigner({ order: BROKEN }, broken),
  );
}

async function newTab({ page, folder }: User): Promise<User> {
  const user = new User(await page.context().newPage(), folder);
  await user.open();
  return user;
}

async function survive(first: User): Promise<void> {
  await first.type("Mine");
  await first.page.reload();
  await first.seesOnTerminal("Mine");
  await first.page.close();

  const user = await newTab(first);
  await user.seesOnTerminal("Mine");
  await user.folder.stop();
  await user.click([12, 5]);
  await user.type("Offline");
  await user.press("Control+s");
  await user.sees("Your changes are kept in this browser.");
  await user.seesState("Server offline");
  const choice = user.page.getByLabel("Model", { exact: true });
  await choice.selectOption("prime-pt250");
  await user.sees("The Prime PT250 did not load.");
  assert.equal(await choice.inputValue(), "tandem-6530");
  user.folder.start();
  await user.seesState("Unsaved");
  assert.deepEqual((await user.saveItems()).slice(4), ["text Mine 2,3", "text Offline 12,5"]);
}

async function shareTabs(first: User): Promise<void> {
  const second = await newTab(first);
  await first.type("One\n");
  await second.seesOnTerminal("One");
  await second.click([12, 5]);
  await second.type("Two");
  await first.seesOnTerminal("Two");
  assert.deepEqual((await first.saveItems()).slice(4), ["text One 2,3", "text Two 12,5"]);
  await second.seesState("Saved");
  await second.seesOnTerminal("Two");

  // Long enough for the other tab to look at the disk while it is behind.
  const line = "The quick brown fox jumps over the lazy dog";
  await first.click([15, 5]);
  await first.page.keyboard.type(line.slice(0, 9), { delay: 40 });
  await first.press("Control+s");
  await first.page.keyboard.type(line.slice(9), { delay: 40 });
  await second.seesOnTerminal(line);
  assert.deepEqual((await second.saveItems()).slice(6), [`text ${line} 15,5`]);
}

async function followDisk(user: User): Promise<void> {
  await user.click([3, 5]);
  await user.press("Enter");
  user.folder.write("order", saying("Theirs"));
  user.folder.write("added", ORDER);
  await user.seesOnTerminal("Theirs");
  await user.link("added").waitFor();
  await user.seesState("Saved");
  // The line that was open for typing must not bring the old form back.
  await user.type("s");
  Deno.removeSync(user.folder.pathOf("order"));
  await user.button("Save it again").click();
  await user.seesState("Saved");
  assert.match(user.folder.text("order"), /Theirs/);
}

async function conflict(user: User): Promise<void> {
  const { folder } = user;
  const clash = async (mine: string, theirs: string) => {
    await user.click([15, 40]);
    await user.type(mine);
    folder.write("order", saying(theirs));
    await user.press("Control+s");
    await user.seesState("Conflict");
    assert.match(folder.text("order"), new RegExp(theirs));
  };

  await clash("Mine", "First");
  await user.page.reload();
  await user.button("Compare").press("Enter");
  await user.sees(/^text "First" at 10,5/);
  await user.page.getByRole("dialog").getByRole("button", { name: "Use the file" }).click();
  await user.seesOnTerminal("First");
  await user.press("Control+z");
  await user.seesOnTerminal("Mine");

  await clash("", "Second");
  await user.button("Overwrite the file").click();
  await user.seesState("Saved");
  assert.match(folder.text("order"), /Mine/);

  await clash("Again", "Third");
  await user.button("Keep both").click();
  await user.seesForm("order-mine");
  assert.match(folder.text("order"), /Third/);
  assert.match(folder.text("order-mine"), /Again/);
}

async function broken(user: User): Promise<void> {
  await user.sees(/order\.form\.json:3: /);
  assert.match((await user.page.locator(".at-fault").textContent())!, /\[<b>\]/);
  await user.press("Control+s");
  assert.equal(user.folder.text("order"), BROKEN);

  user.folder.write("order", ORDER);
  await user.seesOnTerminal("Qty");
  await user.type("Mine");
  user.folder.write("order", BROKEN);
  await user.button("Save mine as a copy").click();
  await user.seesForm("order-mine");
  assert.equal(user.folder.text("order"), BROKEN);
}
