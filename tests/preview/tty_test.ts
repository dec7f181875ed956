import xterm from "@xterm/headless";
import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Answer } from "../../engine/session/terminal.ts";
import { ASCII } from "../../engine/text/bytes.ts";
import { serve } from "../../library/serve/serve.ts";
import { testWith } from "../support/programs.ts";
import { signOn } from "./form.ts";

const MAIN = fileURLToPath(new URL("../../main.ts", import.meta.url));
const PATIENCE_MS = 30_000;

/** Runs the command as a user's shell would, and then says whether the tty is as it was. */
const SHELL_SCRIPT = `stty rows 24 cols 80; before=$(stty -g)
"$DENO" run -A "$MAIN" connect "$URL" --model tandem-6530 --tty < /dev/tty &
echo $! > pid; wait
[ "$before" = "$(stty -g)" ] && echo tty restored`;

interface User {
  type(text: string): Promise<void>;
  sees(text: RegExp): Promise<void>;
  readonly answers: Answer[];
  readonly folder: string;
}

function ttyTest(name: string, use: (user: User) => Promise<void>): void {
  testWith(["socat"], name, async () => {
    const answers: Answer[] = [];
    const server = await serve({ telnet: 0, supervise: false, log() {} }, async (terminal) => {
      answers.push(await terminal.ask(signOn));
    });
    const folder = await Deno.makeTempDir();
    await Deno.writeTextFile(join(folder, "user.sh"), SHELL_SCRIPT);
    const shell = new Deno.Command("socat", {
      args: ["-", "EXEC:sh user.sh,pty,setsid,ctty,stderr"],
      cwd: folder,
      env: { DENO: Deno.execPath(), MAIN, URL: `telnet://127.0.0.1:${server.ports.telnet}` },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    const window = new xterm.Terminal({ allowProposedApi: true });
    const drawn = shell.stdout.pipeTo(
      new WritableStream({ write: (bytes) => window.write(bytes) }),
    );
    const keys = shell.stdin.getWriter();
    const sees = (text: RegExp): Promise<void> => waitFor(window, text);
    try {
      await sees(/Account.*Password.*Note/s);
      await use({
        type: (text) => keys.write(new TextEncoder().encode(text)),
        sees,
        answers,
        folder,
      });
      await sees(/tty restored/);
      assert.equal(window.buffer.active.type, "normal");
      assert.ok(window.modes.wraparoundMode);
    } finally {
      await keys.close().catch(() => {});
      await Promise.all([shell.status, drawn]);
      await Promise.all([server.close(), Deno.remove(folder, { recursive: true })]);
      window.dispose();
    }
  });
}

async function waitFor(window: xterm.Terminal, text: RegExp): Promise<void> {
  const screen = (): string =>
    Array.from(
      { length: window.rows },
      (_, row) => window.buffer.active.getLine(row)?.translateToString(),
    )
      .join("\n");
  for (const end = Date.now() + PATIENCE_MS; !text.test(screen()) && Date.now() < end;) {
    await sleep(20);
  }
  assert.match(screen(), text);
}

ttyTest("connect --tty edits in the emulator, and ends when the host hangs up", async (user) => {
  await user.type("4x");
  await user.sees(/INVALID DATA/);
  await user.type("2\t\thello");
  await user.sees(/Account +42.*hello/s);
  await user.type(`${ASCII.ESC}[15~`);
  await user.sees(/The line ended/);
  assert.equal(user.answers[0].key, "F5");
  assert.deepEqual(user.answers[0].values, { account: "42", password: "", note: "hello" });
});

ttyTest("Ctrl+] presses a key by its name, and quits", async (user) => {
  await user.type(`${ASCII.GS}BakTab\r`);
  await user.sees(/did you mean BackTab/);
  await user.type(`${ASCII.GS}tab\r${ASCII.GS}tab\rhello`);
  await user.sees(/Note +hello/);
  await user.type(`${ASCII.GS}q\r`);
  await user.sees(/Hung up/);
});

ttyTest("connect --tty restores the tty when it is told to stop", async (user) => {
  Deno.kill(Number(await Deno.readTextFile(join(user.folder, "pid"))), "SIGTERM");
  await user.sees(/Stopped/);
});
