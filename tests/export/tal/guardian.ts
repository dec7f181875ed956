/** Runs an exported program against an emulator, through a double of Guardian's calls. */
import assert from "node:assert/strict";
import { exportForms } from "../../../engine/export/export.ts";
import type { Form } from "../../../engine/form/schema.ts";
import type { Emulator } from "../../../engine/screen/emulator.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { type ByteString, fromBytes, toBytes } from "../../../engine/text/bytes.ts";
import { MEMORY, type Pointer, pointerTo, textAt } from "./memory.ts";
import { expand } from "./tokens.ts";
import { run, type System } from "./translator.ts";

const MAX_WRITE = 256;
export const DEVICE_DOWN = 66;
const [TRANSFER_MODE, TACL] = [8, 1234];
const VALUE = undefined;

/** What the operator does each time that the program waits. It may return a forged reply. */
export type Turn = (emulator: Emulator) => ByteString | void;

export interface Run {
  /** What it wrote in block mode, and then in conversational mode. */
  readonly writes: ByteString[];
  readonly lines: string[];
  abended: boolean;
  inBlockMode: boolean;
  hasBreak: boolean;
  delays: number;
}

export interface RunOptions {
  /** Changes the exported main program. */
  main?(text: string): string;
  /** By call: the errors of its next transfers, each of which takes place first. 0 is none. */
  readonly errors?: Readonly<Record<string, number[]>>;
}

/** The line fails once the operator has had every turn. */
export function runTal(
  forms: readonly Form[],
  model: string,
  turns: readonly Turn[],
  { main = (text) => text, errors = {} }: RunOptions = {},
): Run {
  const { files } = exportForms(forms, { to: "tal", model, main: true });
  const sources = new Map(
    files.map(({ name, text }) => [name, name === "main.tal" ? main(text) : text]),
  );
  const outcome = {
    writes: [],
    lines: [],
    abended: false,
    inBlockMode: false,
    hasBreak: false,
    delays: 0,
  };
  try {
    run(expand(sources, "main"), systemOf(outcome, model, [...turns], structuredClone(errors)));
  } catch (error) {
    if (!outcome.abended) throw error;
  }
  return outcome;
}

function systemOf(
  outcome: Run,
  model: string,
  turns: Turn[],
  errors: Record<string, number[]>,
): System {
  let [sent, error] = ["", 0];
  let forged: ByteString | void;
  const onSend = (bytes: Uint8Array): void => void (sent = fromBytes(bytes));
  const onReport = ({ message }: { message: string }): void => assert.fail(message);
  const emulator = modelNamed(model).emulate({ mode: "block", onSend, onReport });
  const conclude = (call: string): void => void (error = errors[call]?.shift() ?? 0);
  const write = (text: ByteString): void => {
    assert.ok(text.length <= MAX_WRITE);
    outcome.writes.push(text);
    sent = "";
    emulator.write(toBytes(text));
  };
  const answer = (buffer: Pointer, most: number, text: ByteString): number => {
    const count = Math.min(text.length, most);
    MEMORY.move(buffer, pointerTo(text), count);
    return count;
  };
  const procedures: System["procedures"] = {
    $MIN: { parameters: [VALUE, VALUE], isFunction: true, run: Math.min },
    $MAX: { parameters: [VALUE, VALUE], isFunction: true, run: Math.max },
    INITIALIZER: { parameters: [], run() {} },
    MYTERM: { parameters: ["INT"], run() {} },
    OPEN: { parameters: ["INT", "INT"], run: (_, file) => MEMORY.store(file, 0, 1) },
    FILE_GETINFO_: { parameters: [VALUE, "INT"], run: (_, last) => MEMORY.store(last, 0, error) },
    PROCESS_DELAY_: { parameters: [VALUE], run: () => void outcome.delays++ },
    ABEND: {
      parameters: [],
      run() {
        outcome.abended = true;
        throw new Error("abend");
      },
    },
    SETMODE: {
      parameters: [VALUE, VALUE, VALUE, VALUE, "INT"],
      run(_, setting, first, __, last) {
        if (setting === TRANSFER_MODE) outcome.inBlockMode = first === 1;
        else outcome.hasBreak = first !== TACL;
        if (last) [TACL, 0].forEach((word, i) => MEMORY.store(last, i, word));
        conclude("SETMODE");
      },
    },
    WRITEX: {
      parameters: [VALUE, "STRING", VALUE],
      run(_, buffer, count) {
        if (outcome.inBlockMode) write(textAt(buffer, count));
        else outcome.lines.push(textAt(buffer, count));
        conclude("WRITEX");
      },
    },
    READX: {
      parameters: [VALUE, "STRING", VALUE],
      run(_, buffer, most) {
        if (turns.length === 0) return void (error = DEVICE_DOWN);
        forged = turns.shift()!(emulator);
        answer(buffer, most, sent);
        conclude("READX");
      },
    },
    WRITEREADX: {
      parameters: [VALUE, "STRING", VALUE, VALUE, "INT"],
      run(_, buffer, count, most, countRead) {
        write(textAt(buffer, count));
        MEMORY.store(countRead, 0, answer(buffer, most, forged ?? sent));
        conclude("WRITEREADX");
      },
    },
  };
  return { procedures, condition: () => error ? -1 : 0 };
}
