/** Serial ports, with a terminal or a host at the far end. */
import { InputError, messageOf } from "../engine/errors.ts";
import type { Model } from "../engine/terminals/model.ts";
import { BYTE } from "../engine/text/bytes.ts";
import { type Duct, Wire } from "./wire.ts";
import type { Limits } from "./limits.ts";
import type { HostLine, Listener, Receiver, Switchboard } from "./line.ts";
import { byteMsAt, HAS_STTY, rawSettings, stty, writeWithPauses } from "./stty.ts";

export const PARITIES = ["none", "even", "odd", "mark", "space"] as const;
export type Parity = typeof PARITIES[number];

export interface SerialPort {
  readonly device: string;
  /** Default: the server's `model`. A serial terminal does not say what it is. */
  readonly model?: string;
  /** Default: 9600. */
  readonly baud?: number;
  /** Default: none, with eight data bits. With parity there are seven. */
  readonly parity?: Parity;
  /** XON/XOFF. Default: on, unless the model has those bytes as commands. */
  readonly flowControl?: boolean;
}

const DEFAULT_BAUD = 9600;
const BREAK_BAUD = 50;

const FRAMES: Readonly<Record<Parity, readonly string[]>> = {
  none: ["cs8", "-parenb"],
  even: ["cs7", "parenb", "-parodd", "inpck"],
  odd: ["cs7", "parenb", "parodd", "inpck"],
  // Few systems have these, but a parity bit that never changes is just an eighth data bit.
  mark: ["cs8", "-parenb", "istrip"],
  space: ["cs8", "-parenb", "istrip"],
};

const PARITY_BIT = 0x80;
const WITH_FIXED_PARITY: Partial<Record<Parity, (byte: number) => number>> = {
  mark: (byte) => byte | PARITY_BIT,
  space: (byte) => byte & ~PARITY_BIT,
};

/** A read of a tty cannot be cancelled, so it is made to return after this much silence. */
const READ_TENTHS = 2;
/** Long enough to read a last message, and to keep a failing application from spinning. */
const RESTART_MS = 2000;

/** The arguments of `stty` for a port. */
export function serialSettings(port: SerialPort, model: Model): string[] {
  if (port.flowControl && !model.line.flowControl) {
    throw new InputError(
      `${port.device}: XON and XOFF are commands on ${model.id}; leave flow control off`,
    );
  }
  return [
    String(port.baud ?? DEFAULT_BAUD),
    ...rawSettings(port.flowControl ?? model.line.flowControl),
    ...FRAMES[port.parity ?? "none"],
    // The system must see XON and XOFF through any parity bit.
    ...model.line.encoding === "ascii" ? ["istrip"] : [],
    // Three wires are enough: no carrier and no handshake is waited for.
    ...["-cstopb", "cread", "clocal", "-crtscts"],
    ...["min", "0", "time", String(READ_TENTHS)],
  ];
}

/** Like a login prompt, the application starts again when it ends. */
export function listenSerial(
  port: SerialPort,
  { model, limits }: { readonly model: Model; readonly limits: Limits },
  board: Switchboard,
): Listener {
  const { device } = port;
  const settings = serialSettings(port, model);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let listening = true;
  let lastFault = "";

  function start(): void {
    const wire = new Wire(openPort(port, settings), {
      maxQueued: limits.queuedBytes,
      byteMs: byteMsAt(port.baud ?? DEFAULT_BAUD),
    });
    const events = board.accept({
      kind: "serial",
      framing: "serial",
      model,
      address: device,
      write: (pieces) => writeWithPauses(wire, pieces),
      close: () => wire.close(),
      destroy: () => wire.destroy(),
    });
    wire.listen({
      receive: (bytes) => events.receive(bytes),
      drop(reason) {
        events.drop(reason);
        startLater();
      },
    });
  }

  /** Keeps trying, since an adapter that was pulled out may be plugged in again. */
  function startLater(): void {
    if (!listening) return;
    timer = setTimeout(() => {
      try {
        start();
        lastFault = "";
      } catch (error) {
        const reason = messageOf(error);
        if (reason !== lastFault) {
          board.log("unavailable", { line: "serial", device, reason });
        }
        lastFault = reason;
        startLater();
      }
    }, RESTART_MS);
  }

  start();
  return {
    url: `serial:${device}`,
    close() {
      listening = false;
      clearTimeout(timer);
    },
  };
}

/** The terminal's end of a port that leads to a host. */
export function dialSerial(port: SerialPort, model: Model, receiver: Receiver): HostLine {
  const settings = serialSettings(port, model);
  const wire = new Wire(openPort(port, settings), { unpaced: true });
  wire.listen(receiver);
  return {
    write: (bytes) => wire.write(bytes.slice()),
    close: () => wire.close(),
    sendBreak() {
      // Deno cannot ask for a Break, but a NUL sent this slowly holds the line low just as long.
      // Each `stty` waits for the output before it to leave.
      try {
        stty(port.device, [String(BREAK_BAUD), ...FRAMES.none]);
        Deno.writeFileSync(port.device, Uint8Array.of(BYTE.NUL), { append: true });
        stty(port.device, settings);
      } catch (error) {
        wire.destroy(`the port failed at a Break: ${messageOf(error)}`);
      }
    },
  };
}

function openPort({ device, parity = "none" }: SerialPort, settings: readonly string[]): Duct {
  if (!HAS_STTY) {
    throw new InputError(
      `${device}: serial ports cannot be set up on Windows; reach this one through a terminal ` +
        "server, or run blockform on Linux",
    );
  }
  try {
    // First so that opening waits for no carrier, and again as macOS forgets a closed port's settings.
    stty(device, settings);
    // Deno does one thing at a time with a file, and a read is always waiting.
    using files = new DisposableStack();
    const input = files.use(Deno.openSync(device));
    const output = files.use(Deno.openSync(device, { write: true }));
    stty(device, settings);
    files.move();
    return portDuct(input, output, parity);
  } catch (error) {
    throw new InputError(
      `cannot set up ${device} (${messageOf(error)}); check that it is a serial port, ` +
        "that you may open it, and that it has this speed and parity",
    );
  }
}

function portDuct(input: Deno.FsFile, output: Deno.FsFile, parity: Parity): Duct {
  const withParity = WITH_FIXED_PARITY[parity];
  return {
    // Silence reads as the end of the file. So does a port that is gone, but that is no tty.
    read: async (buffer) => await input.read(buffer) ?? (input.isTerminal() ? 0 : null),
    write: (bytes) => output.write(withParity ? bytes.map(withParity) : bytes),
    close() {
      input.close();
      output.close();
    },
  };
}
