/** The requests of `drive`, and the terminal that they act on. */
import * as z from "zod/mini";
import { InputError, messageOf } from "../engine/errors.ts";
import { isObject } from "../engine/form/json.ts";
import { quote } from "../engine/form/problem.ts";
import { ownOrPagingKey, terminalKey } from "../engine/keyboard/key_map.ts";
import { type Video, videoOf } from "../engine/look.ts";
import type { Emulator, EmulatorOptions, Report, ScreenRow } from "../engine/screen/emulator.ts";
import { screenOf, textOf } from "../engine/screen/snapshot.ts";
import { findField } from "../engine/session/labels.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { type ByteString, fromBytes, toBytes } from "../engine/text/bytes.ts";
import { hasControl } from "../engine/text/cells.ts";
import { suggest } from "../engine/text/suggest.ts";
import { withCodePage } from "../library/code_page.ts";
import { obstacleTo, RemoteOperator, type RemoteOptions } from "../library/remote_operator.ts";
import { type Address, parseAddress } from "../lines/address.ts";

/** Noise could cause one report a byte. */
const MAX_REPORTS = 100;

function member<T extends z.ZodMiniType>(expected: string, schema: T): z.ZodMiniOptional<T> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description: expected });
  return optional;
}

const requestSchema = z.object({
  open: member("a model's name", z.string()),
  mode: member('"block"', z.literal("block")),
  codePage: member("a code page's number", z.union([z.string(), z.number()])),
  connect: member('an address, such as "telnet://HOST:PORT"', z.string()),
  ca: member("a file's path", z.string()),
  password: member("a string", z.string()),
  answers: member("a list of strings", z.array(z.string())),
  identity: member("a file's path", z.string()),
  knownHosts: member("a file's path", z.string()),
  trust: member('a fingerprint, "SHA256:…"', z.string()),
  exec: member(
    "a program and its arguments, as strings",
    z.array(z.string()).check(z.minLength(1)),
  ),
  host: member("a string of code points 0 to 255", z.string().check(z.refine(isByteString))),
  type: member(
    "a string of printable characters",
    z.string().check(z.refine((text) => !hasControl(text))),
  ),
  fill: member("an object of labels and strings", z.record(z.string(), z.string())),
  read: member("a label, or a list of labels", z.union([z.string(), z.array(z.string())])),
  key: member("a key's name", z.string()),
  waitFor: member("a string", z.string()),
  waitForExit: member("true", z.boolean()),
  show: member("true", z.boolean()),
});

type Request = z.infer<typeof requestSchema>;
type Answer = Record<string, unknown>;

/** What the terminal did during one request. */
interface Effects {
  sent: ByteString;
  bell: boolean;
  break?: true;
  printed?: ByteString;
  reports?: Report[];
}

interface OpenTerminal {
  readonly model: Model;
  readonly emulator: Emulator;
  /** It is there while the terminal is on a line. */
  readonly operator?: RemoteOperator;
}

export class Driving {
  #terminal?: OpenTerminal;
  #effects: Effects = { sent: "", bell: false };

  /** A request that makes no sense gets an answer too. */
  async answer(line: string): Promise<Answer> {
    this.#effects = { sent: "", bell: false };
    try {
      const more = await this.#obey(parseRequest(line));
      return { ok: true, ...this.#effects, ...more };
    } catch (error) {
      return { ok: false, error: messageOf(error) };
    }
  }

  close(): void {
    this.#replace(undefined);
  }

  get #open(): OpenTerminal {
    if (this.#terminal) return this.#terminal;
    throw new InputError('no terminal is open; send {"open": MODEL} first');
  }

  async #obey(request: Request): Promise<Answer> {
    const { open, mode, connect, exec, host, fill, type, key, waitFor, read, show } = request;
    if (open !== undefined) this.#switchOn(withCodePage(modelNamed(open), request.codePage), mode);
    if (connect !== undefined) await this.#dial(parseAddress(connect), request);
    if (exec !== undefined) await this.#dial({ scheme: "program", argv: exec }, {});
    if (host !== undefined) this.#open.emulator.write(toBytes(host));
    if (fill !== undefined) await this.#operator("to fill").fill(fill);
    if ((type ?? key) !== undefined) await this.#open.operator?.rest();
    if (type !== undefined) this.#open.emulator.type(type);
    if (key !== undefined) this.#press(key);
    if (waitFor !== undefined) await this.#waitFor(waitFor);
    if (read !== undefined) await this.#open.operator?.ready();
    return {
      ...request.waitForExit ? await this.#operator("to wait for").waitForExit() : {},
      ...read === undefined ? {} : readingOf(this.#open.emulator, read),
      ...show ? stateOf(this.#open.emulator) : {},
    };
  }

  #switchOn(model: Model, mode: EmulatorOptions["mode"]): void {
    this.#replace({ model, emulator: model.emulate({ ...this.#hooks, mode }) });
  }

  /** A terminal on a line is a fresh one, since its host sets its mode. */
  async #dial(address: Address, request: Request): Promise<void> {
    const { model } = this.#open;
    const { ca, password, identity, knownHosts, trust, answers } = request;
    const operator = await RemoteOperator.dial(address, model, {
      ...{ ca, password, identity, knownHosts, trust },
      prompt: answers && (() => answers.shift()),
      hooks: this.#hooks,
    });
    this.#replace({ model, emulator: operator.emulator, operator });
  }

