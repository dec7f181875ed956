import { InputError } from "../engine/errors.ts";
import type { Form } from "../engine/form/schema.ts";
import { type Application, LineDropped } from "../engine/session/terminal.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { DEFAULT_LIMITS } from "../lines/limits.ts";
import { printAside } from "../lines/log.ts";
import { defined, hasListener, type ServeOptions } from "../library/serve/options.ts";
import { exitSoon } from "../library/serve/process.ts";
import { PARITIES } from "../lines/serial.ts";
import { interceptServe, type Server, startServer } from "../library/serve/serve.ts";
import {
  defineCommand,
  EXIT,
  type FlagValues,
  integer,
  oneOf,
  port,
  UsageError,
} from "./command.ts";
import { loadForm } from "../library/files.ts";
import { isModulePath, loadModule } from "./serve_module.ts";

const count = (min: number) => integer(min, 2 ** 31 - 1);
const list = (text: string) => text.split(",").filter(Boolean);

const FLAGS = {
  telnet: { value: "N", parse: port, help: "Serve telnet on this port; 0 takes a free one" },
  ssh: { value: "N", parse: port, help: "Serve ssh on this port" },
  web: { value: "N", parse: port, help: "Serve a terminal in the browser on this port" },
  serial: { value: "DEV,…", parse: list, help: "Serve the terminals on these serial ports" },
  stdio: { help: "Run one session on standard input and output" },
  model: {
    value: "M",
    parse: modelNamed,
    help: "The model on serial and stdio, and of callers whose type names none",
  },
  host: { value: "ADDRESS", help: "The address to bind (default 127.0.0.1)" },
  baud: { value: "N", parse: count(50), help: "The serial speed (default 9600)" },
  parity: { value: "P", parse: oneOf(PARITIES), help: "none (default), or even or odd on 7 bits" },
  flow: { value: "F", parse: oneOf(["xon", "none"]), help: "xon or none (default: by the model)" },
  "host-key": { value: "FILE", help: "The ssh host key, which is made if it is missing" },
  "web-name": { value: "NAME,…", parse: list, help: "More host names that browsers may use" },
  health: { value: "N", parse: port, help: "Answer GET /health on this port" },
  proxy: { help: "Take clients' addresses from a proxy: PROXY protocol, X-Forwarded-For" },
  compress: { help: "Use compression commands that early terminals may lack" },
  "max-sessions": {
    value: "N",
    parse: count(1),
    help: `Sessions at once (default ${DEFAULT_LIMITS.sessions})`,
  },
  "max-queued": {
    value: "BYTES",
    parse: count(1024),
    help: `Output that may wait for a slow reader (default ${DEFAULT_LIMITS.queuedBytes})`,
  },
  idle: {
    value: "SECONDS",
    parse: count(0),
    help: `End a session that is idle this long; 0 never (default ${DEFAULT_LIMITS.idleSeconds})`,
  },
  drain: {
    value: "SECONDS",
    parse: count(0),
    help: `Time for sessions to finish after SIGTERM (default ${DEFAULT_LIMITS.drainSeconds})`,
  },
} as const;

type Flags = FlagValues<typeof FLAGS>;

export default defineCommand({
  usage: "serve APP|FORM [--telnet N] [--ssh N] [--web N] [--serial DEV] [--stdio] [--model M]",
  description: "Runs an application: a module that exports one as its default, or calls serve.\n" +
    'Given a form, asks it over and over, and prints each answer as a line {"key", "values"}.',
  operands: { min: 1, max: 1 },
  flags: FLAGS,
  async run(flags, [path]) {
    if (flags.serial && !flags.model) throw new UsageError("--serial needs --model M");
    if (!flags.serial && (flags.baud ?? flags.parity ?? flags.flow) !== undefined) {
      throw new UsageError("--baud, --parity and --flow need --serial DEV");
    }
    const server = await (isModulePath(path) ? serveModule(path, flags) : serveForm(path, flags));
    await server.closed;
    exitSoon();
  },
});

async function serveForm(path: string, flags: Flags): Promise<Server> {
  const options = withFlags({}, flags);
  const form = loadForm(path, flags.model);
  const print = flags.stdio ? printAside : console.log;
  let server: Server | undefined = undefined;
  server = await start(options, askingForever(form, print, () => server?.closing === true));
  // A program that reads the answers finds the addresses in the log.
  if (Deno.stdout.isTerminal()) announce(server, options);
  return server;
}

function askingForever(
  form: Form,
  print: (line: string) => void,
  closing: () => boolean,
): Application {
  return async (terminal) => {
    do {
      const { key, values } = await terminal.ask(form);
      print(JSON.stringify({ key, values }));
    } while (!closing());
  };
}

async function serveModule(path: string, flags: Flags): Promise<Server> {
  const launch = async (own: ServeOptions, application: Application) => {
    const options = withFlags(own, flags);
    const server = await start(options, application);
    announce(server, options);
    return server;
  };
  let called: Promise<Server> | undefined;
  interceptServe((own, application) => {
    called = launch(own, application);
    // A failure is reported below, even if the module does not await it.
    called.catch(() => {});
    return called;
  });
  const module = await loadModule(path).catch(async (error) => {
    await called;
    throw error;
  });
  if (called) return await called;
  if (module.default) return await launch({ authenticate: module.authenticate }, module.default);
  throw new InputError(
    `${path}: there is no application; write export default async (terminal) => { … }`,
  );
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

function announce(server: Server, options: ServeOptions): void {
  if (options.stdio) return;
  for (const url of server.urls) console.log(`Serving on ${url}`);
}

/** Flags win over a module's own options, and any flag for a line replaces all of its lines. */
function withFlags(own: ServeOptions, flags: Flags): ServeOptions {
  const { telnet, ssh, web, stdio, baud, parity, flow } = flags;
  const flowControl = flow === undefined ? undefined : flow === "xon";
  const serial = flags.serial?.map((device) => ({ device, baud, parity, flowControl }));
  const lines = { telnet, ssh, web, serial, stdio };
  const options = {
    ...own,
    ...stdio || hasListener(lines) ? lines : {},
    ...defined({
      health: flags.health,
      host: flags.host,
      model: flags.model?.id,
      hostKey: flags["host-key"],
      webNames: flags["web-name"],
      proxy: flags.proxy || undefined,
      compress: flags.compress || undefined,
    }),
    limits: {
      ...own.limits,
      ...defined({
        sessions: flags["max-sessions"],
        queuedBytes: flags["max-queued"],
        idleSeconds: flags.idle,
        drainSeconds: flags.drain,
      }),
    },
  };
  if (options.stdio || hasListener(options)) return options;
  throw new UsageError("name a line: --telnet N, --ssh N, --web N, --serial DEV or --stdio");
}
