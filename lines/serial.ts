/** A terminal on a serial port. Like a login prompt, the application starts again when it ends. */
import { InputError, messageOf } from "../engine/errors.ts";
import type { Model } from "../engine/terminals/model.ts";
import { type Duct, Wire } from "./wire.ts";
import type { Limits } from "./limits.ts";
import type { Listener, Switchboard } from "./line.ts";
import { byteMsAt, rawSettings, stty, writeWithPauses } from "./stty.ts";

export const PARITIES = ["none", "even", "odd"] as const;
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

const FRAMES: Readonly<Record<Parity, readonly string[]>> = {
  none: ["cs8", "-parenb"],
  even: ["cs7", "parenb", "-parodd", "inpck"],
  odd: ["cs7", "parenb", "parodd", "inpck"],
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
    // Three wires are enough: no carrier and no handshake is waited for.
    ...["-cstopb", "cread", "clocal", "-crtscts"],
    ...["min", "0", "time", String(READ_TENTHS)],
  ];
}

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
    const wire = new Wire(openPort(device, settings), {
      maxQueued: limits.queuedBytes,
      byteMs: byteMsAt(port.baud ?? DEFAULT_BAUD),
    });
    const events = board.accept({
      kind: "serial",
      framing: "serial",
      model,
      address: device,
      write: (stream) => writeWithPauses(wire, stream),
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
        if (reason !== lastFault) board.log("unavailable", { line: "serial", device, reason });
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

function openPort(device: string, settings: readonly string[]): Duct {
  try {
    stty(device, settings);
    // Deno does one thing at a time with a file, and a read is always waiting.
    return portDuct(Deno.openSync(device), Deno.openSync(device, { write: true }));
  } catch (error) {
    throw new InputError(
      `cannot set up ${device} (${messageOf(error)}); check that it is a serial port, ` +
        "that you may open it, and that it has this speed and parity",
    );
  }
}

function portDuct(input: Deno.FsFile, output: Deno.FsFile): Duct {
  return {
    // Silence reads as the end of the file. So does a port that is gone, but that is no tty.
    read: async (buffer) => await input.read(buffer) ?? (input.isTerminal() ? 0 : null),
    write: (bytes) => output.write(bytes),
    close() {
      input.close();
      output.close();
    },
  };
}