  #replace(terminal: OpenTerminal | undefined): void {
    this.#terminal?.operator?.close();
    this.#terminal = terminal;
  }

  /** On a line, a form's name for a key will do too, so that one script suits every model. */
  #press(key: string): void {
    const { model, emulator, operator } = this.#open;
    const isFormKey = operator && !emulator.keys.includes(key);
    emulator.press(isFormKey ? terminalKey(model, key) : ownOrPagingKey(model, key));
  }

  async #waitFor(text: string): Promise<void> {
    const { emulator, operator } = this.#open;
    if (operator) return await operator.waitFor(text);
    // Off line nothing can change, so there is no use in waiting.
    const obstacle = obstacleTo(emulator, text);
    if (obstacle) throw new InputError(obstacle);
  }

  #operator(purpose: string): RemoteOperator {
    const { operator } = this.#open;
    if (operator) return operator;
    throw new InputError(
      `no program or host is there ${purpose}; send {"exec": [PROGRAM]} or {"connect": ADDRESS} first`,
    );
  }

  get #hooks(): RemoteOptions["hooks"] {
    return {
      onSend: (bytes) => this.#effects.sent += fromBytes(bytes),
      onBell: () => this.#effects.bell = true,
      onBreak: () => this.#effects.break = true,
      onPrint: (bytes) => this.#effects.printed = (this.#effects.printed ?? "") + fromBytes(bytes),
      onReport: (report) => {
        const reports = this.#effects.reports ??= [];
        if (reports.length < MAX_REPORTS) reports.push(report);
      },
    };
  }
}

function parseRequest(line: string): Request {
  const known = Object.keys(requestSchema.shape);
  let data: unknown;
  try {
    data = JSON.parse(line.trim());
  } catch (error) {
    // The parser's own message may quote the request, and so a password.
    const place = /at position \d+/.exec(messageOf(error));
    throw new InputError(`the request is not valid JSON${place ? ` ${place[0]}` : ""}`);
  }
  if (!isObject(data) || Object.keys(data).length === 0) {
    throw new InputError(`a request is a JSON object with one of ${known.join(", ")}`);
  }
  const unknown = Object.keys(data).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`there is no request ${quote(unknown)}; ${suggest(unknown, known)}`);
  }
  const result = requestSchema.safeParse(data);
  if (result.success) return result.data;
  const name = result.error.issues[0].path[0] as keyof Request;
  throw new InputError(
    `"${name}" takes ${z.globalRegistry.get(requestSchema.shape[name])?.description}`,
  );
}

function isByteString(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

function readingOf(emulator: Emulator, labels: string | string[]): Answer {
  const read = (label: string): string => findField(emulator, label, "any").text;
  if (typeof labels === "string") return { value: read(labels) };
  return { values: Object.fromEntries(labels.map((label) => [label, read(label)])) };
}

function stateOf(emulator: Emulator): Answer {
  const snapshot = emulator.snapshot();
  const { lines, footer, cursor, locked, message } = snapshot;
  return {
    screen: screenOf(snapshot),
    footer: footer.map(textOf),
    video: lines.flatMap((line, index) => videoRuns(line, index + 1)),
    cursor: [cursor.row, cursor.col],
    locked,
    message,
  };
}

interface VideoRun {
  readonly row: number;
  readonly col: number;
  length: number;
  readonly video: Video[];
}

/** Runs that differ only in colour are one here. */
function videoRuns({ runs }: ScreenRow, row: number): VideoRun[] {
  const merged: VideoRun[] = [];
  for (const { col, length, look } of runs) {
    const [video, last] = [videoOf(look), merged.at(-1)];
    if (last?.video.join() === video.join()) last.length += length;
    else merged.push({ row, col, length, video });
  }
  return merged.filter(({ video }) => video.length > 0);
}
