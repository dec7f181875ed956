/** Builds exported code with its own Makefile, and puts an emulator on a line to the program. */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exportForms } from "../../engine/export/export.ts";
import type { Exported } from "../../engine/export/target.ts";
import type { Form } from "../../engine/form/schema.ts";
import type { Emulator } from "../../engine/screen/emulator.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { type ByteString, fromBytes, toBytes } from "../../engine/text/bytes.ts";
import { ROOT } from "../support/command.ts";

export const LANGUAGES = ["c", "cobol"] as const;
export type Language = typeof LANGUAGES[number];

export const TOOLS: Record<Language, string[]> = {
  c: ["make", "cc"],
  cobol: ["make", "cc", "cobc"],
};

const SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all";
export const C89 = "-std=c89 -pedantic-errors -Wall -Wextra -Werror";
/** A test sends each burst in one write, so the program need hardly wait for its end. */
const BURST_GAP_MS = 2;

/** `-debug` makes GnuCOBOL check every subscript and reference. */
const COBC_FLAGS = "-Wall -Werror -debug -O0 -A -g0";
/** Each step links a program again, which gold does in a third of the time. */
const LINKER = existsSync("/usr/bin/ld.gold") ? "-fuse-ld=gold" : "";

const MAKE_VARIABLES: Record<Language, (more: string) => string[]> = {
  c: (
    more,
  ) => [
    `WARNINGS=${C89}`,
    `CFLAGS=${SANITIZERS} -DBF_BURST_GAP=${BURST_GAP_MS} ${more}`,
    `LDFLAGS=${LINKER}`,
  ],
  cobol: (more) => [
    `WARNINGS=${C89}`,
    `CFLAGS=-DBF_BURST_GAP=${BURST_GAP_MS} ${more}`,
    `COBCFLAGS=${COBC_FLAGS} ${LINKER && `-Q ${LINKER}`}`,
  ],
};

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The file-system errors that the Guardian Programmer's Guide says to retry. */
export const RETRIED_ERRORS = [110, 111, 112, ...from(30, 39), ...from(201, 229)];

/** Only a test that is failing waits this long. `EXPORT_PATIENCE` shortens a hunt for a fault. */
const GIVE_UP_MS = Number(Deno.env.get("EXPORT_PATIENCE") ?? 20_000);

export function fixture(name: string): string {
  return fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
}

export class Folder implements Disposable {
  readonly path: string = Deno.makeTempDirSync({ prefix: "blockform-export-" });

  write(files: Exported["files"]): void {
    for (const { name, text } of files) Deno.writeTextFileSync(join(this.path, name), text);
  }

  read(name: string): string {
    return Deno.readTextFileSync(join(this.path, name));
  }

  /** Fails the test unless the command succeeds. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { success, stdout, stderr } = await new Deno.Command(command, { args, cwd: this.path })
      .output();
    assert.ok(success, new TextDecoder().decode(stderr).slice(0, 4000));
    return new TextDecoder().decode(stdout);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}

/**
 * The COBOL runtime is the same for most exports, and slow to compile. So test files, which have no
 * memory in common, keep its objects here, each under a digest of all that it was made from.
 */
const OBJECT_CACHE = join(ROOT, "node_modules", ".cache", "cobol-objects");
let cobcVersion: Uint8Array | undefined;

function cachedObject(...sources: string[]): string {
  cobcVersion ??= new Deno.Command("cobc", { args: ["--version"] }).outputSync().stdout;
  const digest = createHash("sha256").update(cobcVersion).update(JSON.stringify(sources));
  return join(OBJECT_CACHE, digest.digest("hex"));
}

/** Several forms exported together. Only the main program is built again for each. */
export class Build extends Folder {
  /** Each object file that has yet to be compiled, and its place in the cache. */
  readonly #newObjects = new Map<string, string>();

