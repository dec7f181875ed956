/** The flags of `serve`, and the options that they stand for. */
import { modelNamed } from "../engine/terminals/registry.ts";
import { codePageNamed } from "../library/code_page.ts";
import { defined, hasListener, type ServeOptions } from "../library/serve/options.ts";
import { DEFAULT_LIMITS } from "../lines/limits.ts";
import { PARITIES } from "../lines/serial.ts";
import { type FlagValues, integer, oneOf, port, UsageError } from "./command.ts";

const count = (min: number) => integer(min, 2 ** 31 - 1);
const list = (text: string) => text.split(",").filter(Boolean);

export const FLAGS = {
  telnet: { value: "N", parse: port, help: "Serve telnet on this port; 0 takes a free one" },
  telnets: { value: "N", parse: port, help: "Serve telnet over TLS on this port" },
  ssh: { value: "N", parse: port, help: "Serve ssh on this port" },
  web: { value: "N", parse: port, help: "Serve a terminal in the browser on this port" },
  serial: { value: "DEV,…", parse: list, help: "Serve the terminals on these serial ports" },
  stdio: { help: "Run one session on standard input and output" },
  model: {
    value: "M",
    parse: modelNamed,
    help: "The model on serial and stdio, and of callers whose type names none",
  },
  start: { value: "FORM", help: "The first form of a folder" },
  answers: { value: "FILE", help: "Append a form's answers here, in place of standard output" },
  watch: { help: "Give new calls the application and its forms as they now are" },
  host: { value: "ADDRESS", help: "The address to bind (default 127.0.0.1)" },
  baud: { value: "N", parse: count(50), help: "The serial speed (default 9600)" },
  parity: {
    value: "P",
    parse: oneOf(PARITIES),
    help: "none (default); or even, odd, mark or space on 7 bits",
  },
  flow: { value: "F", parse: oneOf(["xon", "none"]), help: "xon or none (default: by the model)" },
  "host-key": { value: "FILE", help: "The ssh host key, which is made if it is missing" },
  "tls-cert": { value: "FILE", help: "A certificate, for --telnets; it makes --web HTTPS" },
  "tls-key": { value: "FILE", help: "The certificate's private key" },
  "web-name": { value: "NAME,…", parse: list, help: "More host names that browsers may use" },
  health: { value: "N", parse: port, help: "Answer GET /health and /metrics on this port" },
  proxy: { help: "Take clients' addresses from a proxy: PROXY protocol, X-Forwarded-For" },
  compress: { help: "Use compression commands that early terminals may lack" },
  "no-color": { help: "Send no colour, for emulators that claim it and cannot take it" },
  "code-page": { value: "N", parse: codePageNamed, help: "The code page of 3270s (default 037)" },
  "max-sessions": {
    value: "N",
    parse: count(1),
    help: `Sessions at once (default ${DEFAULT_LIMITS.sessions})`,
  },
  "max-per-address": {
    value: "N",
    parse: count(0),
    help: `Sessions from one address; 0 no limit (default ${DEFAULT_LIMITS.sessionsPerAddress})`,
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

export type Flags = FlagValues<typeof FLAGS>;

/** Flags win over a module's own options, and any flag for a line replaces all of its lines. */
export function withFlags(own: ServeOptions, flags: Flags): ServeOptions {
  const { telnet, telnets, ssh, web, stdio, baud, parity, flow } = flags;
  const flowControl = flow === undefined ? undefined : flow === "xon";
  const serial = flags.serial?.map((device) => ({ device, baud, parity, flowControl }));
  const lines = { telnet, telnets, ssh, web, serial, stdio };
  const options = {
    ...own,
    ...stdio || hasListener(lines) ? lines : {},
    ...defined({
      health: flags.health,
      host: flags.host,
      model: flags.model?.id,
      hostKey: flags["host-key"],
      tlsCert: flags["tls-cert"],
      tlsKey: flags["tls-key"],
      color: flags["no-color"] ? false : undefined,
      codePage: flags["code-page"],
      webNames: flags["web-name"],
      proxy: flags.proxy || undefined,
      compress: flags.compress || undefined,
    }),
    limits: {
      ...own.limits,
      ...defined({
        sessions: flags["max-sessions"],
        sessionsPerAddress: flags["max-per-address"],
        queuedBytes: flags["max-queued"],
        idleSeconds: flags.idle,
        drainSeconds: flags.drain,
      }),
    },
  };
  if (!options.tlsCert !== !options.tlsKey || options.telnets !== undefined && !options.tlsCert) {
    throw new UsageError("TLS needs both --tls-cert FILE and --tls-key FILE");
  }
  if (flags["tls-cert"] && (options.telnets ?? options.web) === undefined) {
    throw new UsageError("--tls-cert encrypts only --telnets N and --web N; name one of them");
  }
  if (options.stdio || hasListener(options)) return options;
  throw new UsageError("name a line: --telnet N, --ssh N, --web N, --serial DEV or --stdio");
}
