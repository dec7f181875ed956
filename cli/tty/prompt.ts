/** Asks the user at the command's own terminal what an ssh host wants to know. */
import { stripVTControlCharacters } from "node:util";
import { ASCII } from "../../engine/text/bytes.ts";
import { writeAll } from "../../library/files.ts";
import type { NewHostKey, Question, SignOnOptions } from "../../lines/ssh/credentials.ts";

const INTERRUPTED = 130;
const LASTING_SECRET = /password|passphrase/i;

/** Without a terminal nothing can be asked, so only keys sign on, and only to a known host. */
export function askingTheUser(): Pick<SignOnOptions, "trust" | "prompt"> & { signedOn(): void } {
  if (!Deno.stdin.isTerminal()) return { signedOn() {} };
  /** Passwords by question, so that a page can dial again. A one-time code is asked each time. */
  const remembered = new Map<string, string>();
  let areRight = false;
  return {
    trust: trustsKey,
    async prompt(question) {
      const answer = areRight && remembered.get(question.text) || await ask(question);
      if (LASTING_SECRET.test(question.text)) remembered.set(question.text, answer);
      return answer;
    },
    signedOn: () => areRight = true,
  };
}

async function trustsKey({ host, type, fingerprint }: NewHostKey): Promise<boolean> {
  const text = `${host} is not a known host. Its ${type} key is ${fingerprint}.\n` +
    "Trust it, and remember it (yes/no)? ";
  return /^y(es)?$/i.test((await ask({ text, secret: false })).trim());
}

async function ask({ text, secret }: Question): Promise<string> {
  // Raw first, so that an answer typed the moment that the question shows is not echoed.
  Deno.stdin.setRaw(true);
  // The host wrote the question, and must not command this terminal.
  show(stripVTControlCharacters(text).replace(/(?!\n)\p{Cc}/gu, "").replaceAll("\n", "\r\n"));
  const answer = await readLine(secret).finally(() => Deno.stdin.setRaw(false));
  show("\n");
  return answer ?? Deno.exit(INTERRUPTED);
}

/** Gives nothing if the user gives up. */
async function readLine(secret: boolean): Promise<string | undefined> {
  const decoder = new TextDecoder();
  const byte = new Uint8Array(1);
  const typed: string[] = [];
  while (await Deno.stdin.read(byte) !== null) {
    const character = decoder.decode(byte, { stream: true });
    if (character === ASCII.CR || character === ASCII.LF) return typed.join("");
    if (character === ASCII.ETX || character === ASCII.EOT) break;
    if (character === ASCII.DEL || character === ASCII.BS) {
      if (typed.pop() && !secret) show(`${ASCII.BS} ${ASCII.BS}`);
    } else if (character >= " ") {
      typed.push(character);
      if (!secret) show(character);
    }
  }
  return undefined;
}

function show(text: string): void {
  writeAll(Deno.stderr, text);
}