  constructor(
    readonly language: Language,
    readonly model: Model,
    readonly forms: readonly Form[],
    private readonly cflags = "",
  ) {
    super();
    const { files } = exportForms(forms, { to: language, model, main: true });
    this.write(files);
    const copybooks = files.filter(({ name }) => /^bf-.*\.cpy$/.test(name));
    const recipe = files.at(-1)!.text.match(/^(DIALECT|STANDARD) =.*|^\t\$\(COBC\) -c.*/gm) ?? [];
    for (const { name, text } of files.filter(({ name }) => /^bf-.*\.cob$/.test(name))) {
      const copied = copybooks.filter((one) => text.includes(`COPY ${one.name.slice(0, -4)}`));
      const cached = cachedObject(COBC_FLAGS, ...recipe, text, ...copied.map((one) => one.text));
      const object = join(this.path, name.replace(/cob$/, "o"));
      if (existsSync(cached)) Deno.writeFileSync(object, Deno.readFileSync(cached));
      else this.#newObjects.set(object, cached);
    }
  }

  async make(...variables: string[]): Promise<void> {
    await this.run("make", "-s", ...MAKE_VARIABLES[this.language](this.cflags), ...variables);
    for (const [object, cached] of this.#newObjects) {
      if (!existsSync(object)) continue;
      // Another test file may be reading the same object.
      const spare = `${cached}.${crypto.randomUUID()}`;
      Deno.mkdirSync(OBJECT_CACHE, { recursive: true });
      Deno.copyFileSync(object, spare);
      Deno.renameSync(spare, cached);
    }
    this.#newObjects.clear();
  }

  /** Puts a program of the user's in the place of the exported one. */
  useMain(text: string): void {
    this.write([{ name: this.language === "c" ? "main.c" : "main.cob", text }]);
  }

  /** The forms' names must not collide, or their order would change the identifiers. */
  async makeAsking(form: Form): Promise<void> {
    const { files } = exportForms([form], { to: this.language, model: this.model, main: true });
    this.write(files.filter(({ name }) => name.startsWith("main.")));
    await this.make();
  }

  /** The environment of the programs that it starts. */
  env: Record<string, string> = {};

  start(): Host {
    return new Host(this.model, this.path, this.env);
  }
}

export interface Ending {
  readonly code: number;
  readonly stderr: string;
}

export class Host implements AsyncDisposable {
  readonly emulator: Emulator;
  /** What the program has written, and what it was sent. A test may clear them. */
  written: ByteString = "";
  sent: ByteString = "";
  /** Stands between the terminal and the program. */
  tamper: (bytes: ByteString) => ByteString = (bytes) => bytes;
  readonly #process: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #ending: Promise<Ending>;
  #ended?: Ending;
  #onChange = (): void => {};

  constructor(model: Model, folder: string, env: Record<string, string> = {}) {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    this.#process = new Deno.Command(join(folder, "main"), { cwd: folder, env, ...pipes }).spawn();
    this.#input = this.#process.stdin.getWriter();
    this.emulator = model.emulate({
      line: "serial",
      onSend: (bytes) => this.send(this.tamper(fromBytes(bytes))),
    });
    this.#ending = this.#follow();
  }

  send(bytes: ByteString): void {
    this.sent += bytes;
    // The program may have ended, which the test finds out by other means.
    if (bytes) this.#input.write(toBytes(bytes)).catch(() => {});
  }

  /** Waits until `check` stops throwing. */
  async until(check: () => void): Promise<void> {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.#onChange();
    }, GIVE_UP_MS);
    try {
      for (;;) {
        try {
          return check();
        } catch (error) {
          if (this.#ended?.code) assert.fail(`the program failed: ${this.#ended.stderr}`);
          if (isLate || this.#ended) throw error;
        }
        await new Promise<void>((resolve) => this.#onChange = resolve);
      }
    } finally {
      clearTimeout(timer);
    }
  }

  async ending(): Promise<Ending> {
    await this.until(() => assert.ok(this.#ended, "the program did not end"));
    return this.#ending;
  }

  hangUp(): Promise<void> {
    return this.#input.close().catch(() => {});
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.hangUp();
    await this.#ending;
  }

  async #follow(): Promise<Ending> {
    const stderr = new Response(this.#process.stderr).text();
    for await (const bytes of this.#process.stdout) {
      this.written += fromBytes(bytes);
      this.emulator.write(bytes);
      this.#onChange();
    }
    this.#ended = { code: (await this.#process.status).code, stderr: await stderr };
    this.#onChange();
    return this.#ended;
  }
}
