/** Decides on one attempt to authenticate. */
import ssh2, { type AuthContext, type PublicKeyAuthContext } from "ssh2";
import type { Authenticate } from "./credentials.ts";

export async function isAdmitted(
  attempt: AuthContext,
  address: string,
  authenticate: Authenticate,
): Promise<boolean> {
  const proof = attempt.method === "password"
    ? { password: attempt.password }
    : attempt.method === "publickey" && provenKey(attempt);
  return proof ? await authenticate({ user: attempt.username, address, ...proof }) === true : false;
}

/** Without a signature the client only asks whether the key would do, and is not let in by a yes. */
function provenKey(attempt: PublicKeyAuthContext): { key: string } | undefined {
  const { blob, signature, hashAlgo } = attempt;
  const key = ssh2.utils.parseKey(attempt.key.data);
  if (key instanceof Error) return undefined;
  // `verify` returns an Error, which is truthy, for a malformed signature.
  if (signature && !(blob && key.verify(blob, signature, hashAlgo) === true)) return undefined;
  return { key: `${key.type} ${key.getPublicSSH().toString("base64")}` };
}
