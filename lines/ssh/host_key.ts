/** The keys by which clients know this host. */
import { lstatSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import ssh2, { type ParsedKey } from "ssh2";
import { InputError, messageOf } from "../../engine/errors.ts";
import { reasonOf } from "../failures.ts";
import type { Log } from "../line.ts";
import { parsePrivateKey } from "./private_key.ts";

const GENERATORS = {
  ed25519: () => ssh2.utils.generateKeyPairSync("ed25519"),
  ecdsa: () => ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }),
  // Making a longer key would hold up the first start for seconds.
  rsa: () => ssh2.utils.generateKeyPairSync("rsa", { bits: 2048 }),
};
type Kind = keyof typeof GENERATORS;
const KINDS = Object.keys(GENERATORS) as Kind[];

const OWNER_ONLY = { file: 0o600, folder: 0o700 };
const GROUP_AND_OTHERS = 0o077;

/** Outside any project's folder, so that it is never committed. */
export function defaultHostKeyPath(): string {
  const state = Deno.env.get("XDG_STATE_HOME") || join(homedir(), ".local", "state");
  return join(state, "blockform", "ssh_host_ed25519_key");
}

/**
 * The key in this file, and beside it one of each other kind, since some clients know only RSA or
 * ECDSA. Any that is missing is made. Only the first is vital: the folder may be read-only.
 */
export function loadHostKeys(path: string, log: Log): ParsedKey[] {
  const first = loadHostKey(path, "ed25519");
  const others = KINDS.filter((kind) => !first.type.includes(kind)).flatMap((kind) => {
    const beside = /ed25519[^/\\]*$/.test(path)
      ? path.replace(/ed25519(?=[^/\\]*$)/, kind)
      : `${path}.${kind}`;
    try {
      return [loadHostKey(beside, kind)];
    } catch (error) {
      log("unavailable", { line: "ssh", reason: messageOf(error) });
      return [];
    }
  });
  return [first, ...others];
}

/** Reads the private key, first making one of this kind if there is none. */
export function loadHostKey(path: string, kind: Kind = "ed25519"): ParsedKey {
  const { text, mode } = readOrCreate(path, kind);
  if (mode & GROUP_AND_OTHERS && Deno.build.os !== "windows") {
    throw new InputError(`${path}: other users may read this host key; run chmod 600 on it`);
  }
  const key = parsePrivateKey(text);
  if (!(key instanceof Error)) return key;
  throw new InputError(
    `${path}: this is not a private key without a passphrase; remove it to have a new one made`,
  );
}

function readOrCreate(path: string, kind: Kind): { text: string; mode: number } {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) create(path, kind);
    return { text: Deno.readTextFileSync(path), mode: Deno.statSync(path).mode ?? 0 };
  } catch (error) {
    throw new InputError(
      `${path}: cannot keep the host key here (${reasonOf(error)}); name another file`,
    );
  }
}

/** The link makes it appear whole, and lets one of two processes that start together win. */
function create(path: string, kind: Kind): void {
  Deno.mkdirSync(dirname(path), { recursive: true, mode: OWNER_ONLY.folder });
  const draft = `${path}.${crypto.randomUUID()}`;
  Deno.writeTextFileSync(draft, generate(kind), { createNew: true, mode: OWNER_ONLY.file });
  try {
    Deno.linkSync(draft, path);
  } catch (error) {
    if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
  } finally {
    Deno.removeSync(draft);
  }
}

function generate(kind: Kind): string {
  // ssh2 strips a leading zero byte from the public half, and then cannot read its own key.
  while (true) {
    const text = GENERATORS[kind]().private;
    if (!(parsePrivateKey(text) instanceof Error)) return text;
  }
}
