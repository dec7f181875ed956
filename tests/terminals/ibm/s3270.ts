/** Real s3270, run by its scripting commands. */
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { until } from "../../lines/support.ts";

export class S3270 {
  #child;
  #input;
  #lines;

  constructor(...args) {
    this.#child = new Deno.Command("s3270", {
      args: ["-utf8", "-codepage", "cp037", "-clear", "aidWait", ...args],
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    this.#input = this.#child.stdin.getWriter();
    this.#lines = createInterface(Readable.fromWeb(this.#child.stdout))[Symbol.asyncIterator]();
  }

  /** Gives the command's lines of data, and the status line's keyboard and cursor. */
  async attempt(command) {
    await this.#input.write(new TextEncoder().encode(`${command}\n`));
    const lines = [];
    for (;;) {
      const { value, done } = await this.#lines.next();
      if (done) throw new Error(`s3270 ended at ${command}`);
      if (value !== "ok" && value !== "error") {
        lines.push(value);
        continue;
      }
      const status = lines.pop().split(" ");
      return {
        ok: value === "ok",
        data: lines.map((line) => line.slice("data: ".length)),
        locked: status[0] !== "U",
        cursor: { row: Number(status[8]) + 1, col: Number(status[9]) + 1 },
      };
    }
  }

  async run(command) {
    const result = await this.attempt(command);
    if (!result.ok) throw new Error(`s3270 refused ${command}: ${result.data.join(" ")}`);
    return result;
  }

  async screen() {
    return (await this.run("Ascii()")).data;
  }

  /** Waits until the text shows and the keyboard is free. */
  waitFor(text) {
    return until(`${text} on s3270`, async () => {
      const { data, locked } = await this.run("Ascii()");
      return !locked && data.join("\n").includes(text);
    });
  }

  type(text) {
    const keys = [...text].map((one) =>
      `Key(U+${one.charCodeAt(0).toString(16).padStart(4, "0")})`
    );
    return this.attempt(keys.join(" "));
  }

  /** Takes the names that our emulator has for its keys. */
  press(key) {
    const [, kind, number] = /^(F|PA)(\d+)$/.exec(key) ?? [];
    if (kind) return this.attempt(`${kind === "F" ? "PF" : "PA"}(${number})`);
    return this.attempt(ACTIONS[key] ?? `${key}()`);
  }

  async [Symbol.asyncDispose]() {
    this.#child.kill();
    await this.#child.status;
    await this.#input.close().catch(() => {});
    while (!(await this.#lines.next()).done);
  }
}

const ACTIONS = {
  Backspace: "Erase()",
  BlankFill: "Toggle(blankFill)",
  End: "FieldEnd()",
  Insert: "ToggleInsert()",
};
