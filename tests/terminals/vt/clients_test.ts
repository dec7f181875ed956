/** Real VT100 emulators against `serve`, each on a pseudo-terminal that stands for a serial port. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, served, spawned, until } from "../../lines/support.ts";
import { testWith } from "../../support/programs.ts";

const FORM = {
  name: "count",
  keys: [{ key: "F1", label: "Save" }, { key: "F7", label: "List" }],
  items: [
    { kind: "box", row: 2, col: 2, rows: 4, cols: 24 },
    { kind: "text", row: 3, col: 4, text: "Bin", video: ["bold"] },
    { kind: "field", name: "bin", row: 3, col: 12, length: 6, video: ["underline"] },
    { kind: "text", row: 4, col: 4, text: "Count" },
    { kind: "field", name: "count", row: 4, col: 12, length: 6, video: ["reverse"] },
  ],
};

function serveOn(device, answers) {
  return served({ serial: device, model: "vt100" }, async (terminal) => {
    for (;;) answers.push(await terminal.ask(FORM, { values: { bin: "A-17" } }));
  });
}

testWith(
  ["minicom", "socat", "stty", "tmux"],
  "minicom shows a form and sends its keys",
  async () => {
    using folder = scratchFolder();
    const [host, terminal, socket] = ["host", "terminal", "tmux"].map((name) =>
      join(folder.path, name)
    );
    const tmux = async (...args) => {
      const client = spawned([
        "env",
        "LANG=C.UTF-8",
        "tmux",
        "-u",
        "-f",
        "/dev/null",
        "-S",
        socket,
        ...args,
      ]);
      await client.exited;
      return client.output.stdout;
    };
    const screen = () => tmux("capture-pane", "-p");
    await using _cable = spawned([
      "socat",
      ...[host, terminal].map((end) => `PTY,raw,echo=0,link=${end}`),
    ]);
    await until("the cable", () => existsSync(host) && existsSync(terminal));
    await tmux(
      "new-session",
      "-d",
      "-x",
      "80",
      "-y",
      "25",
      `HOME=${folder.path} minicom -o -D ${terminal}`,
    );
    try {
      await until("minicom", async () => (await screen()).includes("Welcome"));
      const answers = [];
      await using _server = await serveOn(host, answers);
      await until("the form", async () => (await screen()).includes("PF1=Save  Esc 7=List"));
      assert.match(await screen(), /^ [│x] Bin {5}A-17 {9}[│x]$/m);
      await tmux("send-keys", "Tab", "129", "BSpace", "F1", "Down", "3", "F7", "Escape", "7");
      await until("the answers", () => answers.length === 3);
      assert.deepEqual(answers.map(({ key, values }) => `${key}:${values.count}`), [
        "F1:12",
        "F7:3",
        "F7:",
      ]);
    } finally {
      await tmux("kill-server");
    }
  },
);

testWith(["socat", "stty", "xterm", "Xvfb"], "xterm as a VT100 shows a form", async () => {
  using folder = scratchFolder();
  const [host, dump, tty] = ["host", "dump", "tty"].map((name) => join(folder.path, name));
  await using x = spawned(["Xvfb", "-displayfd", "1", "-screen", "0", "640x400x8"]);
  const display = `:${await until("the display", () => x.output.stdout.trim())}`;
  try {
    const settings = [
      `printerCommand: cat >${dump}`,
      "printAttributes: 0",
      "printerAutoClose: true",
    ];
    await using _xterm = spawned([
      ...["env", "LANG=C.UTF-8", "xterm", "-display", display, "-ti", "vt100"],
      ...settings.flatMap((setting) => ["-xrm", `XTerm*${setting}`]),
      ...["-e", `ln -s $(tty) ${tty}; exec socat STDIO,raw,echo=0 PTY,raw,echo=0,link=${host}`],
    ]);
    await until("the cable", () => existsSync(host));
    await using _server = await serveOn(host, []);
    // Media Copy has xterm print its screen, which is how the test reads it.
    const printed = await until("the form", async () => {
      const text = existsSync(dump) ? await Deno.readTextFile(dump) : "";
      await Deno.writeTextFile(tty, "\x1b[i");
      return text.includes("Esc 7=List") && text;
    });
    assert.deepEqual(printed.split("\n").slice(1, 5).map((row) => row.trimEnd()), [
      " ┌──────────────────────┐",
      " │ Bin     A-17         │",
      " │ Count                │",
      " └──────────────────────┘",
    ]);
  } finally {
    // Only an orderly end removes the display's lock.
    x.child.kill();
    await x.exited;
  }
});
