import assert from "node:assert/strict";
import { join } from "node:path";
import { screenOf } from "../../engine/screen/snapshot.ts";
import {
  BLOCKFORM,
  greet,
  GREETER,
  type Operator,
  pathOf,
  press,
  running,
  scratchFolder,
  sideBySide,
  spawned,
} from "./support.ts";

/** Runs a command on a pty, and then says its exit status and whether the tty is as before. */
const SHELL = `
trap : INT
before=$(stty -g)
${BLOCKFORM.map((word) => `'${word}'`).join(" ")} serve '${GREETER}' --stdio
status=$?
[ $status = 137 ] && for try in $(seq 200); do [ "$(stty -g)" = "$before" ] && break; sleep 0.05; done
[ "$(stty -g)" = "$before" ] && echo "restored, status $status"
read line
`;

function enter(name: string): (operator: Operator) => void {
  return (operator) => {
    operator.emulator.type(name);
    press(operator, "F1");
  };
}

async function isRestored(end: (operator: Operator) => void, status: number): Promise<void> {
  using folder = scratchFolder();
  const script = join(folder.path, "shell");
  Deno.writeTextFileSync(script, SHELL);
  await using operator = await running(["socat", "-", `EXEC:sh ${script},pty,setsid,ctty,stderr`]);
  await greet(operator, "Ada");
  end(operator);
  await operator.waitFor(`restored, status ${status}`);
  assert.doesNotMatch(screenOf(operator.emulator.snapshot()).join(""), /"event":"(open|close)"/);
}

const restored = sideBySide("the tty is restored", ["socat", "stty"]);
restored("when the application ends", () => isRestored((operator) => press(operator, "F4"), 0));
restored("when the application throws", () => isRestored(enter("throw"), 1));
restored("when the application exits", () => isRestored(enter("exit"), 3));
restored("when SIGTERM comes", () => isRestored(enter("term"), 0));
restored("when the process is killed", () => isRestored(enter("kill"), 137));

Deno.test("a form on a pipe frames for its model, and answers on standard error", async () => {
  const model = "tandem-6530";
  const form = pathOf("fixtures/greeter.form.json");
  await using operator = await running(
    [...BLOCKFORM, "serve", form, "--stdio", "--model", model],
    model,
  );
  await operator.waitFor("Name");
  operator.emulator.type("Ada");
  press(operator, "F1", model);
  await operator.waitFor("Name");
  operator.close();
  const { stderr } = await operator.waitForExit();
  const lines = stderr!.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(lines.filter((line) => line.key), [
    { key: "F1", values: { name: "Ada", password: "", greeting: "" } },
  ]);
});

Deno.test("the end of standard input ends the process", async () => {
  await using server = spawned([...BLOCKFORM, "serve", GREETER, "--stdio", "--model", "xterm"]);
  assert.equal(await server.exited, 0);
  assert.match(server.output.stdout, /Password/);
});
