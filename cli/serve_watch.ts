/** `serve --watch`: each new call gets what the files now hold, or else the last that was good. */
import { registerHooks } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { messageOf } from "../engine/errors.ts";
import { observeReads } from "../library/files.ts";
import type { Log } from "../lines/line.ts";

/** Files are also looked at between calls, so that a fault is told while its author is at hand. */
const LOOK_MS = 500;
/** How long a call waits for a module that is slow to load, before it gets the last one. */
const LOAD_SECONDS = 3;
const VERSION = "blockform-version";
/** Loading the library twice would give an application classes that the server does not know. */
const LIBRARY = ["mod.ts", "dist/"].map((path) => new URL(`../${path}`, import.meta.url).href);

/** Notes each form and module as it is read. Make it before the first of them is. */
export class Watcher {
  /** What each file was like just before it was read. */
  readonly #stamps = new Map<string, string>();
  #version = 0;

  constructor(private readonly log: Log) {
    observeReads((path) => this.#note(path));
    registerHooks({
      resolve: (specifier, context, nextResolve) => {
        const resolved = nextResolve(specifier, context);
        const version = URL.parse(context.parentURL ?? "")?.searchParams.get(VERSION);
        if (!version || !isApplicationFile(resolved.url)) return resolved;
        return { ...resolved, url: this.#versioned(resolved.url, version) };
      },
    });
  }

  /** A module is loaded only once for each URL, so each version of the files gets URLs of its own. */
  urlOf(moduleUrl: string): string {
    return this.#versioned(moduleUrl, String(this.#version));
  }

  /** Gives a function for the latest that `load` has made without throwing. */
  follow<T>(first: T, load: () => T | Promise<T>): () => Promise<T> {
    let latest = first;
    let loading: Promise<void> | undefined;

    const reload = async (version: number): Promise<void> => {
      try {
        const loaded = await load();
        // A slow load may end after that of a later edit.
        if (version !== this.#version) return;
        latest = loaded;
        this.log("reloaded");
      } catch (error) {
        this.log("not-reloaded", { reason: messageOf(error) });
      }
    };
    const reloadInTime = async (): Promise<void> => {
      const timeUp = sleep(LOAD_SECONDS * 1000, true, { ref: false });
      if (await Promise.race([reload(++this.#version), timeUp])) {
        this.log("not-reloaded", { reason: `it is still loading after ${LOAD_SECONDS} s` });
      }
      loading = undefined;
    };
    const look = async (): Promise<T> => {
      await loading;
      if (!loading && this.#takeChanges()) loading = reloadInTime();
      await loading;
      return latest;
    };
    setInterval(look, LOOK_MS).unref();
    return look;
  }

  #takeChanges(): boolean {
    let hasChanged = false;
    for (const [path, stamp] of this.#stamps) {
      const now = stampOf(path);
      hasChanged ||= now !== stamp;
      this.#stamps.set(path, now);
    }
    return hasChanged;
  }

  #note(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  #versioned(moduleUrl: string, version: string): string {
    const url = new URL(moduleUrl);
    this.#note(fileURLToPath(url));
    url.searchParams.set(VERSION, version);
    return url.href;
  }
}

/** The text without what `Watcher` adds to a module's URL. */
export function unversioned(text: string): string {
  return text.replace(new RegExp(`\\?${VERSION}=\\d+`, "g"), "");
}

function isApplicationFile(url: string): boolean {
  return url.startsWith("file:") && !url.includes("/node_modules/") &&
    !LIBRARY.some((own) => url.startsWith(own));
}

function stampOf(path: string): string {
  try {
    const { mtime, ctime, size, ino } = Deno.statSync(path);
    return [mtime?.getTime(), ctime?.getTime(), size, ino].join();
  } catch {
    return "missing";
  }
}
