/** The source file that all the forms of an export share. */
import { byteStringOf, lengthOf } from "../../terminals/pieces.ts";
import { BYTE } from "../../text/bytes.ts";
import { GENERATED } from "../comments.ts";
import { type Plan, replyLimit } from "../plan.ts";
import { SUPPORT_FILE, type TalForm } from "./naming.ts";
import { BUFFERS, EXTERNALS, RULES, VALUES, WRITING } from "./support_text.ts";
import { comment, compound, controlName, noted, octal, procedure, withStream } from "./syntax.ts";
import { sending } from "./writing.ts";

export function supportFile(forms: readonly TalForm[], plan: Plan): string[] {
  const files = [SUPPORT_FILE, ...forms.map(({ file }) => file)];
  return [
    ...comment(GENERATED),
    ...comment(`What the forms for the ${plan.model.title} share.`),
    ...comment("Put these among your program's global declarations:"),
    ...sourceLines(files, "declarations").map((line) => `--   ${line}`),
    ...comment("and these before its procedures:"),
    ...[...sourceLines([SUPPORT_FILE], "externals"), ...sourceLines(files, "procedures")]
      .map((line) => `--   ${line}`),
    "",
    "?SECTION declarations",
    "",
    ...controlLiterals(forms),
    "",
    ...limits(forms, plan),
    "",
    BUFFERS,
    "",
    "?SECTION externals",
    "",
    EXTERNALS,
    "",
    "?SECTION procedures",
    "",
    WRITING,
    "",
    ...lineProcedures(forms[0], plan),
    VALUES,
    "",
    RULES,
  ];
}

export function sourceLines(files: readonly string[], section: string): string[] {
  return files.map((file) => `?SOURCE ${file}(${section})`);
}

function controlLiterals(forms: readonly TalForm[]): string[] {
  const used = new Set(forms.flatMap(({ conversation, input }) => {
    const { enter, paint, beforeValues, slots, afterValues, message, unlock, leave } = conversation;
    const streams = [
      ...[enter, paint, beforeValues, afterValues, message.before, message.after, unlock, leave],
      ...slots.flatMap(({ before, after, focus }) => [before, after, focus]),
      input.read,
      input.keys.map(({ bytes }) => ({ bytes, note: "" })),
    ];
    return [...byteStringOf(streams.flat()) + input.reply.addresses.join("")];
  }));
  return [...used].map((one) => one.charCodeAt(0)).filter((byte) => byte < BYTE.SP)
    .sort((a, b) => a - b).map((byte) => `LITERAL ${controlName(byte)} = ${octal(byte)};`);
}

function limits(forms: readonly TalForm[], plan: Plan): string[] {
  const most = (sizesOf: (form: TalForm) => number[]): number =>
    forms.flatMap(sizesOf).reduce((a, b) => Math.max(a, b), 1);
  const sizes = {
    write: plan.maxWrite,
    value: most(({ layout }) => layout.slots.map(({ length }) => length)),
    message: most(({ conversation }) => [conversation.message.width]),
    key: most(({ input }) => input.keys.map(({ bytes }) => bytes.length + input.keyTrailer)),
    reply: replyLimit(plan),
    address: most(({ input }) => input.reply.addresses.map((address) => address?.length ?? 0)),
  };
  return [
    ...Object.entries(sizes).map(([name, size]) => `LITERAL bf^max^${name} = ${size};`),
    ...noted("LITERAL bf^huge = 10000000000000000F;", "larger numbers grow no further"),
    ...noted("LITERAL bf^transfer^mode = 8;", "a function of SETMODE, and its two values"),
    "LITERAL bf^conversational = 0, bf^block = 1;",
  ];
}

/** A model's forms all enter, read and leave alike, so the first speaks for them. */
function lineProcedures({ conversation, input }: TalForm, { maxWrite }: Plan): string[] {
  const setMode = (mode: string): string[] => [
    `CALL SETMODE(bf^terminal, bf^transfer^mode, ${mode});`,
    "IF <> THEN CALL bf^fail;",
  ];
  const orFail = compound("IF <> THEN", ["CALL bf^fail;", "RETURN;"]);
  return [
    ...procedure({
      purpose: "Puts an open terminal in block mode. Returns 0 or a file-system error.",
      heading: "INT PROC bf^begin(terminal)",
      parameters: ["INT terminal;"],
      body: [
        "bf^terminal := terminal;",
        "bf^error := 0;",
        "@bf^next := @bf^buffer;",
        "@bf^message^end := @bf^message;",
        ...setMode("bf^block"),
        ...sending(conversation.enter, maxWrite),
        "RETURN bf^error;",
      ],
    }),
    ...procedure({
      purpose: "Puts the terminal back in conversational mode. Call it on every way out.",
      heading: "PROC bf^finish",
      body: [...sending(conversation.leave, maxWrite), ...setMode("bf^conversational")],
    }),
    ...procedure({
      purpose: "Waits for a function key, then reads the fields. Nulls follow the reply, so that " +
        "nothing past its end looks like an address or like text.",
      heading: "PROC bf^read",
      body: [
        "IF bf^error <> 0 THEN RETURN;",
        "CALL READX(bf^terminal, bf^key, bf^max^key);",
        ...orFail,
        ...withStream("bf^reply ':=' ", input.read, ";"),
        `CALL WRITEREADX(bf^terminal, bf^reply, ${
          lengthOf(input.read)
        }, bf^max^reply, bf^reply^len);`,
        ...orFail,
        "bf^reply[bf^reply^len] ':=' bf^max^address * [0];",
        "bf^at := 0;",
      ],
    }),
  ];
}
