/** Serves the module of an application, which exports one as its default or calls `serve` itself. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { InputError, messageOf } from "../engine/errors.ts";
import type { Application } from "../engine/session/terminal.ts";
import { readInput } from "../library/files.ts";
import { interceptServe, type ServeOptions, type Server } from "../library/serve/serve.ts";
import type { Authenticate } from "../lines/ssh/credentials.ts";
import { unversioned, type Watcher } from "./serve_watch.ts";

export interface Launcher {
  /** The options that a module's own come to, with the command line's laid over them. */
  optionsOf(own: ServeOptions): ServeOptions;
  start(options: ServeOptions, application: Application): Promise<Server>;
  readonly watcher?: Watcher;
}

/** What a module asks to have served. */
interface Service {
  readonly options: ServeOptions;
  readonly application: Application;
}

const MAX_MODULE_BYTES = 64 * 2 ** 20;

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export async function serveModule(path: string, launcher: Launcher): Promise<Server> {
  let started: Promise<Server> | undefined;
  const launch = async (first: Service): Promise<Server> => {
    const latest = launcher.watcher?.follow(first, () => reload(path, launcher, first, started!));
    const { options, application } = latest ? following(first, latest) : first;
    return await launcher.start(options, application);
  };
  await load(path, launcher, (service) => started = service.then(launch)).catch(async (error) => {
    await started;
    throw error;
  });
  return await started!;
}

/**
 * Runs the module, and calls `offer` with what it wants served. A module that calls `serve` gets
 * the result, and may wait on that server for as long as it runs.
 */
async function load(
  path: string,
  { optionsOf, watcher }: Launcher,
  offer: (service: Promise<Service>) => Promise<Server>,
): Promise<void> {
  // For its words on a file that is missing or unreadable.
  readInput(path, MAX_MODULE_BYTES);
  const plainUrl = pathToFileURL(resolve(path)).href;
  const url = watcher?.urlOf(plainUrl) ?? plainUrl;
  const isGuarded = await exportsName(url, "authenticate");
  let hasOffered = false;

  function take(own: ServeOptions, application: Application): Promise<Server> {
    hasOffered = true;
    const server = offer(Promise.try(() => {
      const options = optionsOf(own);
      if (!isGuarded || own.authenticate || options.ssh === undefined) {
        return { options, application };
      }
      throw new InputError(
        `${path}: authenticate is exported, but this module calls serve without it; ` +
          "write serve({ authenticate, … }, …)",
      );
    }));
    // The failure is reported by the command, even if the module does not await it.
    server.catch(() => {});
    return server;
  }

  interceptServe(take);
  const exports: Record<string, unknown> = await import(url).catch((error) => {
    const words = `${placeOf(error) ?? path}: ${stripVTControlCharacters(messageOf(error))}`;
    throw new InputError(unversioned(words));
  });
  if ("authenticate" in exports && typeof exports.authenticate !== "function") {
    throw new InputError(`${path}: authenticate is exported, but is not a function; make it one`);
  }
  if (hasOffered) return;
  if (typeof exports.default !== "function") {
    throw new InputError(
      `${path}: there is no application; write export default async (terminal) => { … }`,
    );
  }
  take({ authenticate: exports.authenticate as Authenticate }, exports.default as Application);
}

/** The lines stay as they were opened, so of the options only `authenticate` can change. */
async function reload(
  path: string,
  launcher: Launcher,
  first: Service,
  server: Promise<Server>,
): Promise<Service> {
  const service = await new Promise<Service>((resolve, reject) => {
    load(path, launcher, (offered) => {
      resolve(offered);
      return server;
    }).catch(reject);
  });
  if (!service.options.authenticate === !first.options.authenticate) return service;
  throw new InputError(`${path}: authenticate has come or gone; start the server again`);
}

function following({ options }: Service, latest: () => Promise<Service>): Service {
  const authenticate: Authenticate | undefined = options.authenticate &&
    (async (credentials) => (await latest()).options.authenticate!(credentials));
  return {
    options: { ...options, authenticate },
    application: async (terminal) => (await latest()).application(terminal),
  };
}

/**
 * Tells without running the module, whose exports cannot be seen while it waits on its server. An
 * import of a name that is missing fails before any code runs; else the first import throws `true`.
 */
function exportsName(url: string, name: string): Promise<boolean> {
  const asModule = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;
  const probe = `import "${asModule("throw true")}"; export { ${name} } from ${
    JSON.stringify(url)
  };`;
  return import(asModule(probe)).catch((thrown) => thrown === true);
}

/** The outermost frame of an error's stack that is in a file: where the module went wrong. */
function placeOf(error: unknown): string | undefined {
  const frames = error instanceof Error ? error.stack?.match(/^\s+at file:\/\/.*:\d+/gm) : [];
  return frames?.at(-1)?.replace(/^\s+at file:\/\//, "");
}
