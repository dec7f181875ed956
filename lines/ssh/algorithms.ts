/** The algorithms that work on Deno. ssh2 would offer more, and fail those who chose them. */
import type { Algorithms, KexAlgorithm } from "ssh2";

/**
 * ssh2 cannot complete `ecdh-sha2-nistp521` on Deno. Groups 17 and 18 work, but one caller's
 * handshake would stop every session for up to a second.
 */
export const KEY_EXCHANGES: readonly KexAlgorithm[] = [
  "curve25519-sha256",
  "curve25519-sha256@libssh.org",
  "ecdh-sha2-nistp256",
  "ecdh-sha2-nistp384",
  "diffie-hellman-group14-sha256",
  "diffie-hellman-group15-sha512",
  "diffie-hellman-group16-sha512",
];

export const SERVER_ALGORITHMS: Algorithms = {
  kex: [...KEY_EXCHANGES],
  // Compression would let a flood past the pacing of the socket.
  compress: ["none"],
};

export const CLIENT_ALGORITHMS: Algorithms = {
  // ssh2 can do group exchange only as a client.
  kex: [...KEY_EXCHANGES, "diffie-hellman-group-exchange-sha256"],
  compress: ["none"],
};
