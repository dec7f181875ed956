/** Sessions over ssh. A shell is all that it offers: no commands, files or forwarding. */
import ssh2, { type AuthContext, type Connection, type ServerChannel, type Session } from "ssh2";
import type { Size } from "../../engine/form/schema.ts";
import { traceOf } from "../failures.ts";
import type { LineEvents, Listener, Receiver, Switchboard } from "../line.ts";
import { NodeSocket } from "../node_socket.ts";
import { isLocal, siteOf } from "../origin.ts";
import { type Caller, listenTcp, type TcpOptions } from "../tcp.ts";
import { cleanType, modelFor, unservedType } from "../terminal_type.ts";
import { SERVER_ALGORITHMS } from "./algorithms.ts";
import { channelIdOf, onBreak } from "./break.ts";
import type { Authenticate } from "./credentials.ts";
import { defaultHostKeyPath, loadHostKeys } from "./host_key.ts";
import { serveShell } from "./shell.ts";
import { isAdmitted } from "./sign_on.ts";

export interface SshOptions extends TcpOptions {
  readonly hostKey?: string;
  readonly authenticate?: Authenticate;
}

/** How long a connection may last without a shell, before its first or after its last. */
const NO_SHELL_MS = 60_000;
/** As OpenSSH. */
const MAX_FAILURES = 6;
const MAX_CHANNELS = 10;
const MAX_USER = 256;

/** Subsystems that stand for a shell, and the terminal type of a client that asks with no pty. */
const SUBSYSTEMS: ReadonlyMap<string, string> = new Map([["tacl", "TN6530-8"]]);

export function listenSsh(options: SshOptions, board: Switchboard): Listener {
  const hostKeys = loadHostKeys(options.hostKey ?? defaultHostKeyPath(), board.log);
  const config = {
    hostKeys: hostKeys.map((key) => ({ key })) as ssh2.ServerConfig["hostKeys"],
    ident: "blockform",
    algorithms: SERVER_ALGORITHMS,
  };
  return listenTcp("ssh", options, board.log, (caller) => {
    const call = new SshCall(caller, options, board);
    caller.carrier.listen(call);
    if (options.authenticate || isLocal(caller)) {
      const server = new ssh2.Server(config, (client) => call.attend(client));
      server.injectSocket(call.socket as unknown as Parameters<typeof server.injectSocket>[0]);
    } else call.refuse("without authenticate, only loopback is served");
  });
}

/** One connection, and the shells on it. */
class SshCall implements Receiver {
  readonly socket: NodeSocket;
  readonly #caller: Caller;
  readonly #options: SshOptions;
  readonly #board: Switchboard;
  /** By their channels' numbers. */
  readonly #shells = new Map<number, LineEvents>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #user: string | undefined;
  #failures = 0;
  #channels = 0;

  constructor(caller: Caller, options: SshOptions, board: Switchboard) {
    this.#caller = caller;
    this.#options = options;
    this.#board = board;
    this.socket = new NodeSocket(caller.carrier);
    this.#awaitShell();
  }

  receive(bytes: Uint8Array): void {
    this.socket.receive(bytes);
  }

  drop(reason: string): void {
    clearTimeout(this.#timer);
    for (const shell of this.#shells.values()) shell.drop(reason);
    this.#shells.clear();
    this.socket.destroy();
  }

  refuse(reason: string): void {
    this.#board.log("refused", { line: "ssh", address: this.#caller.address, reason });
    this.#caller.carrier.close();
  }

  attend(client: Connection): void {
    client.on("error", () => this.#caller.carrier.close("the ssh protocol failed"));
    onBreak(client, (id) => this.#shells.get(id)?.interrupt());
    client.on("authentication", (attempt) => void this.#signOn(attempt));
    client.on("session", (accept, reject) => {
      if (this.#channels >= MAX_CHANNELS) return reject();
      this.#channels++;
      this.#offerShell(accept().once("close", () => this.#channels--));
    });
  }

  async #signOn(attempt: AuthContext): Promise<void> {
    if (attempt.username.length <= MAX_USER && await this.#admits(attempt)) {
      // Without `authenticate` the name is only the caller's word, which no application should get.
      if (this.#options.authenticate) this.#user = attempt.username;
      return attempt.accept();
    }
    // A client opens with "none", to learn the methods.
    if (attempt.method !== "none") {
      this.#board.log("denied", { address: this.#caller.address, method: attempt.method });
      if (++this.#failures >= MAX_FAILURES) return this.refuse("too many failed sign-ons");
    }
    attempt.reject(["publickey", "password"]);
  }

  async #admits(attempt: AuthContext): Promise<boolean> {
    const { authenticate } = this.#options;
    try {
      return !authenticate || await isAdmitted(attempt, this.#caller.address, authenticate);
    } catch (error) {
      this.#board.log("authenticate-failed", traceOf(error));
      return false;
    }
  }

  #offerShell(session: Session): void {
    let terminalType: string | undefined;
    let size: Size | undefined;
    let events: LineEvents | undefined;
    // A client that wants no answer leaves `accept` undefined.
    session.on("pty", (accept, _reject, pty) => {
      terminalType = cleanType((pty as { term?: string }).term ?? "") || undefined;
      size = sizeOf(pty);
      accept?.();
    });
    session.on("window-change", (accept, _reject, window) => {
      size = sizeOf(window) ?? size;
      if (size) events?.resize(size);
      accept?.();
    });
    session.once("shell", (accept) => events ??= this.#startShell(accept(), terminalType, size));
    session.on("subsystem", (accept, reject, { name }) => {
      const implied = SUBSYSTEMS.get(name.toLowerCase());
      if (implied === undefined) return reject?.();
      events ??= this.#startShell(accept(), terminalType ?? implied, size);
    });
  }

  #startShell(shell: ServerChannel, terminalType?: string, size?: Size): LineEvents | undefined {
    const { address, carrier } = this.#caller;
    const match = modelFor(terminalType, this.#options.model);
    shell.on("error", () => carrier.destroy());
    if (!match) {
      const reason = unservedType(terminalType);
      this.#board.log("refused", { line: "ssh", address, terminalType, reason });
      shell.exit(1);
      shell.end(`Sorry: ${reason}.\r\n`);
      return undefined;
    }
    const site = siteOf(this.#caller);
    const facts = { ...match, terminalType, size, address, site, user: this.#user };
    const events = serveShell(shell, facts, carrier, this.#board);
    const id = channelIdOf(shell);
    clearTimeout(this.#timer);
    this.#shells.set(id, events);
    shell.once("close", () => {
      if (this.#shells.get(id) !== events) return;
      this.#shells.delete(id);
      if (this.#shells.size === 0) this.#awaitShell();
    });
    return events;
  }

  #awaitShell(): void {
    this.#timer = setTimeout(() => this.#caller.carrier.destroy(), NO_SHELL_MS);
  }
}

/** A client with no window says 0. */
function sizeOf({ rows, cols }: Size): Size | undefined {
  return rows > 0 && cols > 0 ? { rows, cols } : undefined;
}
