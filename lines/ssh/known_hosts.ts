/** OpenSSH's `known_hosts`, as sshd(8) describes it. Certificate authorities are passed over. */
import { Buffer } from "node:buffer";
import { createHash, createHmac } from "node:crypto";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../../engine/errors.ts";
import { decodeText } from "../../engine/text/decode.ts";
import type { Endpoint } from "../address.ts";
import { reasonOf } from "../failures.ts";
import type { SignOnOptions } from "./credentials.ts";

const SYSTEM_FILE = "/etc/ssh/ssh_known_hosts";
const SSH_PORT = 22;
const OWNER_ONLY = { file: 0o600, folder: 0o700 };
const ENTRY = /^\s*(@revoked\s+)?([^\s#@]\S*)\s+(\S+)\s+(\S+)/;
const HASHED = "|1|";

interface Entry {
  /** `known_hosts:7` */
  readonly place: string;
  readonly revoked: boolean;
  readonly type: string;
  readonly key: Buffer;
}

/** What the files say of one host. */
export class KnownHost {
  readonly #name: string;
  readonly #file: string;
  readonly #entries: readonly Entry[];

  constructor({ host, port }: Endpoint, file?: string) {
    this.#name = (port === SSH_PORT ? host : `[${host}]:${port}`).toLowerCase();
    this.#file = file ?? join(homedir(), ".ssh", "known_hosts");
    const files = file === undefined ? [this.#file, SYSTEM_FILE] : [file];
    this.#entries = files.flatMap((one) => entriesFor(this.#name, one));
  }

  /** The kinds of key that it is known by. */
  get types(): string[] {
    return this.#entries.filter(({ revoked }) => !revoked).map(({ type }) => type);
  }

  /** Resolves if the key is the host's, or is new and `trust` takes it; then it is remembered. */
  async check(key: Buffer, trust: SignOnOptions["trust"]): Promise<void> {
    const host = this.#name;
    const fingerprint = fingerprintOf(key);
    const same = this.#entries.filter((entry) => entry.key.equals(key));
    const revoked = same.find((entry) => entry.revoked);
    if (revoked) throw new InputError(`${revoked.place}: the key of ${host} is revoked`);
    if (same.length > 0) return;

    const other = this.#entries.find((entry) => !entry.revoked);
    if (other) {
      throw new InputError(
        `${other.place}: the key of ${host} has changed to ${fingerprint}, so this may be ` +
          "another host; if its administrator confirms the change, remove that line",
      );
    }
    const type = key.toString("latin1", 4, 4 + key.readUInt32BE());
    const isTrusted = typeof trust === "function"
      ? await trust({ host, type, fingerprint }) === true
      : trust === fingerprint;
    if (!isTrusted) {
      const fix = typeof trust === "string"
        ? "that is not the one that you trust, so this may be another host"
        : "check that with its administrator, and give it as trust";
      throw new InputError(
        `${host} is not in ${this.#file}, and its ${type} key is ${fingerprint}; ${fix}`,
      );
    }
    this.#remember(`${host} ${type} ${key.toString("base64")}`);
  }

  #remember(line: string): void {
    try {
      Deno.mkdirSync(dirname(this.#file), { recursive: true, mode: OWNER_ONLY.folder });
      const start = /[^\n]$/.test(textOf(this.#file)) ? "\n" : "";
      Deno.writeTextFileSync(this.#file, `${start}${line}\n`, {
        append: true,
        ...existsSync(this.#file) ? {} : { mode: OWNER_ONLY.file },
      });
    } catch (error) {
      throw new InputError(`${this.#file}: cannot remember the host's key: ${reasonOf(error)}`);
    }
  }
}

function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;
}

function entriesFor(name: string, file: string): Entry[] {
  return textOf(file).split(/\r\n?|\n/).flatMap((line, index) => {
    const [, revoked, hosts, type, key] = ENTRY.exec(line) ?? [];
    if (hosts === undefined || !isNamedBy(name, hosts)) return [];
    const place = `${file}:${index + 1}`;
    return [{ place, revoked: revoked !== undefined, type, key: Buffer.from(key, "base64") }];
  });
}

/** A file that is there but cannot be read might hold the key that tells of a change. */
function textOf(file: string): string {
  try {
    return existsSync(file) ? decodeText(Deno.readFileSync(file)) : "";
  } catch (error) {
    throw new InputError(`${file}: cannot be read: ${reasonOf(error)}`);
  }
}

function isNamedBy(name: string, hosts: string): boolean {
  if (hosts.startsWith(HASHED)) {
    const [salt, hash] = hosts.slice(HASHED.length).split("|");
    return createHmac("sha1", Buffer.from(salt, "base64")).update(name).digest("base64") === hash;
  }
  const matching = hosts.toLowerCase().split(",")
    .filter((pattern) => matchesWildcards(name, pattern.replace(/^!/, "")));
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith("!"));
}

function matchesWildcards(name: string, pattern: string): boolean {
  const source = pattern.replace(/[^\w*?]/g, "\\$&").replace(/\*+/g, ".*").replaceAll("?", ".");
  return new RegExp(`^${source}$`).test(name);
}
