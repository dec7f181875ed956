/** A temporary folder of forms with the designer's server on it. */
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { FormFolder } from "../../cli/form_folder.ts";
import type { Form } from "../../engine/form/schema.ts";
import { writeForm } from "../../engine/form/write.ts";
import { designerApp } from "../../routes/designer/app.ts";

/** By name: a form, or a file's very content. */
export type Files = Readonly<Record<string, Form | string | Uint8Array>>;

export const ORDER: Form = {
  name: "order",
  items: [
    { kind: "text", row: 3, col: 5, text: "Item" },
    { kind: "field", name: "item", row: 3, col: 12, length: 6, video: ["underline"] },
    { kind: "text", row: 5, col: 5, text: "Qty" },
    { kind: "field", name: "qty", row: 5, col: 14, length: 4, type: "numeric" },
  ],
};

export class ServedFolder implements AsyncDisposable {
  readonly path: string = Deno.makeTempDirSync();
  #server: Deno.HttpServer<Deno.NetAddr> | undefined;
  #port = 0;

  constructor(files: Files = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    this.start();
  }

  get url(): string {
    return `http://127.0.0.1:${this.#port}`;
  }

  start(): void {
    const { fetch } = designerApp(new FormFolder(this.path));
    this.#server = Deno.serve({ hostname: "127.0.0.1", port: this.#port, onListen() {} }, fetch);
    this.#port = this.#server.addr.port;
  }

  async stop(): Promise<void> {
    await this.#server?.shutdown();
    this.#server = undefined;
  }

  pathOf(name: string): string {
    return join(this.path, `${name}.form.json`);
  }

  write(name: string, content: Files[string]): void {
    Deno.mkdirSync(dirname(this.pathOf(name)), { recursive: true });
    if (content instanceof Uint8Array) return Deno.writeFileSync(this.pathOf(name), content);
    const text = typeof content === "string" ? content : writeForm(content);
    Deno.writeTextFileSync(this.pathOf(name), text);
  }

  /** Makes the folder a git repository, with its files as the one commit. */
  commit(): void {
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Start"]]) {
      assert.ok(new Deno.Command("git", { args, cwd: this.path }).outputSync().success);
    }
  }

  text(name: string): string {
    return Deno.readTextFileSync(this.pathOf(name));
  }

  form(name: string): Form {
    return JSON.parse(this.text(name));
  }

  entries(): string[] {
    return [...Deno.readDirSync(this.path)].map(({ name }) => name).sort();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
    Deno.removeSync(this.path, { recursive: true });
  }
}
