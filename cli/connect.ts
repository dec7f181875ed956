import { InputError, messageOf } from "../engine/errors.ts";
import type { Model } from "../engine/terminals/model.ts";
import { parseTelnetUrl, type TelnetAddress } from "../lines/telnet/client.ts";
import { urlOf } from "../lines/line.ts";
import { listenWeb } from "../library/serve/web.ts";
import { relayTo } from "../library/serve/web_relay.ts";
import { defineCommand, port, UsageError } from "./command.ts";
import { modelFlag } from "./flags.ts";
import { connectInTty } from "./tty/connect.ts";

/** Whoever reaches the page reaches the host, so it is for this machine alone. */
const LOOPBACK = "127.0.0.1";

export default defineCommand({
  usage: "connect telnet://HOST:PORT --model M [--port N] [--tty]",
  description: "Puts an emulated terminal on a line to a host, in a web page or in this terminal.",
  operands: { min: 1, max: 1 },
  flags: {
    model: { ...modelFlag, required: true },
    port: { value: "N", parse: port, help: "The page's port. Default: any free one." },
    tty: { help: "Draw in this terminal instead of a page. Ctrl+] and then q leaves." },
  },
  async run({ model, port, tty }, [url]): Promise<void> {
    if (tty && port !== undefined) throw new UsageError("--tty serves no page; leave out --port");
    const address = addressIn(url);
    await (tty ? connectInTty(address, model) : servePage(address, model, port ?? 0));
  },
});

function addressIn(url: string): TelnetAddress {
  try {
    return parseTelnetUrl(url);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

async function servePage(address: TelnetAddress, model: Model, port: number): Promise<void> {
  const title = urlOf("telnet", address.host, address.port);
  const options = { host: LOOPBACK, port, model, title, captures: true };
  try {
    const { url } = await listenWeb(options, relayTo(address, console.error));
    console.log(`Open ${url}/ for the ${model.title} on ${title}`);
  } catch (error) {
    throw new InputError(
      `cannot listen on port ${port}: ${messageOf(error)}; choose another, or leave out --port`,
    );
  }
}
