import { type Application, LineDropped } from "../engine/session/terminal.ts";
import { isFolder } from "../library/files.ts";
import { logToStandardError } from "../library/serve/log.ts";
import { hasListener, type ServeOptions } from "../library/serve/options.ts";
import { exitSoon } from "../library/serve/process.ts";
import { type Server, type StartedServer, startServer } from "../library/serve/serve.ts";
import type { Log } from "../lines/line.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import { Answers } from "./serve_answers.ts";
import { FLAGS, type Flags, withFlags } from "./serve_flags.ts";
import { askingForever, loadAlone, loadFolder } from "./serve_forms.ts";
import { isModulePath, serveModule } from "./serve_module.ts";
import { Watcher } from "./serve_watch.ts";

/** The process's one server, once it listens. */
let server: StartedServer | undefined;
const log: Log = (event, details) => (server?.report ?? logToStandardError)(event, details);

export default defineCommand({
  usage: "serve APP|FORM|DIR [--telnet N] [--ssh N] [--web N] [--serial DEV] [--stdio] [--model M]",
  description: "Runs an application: a module that exports one as its default, or calls serve.\n" +
    'Given a form, asks it over and over, and prints each answer as a line {"key", "values"}.\n' +
    'Given a folder and --start FORM, goes from form to form by their keys\' "to".',
  operands: { min: 1, max: 1 },
  flags: FLAGS,
  async run(flags, [path]) {
    if (flags.serial && !flags.model) throw new UsageError("--serial needs --model M");
    if (!flags.serial && (flags.baud ?? flags.parity ?? flags.flow) !== undefined) {
      throw new UsageError("--baud, --parity and --flow need --serial DEV");
    }
    const watcher = flags.watch ? new Watcher(log) : undefined;
    await (isModulePath(path) ? runModule : runForms)(path, flags, watcher);
    exitSoon();
  },
});

async function runModule(path: string, flags: Flags, watcher?: Watcher): Promise<void> {
  if ((flags.answers ?? flags.start) !== undefined) {
    throw new UsageError("--answers and --start are for forms, not for an application");
  }
  const { closed } = await serveModule(path, {
    watcher,
    optionsOf: (own) => withFlags(own, flags),
    start: (options, application) => start(options, application, { announce: true }),
  });
  await closed;
}

async function runForms(path: string, flags: Flags, watcher?: Watcher): Promise<void> {
  const options = withFlags({}, flags);
  if (isFolder(path) !== (flags.start !== undefined)) {
    throw new UsageError(
      isFolder(path)
        ? "a folder needs --start FORM"
        : `--start needs a folder, and ${path} is none`,
    );
  }
  const load = () =>
    flags.start === undefined
      ? loadAlone(path, flags.model)
      : loadFolder(path, flags.start, flags.model);
  const first = load();
  const latest = watcher?.follow(first, load);
  using answers = await Answers.open({ file: flags.answers, onStdio: flags.stdio, log });
  const isOver = () => server?.closing === true;
  const application: Application = async (terminal) =>
    askingForever(latest ? await latest() : first, answers, isOver)(terminal);
  // A program that reads the answers finds the addresses in the log.
  const announce = Deno.stdout.isTerminal() || flags.answers !== undefined;
  await (await start(options, application, { announce })).closed;
}

async function start(
  options: ServeOptions,
  application: Application,
  { announce }: { readonly announce: boolean },
): Promise<Server> {
  server = await startServer(options, hasListener(options) ? application : asProgram(application));
  if (announce && !options.stdio) {
    for (const url of server.urls) console.log(`Serving on ${url}`);
  }
  return server;
}

/** On stdio alone the application is the program, so its failure is the exit status. */
function asProgram(application: Application): Application {
  return async (terminal) => {
    try {
      return await application(terminal);
    } catch (error) {
      if (!(error instanceof LineDropped)) Deno.exitCode = EXIT.faultyInput;
      throw error;
    }
  };
}
