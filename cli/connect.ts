import { InputError, messageOf } from "../engine/errors.ts";
import { variantOf } from "../engine/terminals/model.ts";
import { listenWeb, type WebOptions } from "../library/web.ts";
import { relayTo } from "../library/web_relay.ts";
import { type Address, framingOf, nameOf, parseAddress } from "../lines/address.ts";
import { type DialOptions, trySignOn } from "../lines/dial.ts";
import { defineCommand, port, UsageError } from "./command.ts";
import { codePageFlag, modelFlag } from "./flags.ts";
import { connectInTty } from "./tty/connect.ts";
import { askingTheUser } from "./tty/prompt.ts";

/** Whoever reaches the page reaches the host, so it is for this machine alone. */
const LOOPBACK = "127.0.0.1";

export default defineCommand({
  usage: "connect ADDRESS --model M [--port N] [--tty], or connect --model M -- PROGRAM…",
  description: `Puts an emulated terminal on a line to a host, in a web page or in this terminal.

  telnet://HOST:PORT    telnet
  telnets://HOST:PORT   telnet over TLS
  ssh://USER@HOST:PORT  ssh; it asks here for any password
  tcp://HOST:PORT       a bare socket, as to a terminal server's port
  serial:DEVICE         a serial port; add ?baud=19200&parity=even to set it up
  -- PROGRAM…           a program's standard input and output`,
  operands: { min: 1 },
  flags: {
    model: { ...modelFlag, required: true },
    port: { value: "N", parse: port, help: "The page's port. Default: any free one." },
    tty: { help: "Draw in this terminal instead of a page. Ctrl+] and then q leaves." },
    "code-page": codePageFlag,
    ca: { value: "FILE", help: "For telnets: the certificates to trust, in place of the usual." },
    identity: { value: "FILE", help: "For ssh: a private key. Default: the agent's and ~/.ssh's." },
    "known-hosts": { value: "FILE", help: "For ssh: in place of ~/.ssh/known_hosts." },
    trust: { value: "SHA256:…", help: "For ssh: trust a new host key with this fingerprint." },
  },
  async run(flags, operands, afterDashes): Promise<void> {
    const { port, tty, ca, identity, "code-page": codePage } = flags;
    const model = variantOf(flags.model, { codePage });
    if (tty && port !== undefined) throw new UsageError("--tty serves no page; leave out --port");
    const address = addressIn(operands, afterDashes);
    const user = askingTheUser();
    const options = {
      ca,
      identity,
      knownHosts: flags["known-hosts"],
      trust: flags.trust ?? user.trust,
      prompt: user.prompt,
    };
    if (tty) return await connectInTty(address, model, options);
    if (address.scheme === "ssh") await trySignOn(address, options);
    user.signedOn();
    await servePage(address, { model, port: port ?? 0, codePage }, options);
  },
});

function addressIn(operands: readonly string[], afterDashes: readonly string[]): Address {
  const isProgram = afterDashes.length === operands.length && !/^\w+:\/\//.test(operands[0]);
  if (isProgram) return { scheme: "program", argv: operands };
  if (operands.length > 1) throw new UsageError("give one address, or put -- before a program");
  try {
    return parseAddress(operands[0]);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

async function servePage(
  address: Address,
  terminal: Required<Pick<WebOptions, "model" | "port">> & Pick<WebOptions, "codePage">,
  options: DialOptions,
): Promise<void> {
  const { model, port } = terminal;
  const title = nameOf(address);
  const page = { ...terminal, host: LOOPBACK, title, captures: true, framing: framingOf(address) };
  try {
    const { url } = await listenWeb(page, relayTo(address, { ...options, report: console.error }));
    console.log(`Open ${url}/ for the ${model.title} on ${title}`);
  } catch (error) {
    throw new InputError(
      `cannot listen on port ${port}: ${messageOf(error)}; choose another, or leave out --port`,
    );
  }
}
