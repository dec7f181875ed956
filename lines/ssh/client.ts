/** The terminal's end of ssh. */
import type { Buffer } from "node:buffer";
import { userInfo } from "node:os";
import ssh2, { type Client, type ClientChannel, type ServerHostKeyAlgorithm } from "ssh2";
import { InputError, messageOf } from "../../engine/errors.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { fromBytes } from "../../engine/text/bytes.ts";
import { nameOf, type SshAddress } from "../address.ts";
import type { Carrier, HostLine, Receiver } from "../line.ts";
import { NodeSocket } from "../node_socket.ts";
import { terminalTelnet } from "../telnet/client.ts";
import { TelnetInSsh } from "../telnet/in_ssh.ts";
import { CLIENT_ALGORITHMS } from "./algorithms.ts";
import { attemptsOf } from "./attempts.ts";
import { sendBreak } from "./break.ts";
import type { SignOnOptions } from "./credentials.ts";
import { KnownHost } from "./known_hosts.ts";

/** How long the host may be silent during sign-on. The user's own time does not count. */
const SILENCE_SECONDS = 30;

/** Each signature algorithm, best first, and the kind of key that makes it. */
const HOST_KEY_TYPES: ReadonlyMap<ServerHostKeyAlgorithm, string> = new Map([
  ["ssh-ed25519", "ssh-ed25519"],
  ["ecdsa-sha2-nistp256", "ecdsa-sha2-nistp256"],
  ["ecdsa-sha2-nistp384", "ecdsa-sha2-nistp384"],
  ["ecdsa-sha2-nistp521", "ecdsa-sha2-nistp521"],
  ["rsa-sha2-512", "ssh-rsa"],
  ["rsa-sha2-256", "ssh-rsa"],
  ["ssh-rsa", "ssh-rsa"],
]);

export async function dialSsh(
  carrier: Carrier,
  address: SshAddress,
  model: Model,
  receiver: Receiver,
  options: SignOnOptions,
): Promise<HostLine> {
  const down = Promise.withResolvers<string>();
  const client = await signOn(carrier, address, options, down.resolve);
  const channel = await openChannel(client, address, model).catch((error) => {
    carrier.destroy();
    throw new InputError(`${nameOf(address)} gives no session: ${messageOf(error)}`);
  });
  const transmit = (bytes: Uint8Array): void => void (channel.writable && channel.write(bytes));
  const deliver = (bytes: Uint8Array): void => receiver.receive(bytes);
  const telnet = model.line.telnetInSsh
    ? terminalTelnet(TelnetInSsh, model, { transmit, deliver })
    : undefined;
  let exit: number | undefined;
  let hasClosed = false;

  channel.on("data", (bytes: Uint8Array) => telnet ? telnet.receive(bytes) : deliver(bytes));
  channel.stderr.on("data", deliver);
  channel.on("exit", (status: number | null) => exit = status ?? undefined);
  channel.on("error", () => carrier.destroy());
  channel.on("close", () => {
    hasClosed = true;
    client.end();
  });
  down.promise.then((reason) => receiver.drop(hasClosed ? "the far end hung up" : reason));
  return {
    write: (bytes) => telnet ? telnet.send(fromBytes(bytes)) : transmit(bytes.slice()),
    sendBreak: () => telnet?.isSpoken ? telnet.sendBreak() : sendBreak(client, channel),
    close: () => void client.end(),
    get ending() {
      return { exit };
    },
  };
}

/** Checks the host's key, and signs on. Hangs up if either fails. */
export async function signOn(
  carrier: Carrier,
  address: SshAddress,
  options: SignOnOptions,
  onDrop: (reason: string) => void,
): Promise<Client> {
  const { promise, resolve, reject: fail } = Promise.withResolvers<Client>();
  const username = address.user ?? userInfo().username;
  const refusal = (cause: string): InputError =>
    new InputError(`cannot sign on to ${nameOf(address)} as ${username}: ${cause}`);
  const silence = new Silence(() => fail(refusal(`no answer in ${SILENCE_SECONDS} s`)));
  const { prompt } = options;
  let offered: readonly string[] = [];
  const attempts = attemptsOf({
    ...options,
    username,
    fail,
    isOffered: (method) => offered.includes(method),
    prompt: prompt && ((question) => silence.excuse(() => prompt(question))),
  });

  try {
    const known = new KnownHost(address, options.knownHosts);
    const socket = new NodeSocket(carrier);
    const client = new ssh2.Client();
    client.on("ready", () => resolve(client)).on("error", (error) => {
      // An agent that has gone away leaves the other ways to try.
      if (error.level === "agent") return;
      fail(refusal(error.message));
      carrier.close(`ssh failed: ${error.message}`);
    });
    client.connect({
      sock: socket,
      username,
      readyTimeout: 0,
      algorithms: { ...CLIENT_ALGORITHMS, serverHostKey: knownFirst(known.types) },
      hostVerifier: (key: Buffer, verify: (isRight: boolean) => void) =>
        void silence.excuse(() => known.check(key, options.trust)).then(() => verify(true), fail),
      authHandler(methods, _isPartial, attempt) {
        offered = methods ?? offered;
        attempts.next().then(({ done, value }) => {
          if (!done) return attempt(value);
          fail(refusal(`no key or password was accepted; the host takes ${offered.join(", ")}`));
        }).catch(fail);
      },
    });
    carrier.listen({
      receive: (bytes) => socket.receive(bytes),
      drop(reason) {
        fail(refusal(reason));
        socket.destroy();
        onDrop(reason);
      },
    });
    return await promise;
  } catch (error) {
    carrier.destroy();
    throw error;
  } finally {
    silence.end();
  }
}

/** A host with several keys shows the first kind that we ask for. */
function knownFirst(knownTypes: readonly string[]): ServerHostKeyAlgorithm[] {
  const isNew = (type: string): number => knownTypes.includes(type) ? 0 : 1;
  return [...HOST_KEY_TYPES].sort(([, a], [, b]) => isNew(a) - isNew(b)).map(([name]) => name);
}

function openChannel(
  client: Client,
  { subsystem }: SshAddress,
  model: Model,
): Promise<ClientChannel> {
  const [type] = model.terminalTypes;
  const { rows, cols } = model.emulate().snapshot();
  // NonStop hosts are sent the name in capitals, and terminfo has its names in small letters.
  const term = model.line.telnetInSsh ? type : type.toLowerCase();
  return new Promise((resolve, reject) => {
    const opened = (error: Error | undefined, channel: ClientChannel): void =>
      error ? reject(error) : resolve(channel);
    if (subsystem) client.subsys(subsystem, opened);
    else client.shell({ term, rows, cols }, opened);
  });
}

/** A time limit that stands still while the user is being asked something. */
class Silence {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isOver = false;

  constructor(private readonly onTooLong: () => void) {
    this.#start();
  }

  async excuse<T>(ask: () => T | Promise<T>): Promise<T> {
    clearTimeout(this.#timer);
    try {
      return await ask();
    } finally {
      this.#start();
    }
  }

  end(): void {
    this.#isOver = true;
    clearTimeout(this.#timer);
  }

  #start(): void {
    if (!this.#isOver) this.#timer = setTimeout(this.onTooLong, SILENCE_SECONDS * 1000);
  }
}
