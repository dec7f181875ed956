/** The seam between a listener, which finds terminals, and `serve`, which gives each a session. */
import type { Size } from "../engine/form/schema.ts";
import type { LineKind } from "../engine/screen/emulator.ts";
import type { Model } from "../engine/terminals/model.ts";
import type { Pieces } from "../engine/terminals/pieces.ts";

/** The way to one terminal. Once it has ended, its methods do nothing. */
export interface TerminalLine {
  /** For the log: `telnet`, `web`. */
  readonly kind: string;
  /** Which line protocol a terminal that has one speaks here. */
  readonly framing: LineKind;
  readonly model: Model;
  /** The terminal is only taken to be like its model, so it gets none of the model's short cuts. */
  readonly guessed?: boolean;
  /** What the terminal called itself, for the log. */
  readonly terminalType?: string;
  readonly size?: Size;
  /** The client's IP address, or the device. */
  readonly address?: string;
  /** What the limit for one address counts it under, unless it is local. */
  readonly site?: string;
  /** Who the line has authenticated. */
  readonly user?: string;
  write(pieces: Pieces): void;
  /** How many bytes have not left yet, on a line that does not enforce the limit itself. */
  readonly queued?: number;
  /** Hangs up after sending what is queued. */
  close(): void;
  /** Hangs up at once. */
  destroy(): void;
}

/** What a line tells its session. Calls after the end do no harm. */
export interface LineEvents {
  /** It may overwrite the bytes, and keeps no hold on them. */
  receive(bytes: Uint8Array): void;
  resize(size: Size): void;
  /** The operator has pressed Break. */
  interrupt(): void;
  /** The line is gone. A listener calls it however the line ended, even by `close` or `destroy`. */
  drop(reason: string): void;
}

/** Details are facts about a line or a session, and never a field's value. */
export type Log = (event: string, details?: Readonly<Record<string, unknown>>) => void;

/** What a listener knows of `serve`. */
export interface Switchboard {
  /** Runs the application on a line; or, when full, tells the operator so and closes it. */
  accept(line: TerminalLine): LineEvents;
  readonly log: Log;
}

export interface ListenOptions {
  readonly host: string;
  /** 0 takes a free one. */
  readonly port: number;
  /** The model for a terminal that does not say which it is. */
  readonly model?: Model;
  /** A proxy stands in front and gives the client's address: by PROXY header, or X-Forwarded-For. */
  readonly proxy?: boolean;
}

export interface Listener {
  /** `telnet://127.0.0.1:2323` */
  readonly url: string;
  readonly port?: number;
  /** Takes no more lines. Those that it has handed over stay up. */
  close(): void;
  /** How many connections are open, those that are not yet a line included. */
  readonly connections?: number;
  /** Cuts them all. */
  destroy?(): void;
}

/** Hears the far end of a line. */
export interface Receiver {
  /** The bytes are valid during the call only. */
  receive(bytes: Uint8Array): void;
  /** Called once, however the line ended. */
  drop(reason: string): void;
}

/** The way to a host, from a terminal that has dialled it. */
export interface HostLine {
  /** It keeps no hold on `bytes`. */
  write(bytes: Uint8Array): void;
  /** Missing on a line that has no Break. */
  sendBreak?(): void;
  close(): void;
  readonly ending?: Ending;
}

/** What is known of a host that is a program. */
export interface Ending {
  /** Its exit status, once the line has dropped. */
  readonly exit?: number;
  /** The last of what it has written to standard error. */
  readonly stderr?: string;
}

/** A connection that carries bytes: a `Wire`, or TLS over one. */
export interface Carrier {
  /** Starts reading. A later call passes the connection on to another receiver. */
  listen(receiver: Receiver): void;
  write(bytes: Uint8Array): void;
  /** Ends after sending what is queued. */
  close(reason?: string): void;
  destroy(reason?: string): void;
}

export function urlOf(scheme: string, host: string, port: number): string {
  return `${scheme}://${host.includes(":") ? `[${host}]` : host}:${port}`;
}
