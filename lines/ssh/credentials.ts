/** What passes between ssh and a program at sign-on, at either end. It loads no ssh library. */

/** What an application learns of an ssh caller, so as to decide on them. */
export interface Credentials {
  readonly user: string;
  /** `unknown` where a proxy does not name the caller. */
  readonly address: string;
  /** Exactly one of `password` and `key` is given. */
  readonly password?: string;
  /** As in `authorized_keys`, without the comment: `ssh-ed25519 AAAA…`. The server checks the proof. */
  readonly key?: string;
}

/** Only `true` lets the caller in. */
export type Authenticate = (credentials: Credentials) => boolean | Promise<boolean>;

/** A host's key that `known_hosts` does not have yet. */
export interface NewHostKey {
  /** As `known_hosts` writes it: `example.org`, or `[example.org]:2222`. */
  readonly host: string;
  /** `ssh-ed25519` */
  readonly type: string;
  /** As `ssh-keygen -l` prints it: `SHA256:…`. */
  readonly fingerprint: string;
}

export interface Question {
  readonly text: string;
  /** The answer must not show as it is typed. */
  readonly secret: boolean;
}

/** How a terminal signs on to someone else's ssh host. */
export interface SignOnOptions {
  /** It also answers the host's first secret question, and opens a key with a passphrase. */
  readonly password?: string;
  /** The file of a private key. Default: the agent's keys, and the usual ones in `~/.ssh`. */
  readonly identity?: string;
  /** Default: `~/.ssh/known_hosts`, with the system's own list. */
  readonly knownHosts?: string;
  /** The fingerprint of a new key to trust and remember, or a function that decides. */
  readonly trust?: string | ((key: NewHostKey) => boolean | Promise<boolean>);
  /** Answers what `password` does not, such as a request for a one-time code. */
  readonly prompt?: (question: Question) => string | undefined | Promise<string | undefined>;
}
