import { existsSync } from "node:fs";
import { type Application, LineDropped } from "../engine/session/terminal.ts";
import { logToStandardError as log } from "../library/serve/log.ts";
import { hasListener, type ServeOptions } from "../library/serve/options.ts";
import { exitSoon } from "../library/serve/process.ts";
import { type Server, startServer } from "../library/serve/serve.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import { openAnswers } from "./serve_answers.ts";
import { FLAGS, type Flags, withFlags } from "./serve_flags.ts";
import { askingForever, loadAlone, loadFolder } from "./serve_forms.ts";
import { isModulePath, serveModule } from "./serve_module.ts";
import { Watcher } from "./serve_watch.ts";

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
    const server = await (isModulePath(path) ? runModule : runForms)(path, flags, watcher);
    await server.closed;
    exitSoon();
  },
});

function runModule(path: string, flags: Flags, watcher?: Watcher): Promise<Server> {
  if ((flags.answers ?? flags.start) !== undefined) {
    throw new UsageError("--answers and --start are for forms, not for an application");
  }
  return serveModule(path, {
    watcher,
    optionsOf: (own) => withFlags(own, flags),
    start: async (options, application) => announced(await start(options, application), options),
  });
}

async function runForms(path: string, flags: Flags, watcher?: Watcher): Promise<Server> {
  const options = withFlags({}, flags);
  const isFolder = existsSync(path) && Deno.statSync(path).isDirectory;
  if (isFolder && flags.start === undefined) throw new UsageError("a folder needs --start FORM");
  const load = () =>
    flags.start === undefined
      ? loadAlone(path, flags.model)
      : loadFolder(path, flags.start, flags.model);
  const first = load();
  const latest = watcher?.follow(first, load);
  const record = await openAnswers({ file: flags.answers, onStdio: flags.stdio, log });
  let server: Server | undefined = undefined;
  const closing = () => server?.closing === true;
  server = await start(
    options,
    async (terminal) => askingForever(latest ? await latest() : first, record, closing)(terminal),
  );
  // A program that reads the answers finds the addresses in the log.
  return Deno.stdout.isTerminal() || flags.answers ? announced(server, options) : server;
}

/** On stdio alone the application is the program, so its failure is the exit status. */
function start(options: ServeOptions, application: Application): Promise<Server> {
  if (hasListener(options)) return startServer(options, application);
  return startServer(options, async (terminal) => {
    try {
      return await application(terminal);
    } catch (error) {
      if (!(error instanceof LineDropped)) Deno.exitCode = EXIT.faultyInput;
      throw error;
    }
  });
}

function announced(server: Server, options: ServeOptions): Server {
  if (!options.stdio) { for (const url of server.urls) console.log(`Serving on ${url}`); }
  return server;
}
