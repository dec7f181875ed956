/** TLS over a connection that is already made, so that a PROXY header can come before it. */
import { Buffer } from "node:buffer";
import { createPrivateKey, X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { setImmediate } from "node:timers";
import { connect, type SecureContext, TLSSocket } from "node:tls";
import { InputError, messageOf } from "../engine/errors.ts";
import { decodeText } from "../engine/text/decode.ts";
import type { Endpoint } from "./address.ts";
import { reasonOf } from "./failures.ts";
import { type Carrier, type Receiver, urlOf } from "./line.ts";
import { NodeSocket } from "./node_socket.ts";

/** A certificate, with any chain after it, and its private key; both as PEM text. */
export interface TlsIdentity {
  readonly cert: string;
  readonly key: string;
}

const HANDSHAKE_SECONDS = 10;

/** The host's end. Rejects, and hangs up, if the handshake fails. */
export function acceptTls(carrier: Carrier, secureContext: SecureContext): Promise<Carrier> {
  const socket = new NodeSocket(carrier);
  return secured(
    carrier,
    socket,
    new TLSSocket(socket, { isServer: true, secureContext }),
    "secure",
  );
}

/** The terminal's end. `ca` replaces the usual authorities. The certificate must name the host. */
export function openTls(carrier: Carrier, { host, port }: Endpoint, ca?: string): Promise<Carrier> {
  const socket = new NodeSocket(carrier);
  const servername = isIP(host) ? undefined : host;
  // Said outright, since a variable in the environment could otherwise turn the check off.
  const tls = connect({ socket, host, servername, ca, rejectUnauthorized: true });
  const aboutAuthority = ca === undefined
    ? "if you trust its authority, give that certificate as the ca"
    : "the ca that you gave did not sign it";
  return secured(carrier, socket, tls, "secureConnect").catch((error) => {
    const fix = /self.signed|issuer|verify/i.test(messageOf(error))
      ? aboutAuthority
      : "check the host's name, and that it speaks TLS on this port";
    throw new InputError(
      `cannot trust ${urlOf("telnets", host, port)}: ${messageOf(error)}; ${fix}`,
    );
  });
}

export function readAuthorities(path: string): string {
  return readPem(path, "certificate", (text) => new X509Certificate(text)).text;
}

/** Reads a server's two files, and checks that they belong together. */
export function readIdentity(certPath: string, keyPath: string): TlsIdentity {
  const cert = readPem(certPath, "certificate", (text) => new X509Certificate(text));
  const key = readPem(keyPath, "private key without a passphrase", createPrivateKey);
  if (!cert.parsed.checkPrivateKey(key.parsed)) {
    throw new InputError(`${keyPath}: this is not the key of ${certPath}; give the two as a pair`);
  }
  return { cert: cert.text, key: key.text };
}

function readPem<T>(
  path: string,
  what: string,
  parse: (text: string) => T,
): { text: string; parsed: T } {
  let text: string;
  try {
    text = decodeText(Deno.readFileSync(path)).replace(/[ \t]*\r\n?/g, "\n");
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${reasonOf(error)}`);
  }
  try {
    return { text, parsed: parse(text) };
  } catch {
    throw new InputError(`${path}: this is not a ${what}; give one in PEM form`);
  }
}

function secured(
  carrier: Carrier,
  socket: NodeSocket,
  tls: TLSSocket,
  doneEvent: "secure" | "secureConnect",
): Promise<Carrier> {
  const { promise, resolve, reject } = Promise.withResolvers<Carrier>();
  const timer = setTimeout(
    () => carrier.destroy(`no TLS handshake in ${HANDSHAKE_SECONDS} s`),
    HANDSHAKE_SECONDS * 1000,
  );
  let receiver: Receiver | undefined;
  let isDown = false;

  tls.on("error", (error) => {
    reject(error);
    carrier.close(`TLS failed: ${messageOf(error)}`);
  });
  tls.on("end", () => carrier.close("the far end hung up"));
  tls.once(doneEvent, () => {
    clearTimeout(timer);
    resolve({
      listen(next) {
        if (!receiver) tls.on("data", (bytes: Uint8Array) => receiver!.receive(bytes));
        receiver = next;
        if (isDown) next.drop("the line was already down");
      },
      write: (bytes) => void (tls.writable && tls.write(Buffer.from(bytes))),
      close: () => void tls.end(),
      destroy: (reason) => carrier.destroy(reason),
    });
  });
  carrier.listen({
    receive: (bytes) => socket.receive(bytes),
    drop(reason) {
      clearTimeout(timer);
      // The last bytes to come are still being decrypted.
      setImmediate(() => {
        isDown = true;
        reject(new Error(reason));
        receiver?.drop(reason);
        tls.destroy();
      });
    },
  });
  return promise;
}
