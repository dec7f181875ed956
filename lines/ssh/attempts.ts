/** The ways in which a terminal tries to sign on, in OpenSSH's order. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { AnyAuthMethod, ParsedKey, Prompt } from "ssh2";
import { InputError } from "../../engine/errors.ts";
import { decodeText } from "../../engine/text/decode.ts";
import { reasonOf } from "../failures.ts";
import type { Question, SignOnOptions } from "./credentials.ts";
import { parsePrivateKey } from "./private_key.ts";

const USUAL_KEYS = ["id_ed25519", "id_ecdsa", "id_rsa"];
/** As OpenSSH. */
const PASSWORD_TRIES = 3;

export interface Applicant extends SignOnOptions {
  readonly username: string;
  /** Whether the host's last refusal listed this method as one that can go on. */
  isOffered(method: "publickey" | "keyboard-interactive" | "password"): boolean;
  fail(error: unknown): void;
}

export async function* attemptsOf(applicant: Applicant): AsyncGenerator<AnyAuthMethod> {
  const { username, identity, isOffered } = applicant;
  yield { type: "none", username };

  const agent = Deno.env.get("SSH_AUTH_SOCK");
  if (agent && !identity && isOffered("publickey")) yield { type: "agent", username, agent };
  for (const key of identity ? [await chosenKey(identity, applicant)] : usualKeys()) {
    if (isOffered("publickey")) yield { type: "publickey", username, key };
  }
  yield* answering(applicant);
}

async function* answering(applicant: Applicant): AsyncGenerator<AnyAuthMethod> {
  const { username, isOffered, prompt } = applicant;
  // A wrong password is sent only once, since hosts lock an account after a few.
  let unsent = applicant.password;
  let wasAsked = true;

  async function answer(question: Question): Promise<string | undefined> {
    if (!question.secret || unsent === undefined) return await prompt?.(question);
    const password = unsent;
    unsent = undefined;
    return password;
  }

  async function answerAll(heading: string, prompts: readonly Prompt[]): Promise<string[]> {
    const answers: string[] = [];
    for (const [index, { prompt, echo }] of prompts.entries()) {
      const text = index === 0 && heading ? `${heading}\n${prompt}` : prompt;
      const given = await answer({ text, secret: !echo });
      wasAsked = given !== undefined;
      answers.push(given ?? "");
    }
    return answers;
  }

  const canAnswer = (): boolean => unsent !== undefined || prompt !== undefined;
  for (let tries = 0; tries < PASSWORD_TRIES && wasAsked; tries++) {
    if (!isOffered("keyboard-interactive") || !canAnswer()) break;
    wasAsked = false;
    yield {
      type: "keyboard-interactive",
      username,
      prompt: (_name, instructions, _language, prompts, finish) =>
        void answerAll(instructions, prompts).then(finish, applicant.fail),
    };
  }
  for (let tries = 0; tries < PASSWORD_TRIES && isOffered("password"); tries++) {
    const password = await answer({ text: `Password for ${username}: `, secret: true });
    if (password === undefined) return;
    yield { type: "password", username, password };
  }
}

/** Those with a passphrase are left to the agent. */
function usualKeys(): ParsedKey[] {
  return USUAL_KEYS.map((name) => join(homedir(), ".ssh", name)).filter(existsSync)
    .map((path) => parseKey(path)).filter((key): key is ParsedKey => !(key instanceof Error));
}

async function chosenKey(path: string, { password, prompt }: SignOnOptions): Promise<ParsedKey> {
  let key = parseKey(path);
  if (key instanceof Error && /no passphrase given/.test(key.message)) {
    const passphrase = password ??
      await prompt?.({ text: `Passphrase of ${path}: `, secret: true });
    if (!passphrase) {
      throw new InputError(`${path}: this key has a passphrase; give it as the password`);
    }
    key = parseKey(path, passphrase);
    if (key instanceof Error) {
      throw new InputError(`${path}: the passphrase does not open this key`);
    }
  }
  if (key instanceof Error) throw new InputError(`${path}: cannot use this key: ${key.message}`);
  return key;
}

function parseKey(path: string, passphrase?: string): ParsedKey | Error {
  try {
    return parsePrivateKey(decodeText(Deno.readFileSync(path)), passphrase);
  } catch (error) {
    return new Error(reasonOf(error));
  }
}
