/** Where callers come from: whether that is this machine, and how many come from one place. */
import { isIPv6 } from "node:net";

/** The address of a caller whom the proxy does not name. */
export const UNKNOWN_ADDRESS = "unknown";

export interface Origin {
  /** The client, as the proxy names it if there is one. */
  readonly address: string;
  /** The other end of the socket. */
  readonly peer: string;
}

const IPV4_IN_IPV6 = /^::ffff:(\w+):(\w+)$/;
const IPV6_GROUPS = 8;
/** One site is given a whole /64, and may call from any address in it. */
const IPV6_SITE_GROUPS = 4;

/** One spelling for each address. A socket that takes both families gives IPv4 inside IPv6. */
export function plainAddress(address: string): string {
  const short = isIPv6(address) && URL.parse(`tcp://[${address}]`)?.hostname.slice(1, -1);
  if (!short) return address;
  const halves = IPV4_IN_IPV6.exec(short)?.slice(1).map((half) => parseInt(half, 16));
  return halves?.flatMap((half) => [half >> 8, half & 0xff]).join(".") ?? short;
}

/** Both addresses must be loopback, since a proxy's header from afar can claim any. */
export function isLocal({ address, peer }: Origin): boolean {
  return [address, peer].every((one) => /^(127\.|::1$)/.test(plainAddress(one)));
}

/** What the limit for one address counts a caller under. Local callers are not counted. */
export function siteOf(origin: Origin): string | undefined {
  if (isLocal(origin)) return undefined;
  const address = plainAddress(origin.address);
  if (!isIPv6(address)) return address;
  const [head, tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const zeros = new Array<string>(IPV6_GROUPS - head.length - tail.length).fill("0");
  return [...head, ...zeros, ...tail].slice(0, IPV6_SITE_GROUPS)
    .map((group) => parseInt(group, 16)).join(":");
}

/** Counts what each site holds, up to a limit. A limit of 0 is none. */
export class SiteQuota {
  readonly #counts = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Takes one more for the site, unless it has its share already. */
  take(site: string | undefined): boolean {
    if (site === undefined) return true;
    const count = this.#counts.get(site) ?? 0;
    if (this.limit > 0 && count >= this.limit) return false;
    this.#counts.set(site, count + 1);
    return true;
  }

  giveBack(site: string | undefined): void {
    if (site === undefined) return;
    const count = this.#counts.get(site)! - 1;
    if (count > 0) this.#counts.set(site, count);
    else this.#counts.delete(site);
  }
}
