/** `bf_model.c`: the terminal's characters, its sequences and its keys, which all the forms share. */
import { KEY_NAMES } from "../../form/schema.ts";
import { PASTE_MARKS } from "../../terminals/character_mode.ts";
import type { BlockInput, Conversation, KeystrokeInput } from "../../terminals/conversation.ts";
import {
  CELL_AFTER,
  CELL_BEFORE,
  FIRST_CELL,
  type GapCoding,
  lookGap,
} from "../../terminals/gaps.ts";
import { byteStringOf } from "../../terminals/pieces.ts";
import { type ByteString, hex } from "../../text/bytes.ts";
import { wordsOf } from "../names.ts";
import { Distinct, type FormPlan, type Plan, type SlotRun } from "../plan.ts";
import { charactersOf } from "../rule_data.ts";
import type { ExportedFile } from "../target.ts";
import { Definitions } from "./definitions.ts";
import { keyConstant } from "./naming.ts";
import {
  block,
  type ByteNames,
  cFile,
  type Lines,
  listed,
  literal,
  noted,
  octal,
  paragraphs,
} from "./syntax.ts";

/** Gathers what the forms' tables refer to. Ask for `file` last. */
export class ModelFile {
  readonly #definitions = new Definitions();
  readonly #protocols = new Distinct<Lines>();
  readonly #scripts = new Distinct<Lines>();
  readonly #gapMacros = new Set<string>();

  constructor(private readonly plan: Plan) {}

  /** The address of the form's `bf_protocol`. */
  protocol({ conversation }: FormPlan): string {
    return `&bf_protocols[${this.#protocols.indexOf(this.#protocolOf(conversation))}]`;
  }

  /** The address of the run's `bf_script`. */
  script(
    { conversation }: FormPlan,
    { script: { asInput, asProtected, isFixed } }: SlotRun,
  ): string {
    const gaps = this.#gapNames(conversation.gaps);
    const members = [
      this.#definitions.script("as input", asInput, gaps),
      this.#definitions.script("as protected", asProtected, gaps),
      String(Number(isFixed)),
    ];
    return `&bf_scripts[${this.#scripts.indexOf(listed("{", members, "},"))}]`;
  }

