/** A program at the far end of a line, by its standard input and output. */
import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import { decodeText } from "../engine/text/decode.ts";
import { fromBytes, toBytes } from "../engine/text/bytes.ts";
import type { Model } from "../engine/terminals/model.ts";
import { reasonOf } from "./failures.ts";
import type { HostLine, Receiver } from "./line.ts";

const MAX_STDERR = 2 ** 20;
/** A process that the program left behind may hold its output open for ever. */
const LAST_OUTPUT_MS = 500;
/** What a program gets that goes on after its input has ended, and when. */
const HANG_UP = [{ signal: "SIGHUP", ms: 1000 }, { signal: "SIGKILL", ms: 5000 }] as const;
const HAS_SIGNALS = Deno.build.os !== "windows";

export function runProgram(argv: readonly string[], model: Model, receiver: Receiver): HostLine {
  const child = spawn(argv, { TERM: model.terminalTypes[0].toLowerCase() });
  const input = child.stdin.getWriter();
  const unheard = new AbortController();
  let stderr = "";
  let exit: number | undefined;

  const pour = (
    source: ReadableStream<Uint8Array>,
    write: (bytes: Uint8Array) => void,
  ) => source.pipeTo(new WritableStream({ write }), unheard);
  const output = Promise.allSettled([
    pour(child.stdout, (bytes) => receiver.receive(bytes)),
    pour(child.stderr, (bytes) => stderr = (stderr + fromBytes(bytes)).slice(-MAX_STDERR)),
  ]);
  child.status.then(async ({ code }) => {
    const timer = setTimeout(() => unheard.abort(), LAST_OUTPUT_MS);
    await output;
    clearTimeout(timer);
    await input.close().catch(ignoreBrokenPipe);
    exit = code;
    receiver.drop(`the program ended with status ${code}`);
  });

  return {
    write: (bytes) => void input.write(bytes.slice()).catch(ignoreBrokenPipe),
    close() {
      input.close().catch(ignoreBrokenPipe);
      for (const { signal, ms } of HANG_UP) {
        const timer = setTimeout(() => child.kill(HAS_SIGNALS ? signal : "SIGKILL"), ms);
        child.status.then(() => clearTimeout(timer));
      }
    },
    get ending() {
      return { exit, stderr: decodeText(toBytes(stderr)) };
    },
  };
}

function spawn([name, ...args]: readonly string[], env: Record<string, string>): Deno.ChildProcess {
  try {
    return new Deno.Command(name, { args, env, stdin: "piped", stdout: "piped", stderr: "piped" })
      .spawn();
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "no such program" : reasonOf(error);
    throw new InputError(`cannot run ${quote(name, 200)}: ${cause}`);
  }
}

/** The program no longer reads, and its exit status will tell why. */
function ignoreBrokenPipe(): void {}
