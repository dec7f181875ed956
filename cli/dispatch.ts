/** Finds the command, runs it, and turns what it throws into a message and an exit status. */
import manifest from "../package.json" with { type: "json" };
import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import { suggest } from "../engine/text/suggest.ts";
import { columns, type Command, EXIT, UsageError } from "./command.ts";

type Entry = readonly [summary: string, load: () => Promise<{ default: Command }>];

/** Each is loaded only when called, so that a quick command starts quickly. */
const COMMANDS: Readonly<Record<string, Entry>> = {
  init: ["Make a small application to start from", () => import("./init.ts")],
  design: ["Design forms in the browser", () => import("./design.ts")],
  models: ["List the terminal models", () => import("./models.ts")],
  check: [
    "Say what is wrong with forms, and what each model makes of them",
    () => import("./check.ts"),
  ],
  compile: ["Give the bytes that paint a form", () => import("./compile.ts")],
  render: ["Show a form as a terminal would", () => import("./render.ts")],
  export: ["Write host code for forms", () => import("./export.ts")],
  import: ["Make forms from existing screens", () => import("./import.ts")],
  serve: ["Run an application, a form or a folder of forms", () => import("./serve.ts")],
  test: ["Run an application's tests", () => import("./test.ts")],
  connect: ["Use an emulator on another host", () => import("./connect.ts")],
  drive: ["Script an emulated terminal", () => import("./drive.ts")],
  schema: ["Print the form file's JSON Schema", () => import("./schema.ts")],
};

const HELP = `Usage: blockform COMMAND [ARGUMENT…]

${columns(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]), "  ")}

"blockform COMMAND --help" describes a command.`;

export async function runCommandLine([name, ...args]: readonly string[]): Promise<void> {
  if (name === "--version" || name === "-V") {
    return console.log(manifest.version);
  }
  if (name === "help" && args.length > 0) {
    return runCommandLine([args[0], "--help"]);
  }
  if (name === "help" || name === "--help" || name === "-h") {
    return console.log(HELP);
  }
  if (name === undefined) return fail(HELP, EXIT.wrongCall);
  if (!Object.hasOwn(COMMANDS, name)) {
    const fix = suggest(name, Object.keys(COMMANDS));
    return fail(`blockform: there is no command ${quote(name)}; ${fix}`, EXIT.wrongCall);
  }
  const { default: command } = await COMMANDS[name][1]();
  try {
    Deno.exitCode = await command.run(args) ?? Deno.exitCode;
  } catch (error) {
    if (error instanceof InputError) {
      return fail(error.message, EXIT.faultyInput);
    }
    // The reader, such as `head`, has had enough.
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit(EXIT.success);
    if (!(error instanceof UsageError)) throw error;
    fail(`blockform ${name}: ${error.message}\nUsage: blockform ${command.usage}`, EXIT.wrongCall);
  }
}

function fail(message: string, status: number): never {
  console.error(message);
  Deno.exit(status);
}