  get file(): ExportedFile {
    const scripts = this.#scripts.all.flatMap((one, i) => noted(one, String(i)));
    const body = paragraphs(
      ['#include "bf_form.h"'],
      [...this.#gapMacros],
      [
        ...block("const bf_range bf_repertoire[] = ", listed("", this.#repertoire(), "")),
        "const size_t bf_repertoire_size = sizeof bf_repertoire / sizeof *bf_repertoire;",
      ],
      ...this.#definitions.paragraphs,
      scripts.length > 0 ? block("const bf_script bf_scripts[] = ", scripts) : [],
      block("const bf_protocol bf_protocols[] = ", this.#protocols.all.flat()),
    );
    return cFile("bf_model.c", [`What the ${this.plan.model.title} is sent, and sends.`], body);
  }

  #repertoire(): string[] {
    const codes = [...charactersOf(this.plan.carries)].map((one) => one.charCodeAt(0));
    const lasts = codes.filter((code, i) => codes[i + 1] !== code + 1);
    return codes.filter((code, i) => codes[i - 1] !== code - 1)
      .map((first, i) => `{0x${hex(first)}, 0x${hex(lasts[i])}}`);
  }

  #protocolOf(conversation: Conversation): Lines {
    const { enter, leave, beforeValues, beforeValue, afterValues, focus, unlock } = conversation;
    const { hides, input } = conversation;
    const all = this.#definitions;
    const gaps = this.#gapNames(conversation.gaps);
    const keys = input.keys.flatMap(({ key, bytes }) =>
      KEY_NAMES.includes(key)
        ? code(bytes, keyConstant(key))
        : noted(code(bytes, "BF_KEY_OTHER"), key)
    );
    return block("", [
      `${
        all.struct("bf_mode", "mode", [
          `${all.script("enter", enter)}, ${all.script("leave", leave)}`,
        ])
      },`,
      `${this.#gaps(conversation.gaps)},`,
      `${all.script("before values", beforeValues)},`,
      `${all.script("before value", beforeValue, gaps)},`,
      `${all.script("after values", afterValues)},`,
      `${all.script("focus", focus, gaps)},`,
      `${all.script("unlock", unlock)},`,
      ...noted(
        [`${Number(hides.inputs)}, ${Number(hides.protected)},`],
        "whether it hides inputs, and protected fields",
        8,
      ),
      `${all.array("bf_code", "keys", [...keys, "BF_NO_MORE"])},`,
      input.kind === "block"
        ? `bf_read_block, ${this.#reply(conversation, input)}, NULL`
        : `bf_edit, NULL, ${this.#editing(input)}`,
    ], "},");
  }

  #gapNames({ looks }: GapCoding): ByteNames {
    const names = new Map([
      [CELL_BEFORE, "BF_CELL_BEFORE"],
      [FIRST_CELL, "BF_FIRST_CELL"],
      [CELL_AFTER, "BF_CELL_AFTER"],
    ]);
    looks.forEach(({ name }, index) => {
      const macro = wordsOf(name).join("_").toUpperCase();
      names.set(lookGap(index), macro);
      this.#gapMacros.add(`#define ${macro} "${octal(lookGap(index).charCodeAt(0))}"`);
    });
    return names;
  }

  #gaps({ columns, coordinates, looks }: GapCoding): string {
    const all = this.#definitions;
    const gaps = looks.map(({ name, by, choices }) => {
      const strings = listed("", choices.map((choice) => literal(choice).join(" ")), "");
      return `{${Number(by === "color")}, ${
        all.array("char *const", `${name} choices`, strings)
      }},`;
    });
    const coding = coordinates.kind === "decimal"
      ? [literal(coordinates.between), "0"]
      : ["NULL", `0x${hex(coordinates.bias)}`];
    const members = [String(columns), ...coding, all.array("bf_look_gap", "looks", gaps)];
    return all.struct("bf_gaps", "gaps", listed("", members, ""));
  }

  #reply(
    { replyAddress, gaps }: Conversation,
    { keyTrailer, read, reply, cursor }: BlockInput,
  ): string {
    const all = this.#definitions;
    const filler = [...reply.filler.map((one) => `${bytesOf(one)},`), "BF_NO_BYTES"];
    const isOrdered = reply.kind === "ordered";
    const members = {
      "bytes after a key's code": keyTrailer,
      "asks for the fields": all.script("request", read),
      "the reply's start": bytesOf(reply.start),
      "its end": bytesOf(reply.end),
      "filler": reply.filler.length > 0 ? all.array("bf_bytes", "filler", filler) : "NULL",
      "a field's address": bytesOf(byteStringOf(replyAddress), this.#gapNames(gaps)),
      "the separator of fields": bytesOf(isOrdered ? reply.separator : ""),
      "whether the first data is dropped": Number(isOrdered && reply.order[0] === undefined),
      "asks for the cursor": all.script("cursor request", cursor?.request?.stream ?? []),
      "the end of that answer": bytesOf(cursor?.request?.end ?? ""),
    };
    const lines = Object.entries(members).flatMap(([note, member]) => noted([`${member},`], note));
    return all.struct("bf_reply", "reply", lines);
  }

  #editing({ editKeys, bell }: KeystrokeInput): string {
    const all = this.#definitions;
    const table = all.array("bf_code", "edit keys", [
      ...editKeys.flatMap(({ action, bytes }) => code(bytes, `BF_EDIT_${action.toUpperCase()}`)),
      ...code(PASTE_MARKS.start, "BF_EDIT_START_PASTE"),
      ...code(PASTE_MARKS.end, "BF_EDIT_END_PASTE"),
      "BF_NO_MORE",
    ]);
    return all.struct("bf_editing", "editing", listed("", [table, literal(bell)], ""));
  }
}

function bytesOf(bytes: ByteString, gaps?: ByteNames): string {
  return bytes ? `BF_BYTES(${literal(bytes, gaps).join(" ")})` : "BF_NO_BYTES";
}

function code(bytes: ByteString, meaning: string): Lines {
  return [`{${bytesOf(bytes)}, ${meaning}},`];
}
