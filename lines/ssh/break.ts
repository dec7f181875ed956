/**
 * Break on an ssh channel (RFC 4335). ssh2 has no API for it, so this file alone reaches into
 * ssh2's own objects. Where a later ssh2 has changed them, Break does nothing and the line goes on.
 */
import { Buffer } from "node:buffer";
import type { Channel, Client, Connection } from "ssh2";

const CHANNEL_REQUEST = 98;
const REQUEST_NAME = "break";
/** RFC 4335 asks for at least this long a Break. */
const BREAK_MS = 500;

type RequestHandler = (protocol: unknown, id: number, name: string, ...rest: unknown[]) => void;

interface Protocol {
  readonly _handlers?: { CHANNEL_REQUEST: RequestHandler };
  readonly _cipher?: { encrypt(packet: Buffer): void };
  /** It is set while keys are being exchanged, when nothing else may be sent. */
  readonly _kexinit?: unknown;
  readonly _packetRW?: {
    readonly write: {
      readonly allocStart: number;
      alloc(length: number): Buffer;
      finalize(packet: Buffer): Buffer;
    };
  };
}

/** Calls the listener with our number for the channel, at each Break from the client. */
export function onBreak(connection: Connection, listener: (channelId: number) => void): void {
  const handlers = protocolOf(connection)?._handlers;
  if (!handlers) return;
  const handle = handlers.CHANNEL_REQUEST;
  handlers.CHANNEL_REQUEST = (protocol, id, name, ...rest) => {
    if (name === REQUEST_NAME) listener(id);
    handle(protocol, id, name, ...rest);
  };
}

export function channelIdOf(channel: Channel): number {
  return (channel.incoming as { id: number }).id;
}

export function sendBreak(client: Client, channel: Channel): void {
  const { _packetRW, _cipher, _kexinit } = protocolOf(client) ?? {};
  if (!_packetRW || !_cipher || _kexinit !== undefined || !channel.writable) return;
  const wantsReply = 0;
  const request = Buffer.concat([
    Buffer.of(CHANNEL_REQUEST),
    uint32((channel.outgoing as { id: number }).id),
    uint32(REQUEST_NAME.length),
    Buffer.from(REQUEST_NAME),
    Buffer.of(wantsReply),
    uint32(BREAK_MS),
  ]);
  const writer = _packetRW.write;
  const packet = writer.alloc(request.length);
  packet.set(request, writer.allocStart);
  _cipher.encrypt(writer.finalize(packet));
}

function protocolOf(end: Client | Connection): Protocol | undefined {
  return (end as { _protocol?: Protocol })._protocol;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
