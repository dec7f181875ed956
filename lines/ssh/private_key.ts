/** Reads a private key, so that it can sign on Deno. */
import { Buffer } from "node:buffer";
import { createPrivateKey, createPublicKey, sign } from "node:crypto";
import ssh2, { type ParsedKey } from "ssh2";

const HASHES: Readonly<Record<string, string>> = {
  "ecdsa-sha2-nistp256": "sha256",
  "ecdsa-sha2-nistp384": "sha384",
  "ecdsa-sha2-nistp521": "sha512",
};

/** In the DER of an EC private key (RFC 5915): the version, 1, and the tag of the secret number. */
const BEFORE_SECRET = Buffer.of(0x02, 0x01, 0x01, 0x04);

export function parsePrivateKey(text: string, passphrase?: string): ParsedKey | Error {
  const key = ssh2.utils.parseKey(text.replace(/[ \t\r]+$/gm, ""), passphrase);
  if (key instanceof Error) return key;
  if (!key?.isPrivateKey()) return new Error("it is not a private key");
  return key.type in HASHES ? withExactSecret(key) : key;
}

/** ssh2 leaves the secret number as long as OpenSSH wrote it, and Deno takes only the curve's length. */
function withExactSecret(key: ParsedKey): ParsedKey {
  const point = createPublicKey(key.getPublicPEM()).export({ format: "jwk" });
  const length = Buffer.from(point.x!, "base64url").length;
  const der = Buffer.from(key.getPrivatePEM().replace(/-----.*-----/g, ""), "base64");
  const at = der.indexOf(BEFORE_SECRET) + BEFORE_SECRET.length;
  const padded = Buffer.concat([Buffer.alloc(length), der.subarray(at + 1, at + 1 + der[at])]);
  const d = padded.subarray(-length).toString("base64url");
  const exact = createPrivateKey({ key: { ...point, d }, format: "jwk" });
  key.sign = (data) => sign(HASHES[key.type], Buffer.from(data), exact);
  return key;
}
