/** The header by which a proxy names its client: HAProxy's "The PROXY protocol", versions 1 and 2. */
import { isIPv4, isIPv6 } from "node:net";
import type { ByteString } from "../engine/text/bytes.ts";
import { plainAddress } from "./origin.ts";

export interface ProxyHeader {
  /** How many bytes it takes. */
  readonly length: number;
  /** Undefined where the proxy does not know its client, or speaks for itself. */
  readonly address?: string;
}

type Parsed = ProxyHeader | "incomplete" | "invalid";

const V1_SIGNATURE = "PROXY ";
const V1_END = "\r\n";
const V1_MAX_LENGTH = 107;
const V1_ADDRESSES = /^PROXY TCP([46]) ([\da-fA-F.:]+) ([\da-fA-F.:]+) (0|[1-9]\d*) (0|[1-9]\d*)$/;
const V1_UNKNOWN = /^PROXY UNKNOWN( [ -~]*)?$/;
const MAX_PORT = 65_535;

const V2_SIGNATURE = "\r\n\r\n\0\r\nQUIT\n";
const V2_AT = { command: 12, family: 13, length: 14, source: 16 };
const V2_COMMAND = { local: 0x20, proxy: 0x21 };

interface AddressBlock {
  /** How many bytes its two addresses and ports take. */
  readonly length: number;
  /** Reads the source, where that is a TCP client. */
  readonly read?: (block: ByteString) => string;
}

const V2_UNSPECIFIED = 0x00;
/** By the byte for the family and the transport. Any other byte is invalid. */
const V2_BLOCKS: Readonly<Record<number, AddressBlock>> = {
  [V2_UNSPECIFIED]: { length: 0 },
  0x11: { length: 12, read: ipv4Of },
  0x12: { length: 12 }, // UDP over IPv4
  0x21: { length: 36, read: ipv6Of },
  0x22: { length: 36 }, // UDP over IPv6
  0x31: { length: 216 }, // Unix stream
  0x32: { length: 216 }, // Unix datagram
};
/** An extension starts with a byte for its type and two for its length. */
const V2_EXTENSION_HEAD = 3;
/** The format allows 64 KB of extensions; a certificate's details need far less. */
const V2_MAX_LENGTH = 4096;

/** Reads the header at the start of all that a connection has sent so far. */
export function parseProxyHeader(bytes: ByteString): Parsed {
  if (bytes.startsWith(V1_SIGNATURE)) return parseVersion1(bytes);
  if (bytes.startsWith(V2_SIGNATURE)) return parseVersion2(bytes);
  return V1_SIGNATURE.startsWith(bytes) || V2_SIGNATURE.startsWith(bytes)
    ? "incomplete"
    : "invalid";
}

function parseVersion1(bytes: ByteString): Parsed {
  const end = bytes.slice(0, V1_MAX_LENGTH).indexOf(V1_END);
  if (end < 0) return bytes.length < V1_MAX_LENGTH ? "incomplete" : "invalid";
  const length = end + V1_END.length;
  const line = bytes.slice(0, end);
  if (V1_UNKNOWN.test(line)) return { length };
  const [matched, version, address, destination, ...ports] = V1_ADDRESSES.exec(line) ?? [];
  const valid = matched && [address, destination].every(version === "4" ? isIPv4 : isIPv6) &&
    ports.every((port) => Number(port) <= MAX_PORT);
  return valid ? { length, address: plainAddress(address) } : "invalid";
}

function parseVersion2(bytes: ByteString): Parsed {
  if (bytes.length < V2_AT.source) return "incomplete";
  const command = bytes.charCodeAt(V2_AT.command);
  const length = V2_AT.source + wordAt(bytes, V2_AT.length);
  const family = bytes.charCodeAt(V2_AT.family);
  const block = V2_BLOCKS[family];
  const isKnown = block && Object.values(V2_COMMAND).includes(command);
  if (length > V2_MAX_LENGTH || !isKnown) return "invalid";
  if (bytes.length < length) return "incomplete";
  if (command === V2_COMMAND.local || family === V2_UNSPECIFIED) return { length };

  const body = bytes.slice(V2_AT.source, length);
  let end = block.length;
  while (end + V2_EXTENSION_HEAD <= body.length) end += V2_EXTENSION_HEAD + wordAt(body, end + 1);
  if (end !== body.length) return "invalid";
  return block.read ? { length, address: block.read(body) } : { length };
}

function wordAt(bytes: ByteString, at: number): number {
  return bytes.charCodeAt(at) << 8 | bytes.charCodeAt(at + 1);
}

function ipv4Of(bytes: ByteString): string {
  return Array.from({ length: 4 }, (_, i) => bytes.charCodeAt(i)).join(".");
}

function ipv6Of(bytes: ByteString): string {
  const groups = Array.from({ length: 8 }, (_, i) => wordAt(bytes, 2 * i).toString(16));
  return plainAddress(groups.join(":"));
}
