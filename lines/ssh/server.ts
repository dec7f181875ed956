/** Sessions over ssh. A shell is all that it offers: no commands, files or forwarding. */
import { Buffer } from "node:buffer";
import { Duplex } from "node:stream";
import ssh2, {
  type Algorithms,
  type AuthContext,
  type Connection,
  type ServerChannel,
  type Session,
} from "ssh2";
import type { Size } from "../../engine/form/schema.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import type { LineEvents, Listener, Receiver, Switchboard } from "../line.ts";
import { type Caller, listenTcp, type TcpOptions } from "../tcp.ts";
import { cleanType, modelFor, unservedType } from "../terminal_type.ts";
import type { Authenticate } from "./credentials.ts";
import { defaultHostKeyPath, loadHostKey } from "./host_key.ts";
import { isAdmitted, isLocal } from "./sign_on.ts";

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

const ALGORITHMS: Algorithms = {
  // ssh2 offers group exchange, which it can do only as a client.
  kex: { append: [], prepend: [], remove: "diffie-hellman-group-exchange-sha256" },
  // Compression would let a flood past the pacing of the socket.
  compress: ["none"],
};

export function listenSsh(options: SshOptions, board: Switchboard): Listener {
  const config = {
    hostKeys: [loadHostKey(options.hostKey ?? defaultHostKeyPath())],
    ident: "blockform",
    algorithms: ALGORITHMS,
  };
  return listenTcp("ssh", options, board.log, (caller) => {
    const call = new SshCall(caller, options, board);
    if (options.authenticate || isLocal(caller)) {
      const server = new ssh2.Server(config, (client) => call.attend(client));
      server.injectSocket(call.socket as Parameters<typeof server.injectSocket>[0]);
    } else call.refuse("without authenticate, only loopback is served");
    return call;
  });
}

/** One connection, and the shells on it. */
class SshCall implements Receiver {
  /** The connection as ssh2 wants it. */
  readonly socket: Duplex;
  readonly #caller: Caller;
  readonly #options: SshOptions;
  readonly #board: Switchboard;
  readonly #shells = new Set<LineEvents>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #user: string | undefined;
  #failures = 0;
  #channels = 0;

  constructor(caller: Caller, options: SshOptions, board: Switchboard) {
    this.#caller = caller;
    this.#options = options;
    this.#board = board;
    this.socket = new Duplex({
      read() {},
      write(chunk: Uint8Array, _encoding, done) {
        caller.wire.write(chunk);
        done();
      },
      final(done) {
        caller.wire.close();
        done();
      },
      destroy(_error, done) {
        caller.wire.destroy();
        done(null);
      },
    });
    this.#awaitShell();
  }

  receive(bytes: Uint8Array): void {
    this.socket.push(Buffer.from(bytes));
  }

  drop(reason: string): void {
    clearTimeout(this.#timer);
    for (const shell of this.#shells) shell.drop(reason);
    this.#shells.clear();
    this.socket.destroy();
  }

  refuse(reason: string): void {
    this.#board.log("refused", { line: "ssh", address: this.#caller.address, reason });
    this.#caller.wire.close();
  }

  attend(client: Connection): void {
    client.on("error", () => this.#caller.wire.close("the ssh protocol failed"));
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
      // Its message could hold the password.
      this.#board.log("authenticate-failed", { error: (error as Error | undefined)?.name });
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
    session.once("shell", (accept) => events = this.#startShell(accept(), terminalType, size));
  }

  #startShell(shell: ServerChannel, terminalType?: string, size?: Size): LineEvents | undefined {
    const { address, wire } = this.#caller;
    const match = modelFor(terminalType, this.#options.model);
    shell.on("error", () => wire.destroy());
    if (!match) {
      const reason = unservedType(terminalType);
      this.#board.log("refused", { line: "ssh", address, terminalType, reason });
      shell.exit(1);
      shell.end(`Sorry: ${reason}.\r\n`);
      return undefined;
    }
    const hangUp = () => {
      if (!shell.writable) return;
      shell.exit(0);
      shell.end();
    };
    const events = this.#board.accept({
      kind: "ssh",
      framing: "telnet",
      ...match,
      terminalType,
      size,
      address,
      user: this.#user,
      write: (stream) => void (shell.writable && shell.write(bytesOf(stream))),
      get queued() {
        return shell.writableLength;
      },
      close: hangUp,
      destroy: () => wire.destroy(),
    });
    clearTimeout(this.#timer);
    this.#shells.add(events);
    shell.on("data", (bytes: Uint8Array) => events.receive(bytes));
    shell.once("end", hangUp);
    shell.once("close", () => {
      events.drop("the far end hung up");
      if (this.#shells.delete(events) && this.#shells.size === 0) this.#awaitShell();
    });
    return events;
  }

  #awaitShell(): void {
    this.#timer = setTimeout(() => this.#caller.wire.destroy(), NO_SHELL_MS);
  }
}

/** A client with no window says 0. */
function sizeOf({ rows, cols }: Size): Size | undefined {
  return rows > 0 && cols > 0 ? { rows, cols } : undefined;
}
