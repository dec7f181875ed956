/** The COBOL that all forms share. Only the sizes in `bf-limits.cpy` depend on the export. */
import { runtimeFiles as filesOfC } from "../c/runtime.ts";
import { GENERATED } from "../comments.ts";
import type { Plan } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import { comment } from "./format.ts";
import ask from "./runtime/bf-ask.cob" with { type: "text" };
import block from "./runtime/bf-block.cob" with { type: "text" };
import convert from "./runtime/bf-convert.cob" with { type: "text" };
import date from "./runtime/bf-date.cob" with { type: "text" };
import decimal from "./runtime/bf-decimal.cob" with { type: "text" };
import edit from "./runtime/bf-edit.cob" with { type: "text" };
import editData from "./runtime/bf-edit.cpy" with { type: "text" };
import editor from "./runtime/bf-editor.cob" with { type: "text" };
import entryData from "./runtime/bf-entry.cpy" with { type: "text" };
import formData from "./runtime/bf-form.cpy" with { type: "text" };
import item from "./runtime/bf-item.cob" with { type: "text" };
import itemData from "./runtime/bf-item.cpy" with { type: "text" };
import keyboard from "./runtime/bf-keyboard.cob" with { type: "text" };
import limitsData from "./runtime/bf-limits.cpy" with { type: "text" };
import lineNonstop from "./runtime/bf-line-nonstop.cob" with { type: "text" };
import lineData from "./runtime/bf-line.cpy" with { type: "text" };
import load from "./runtime/bf-load.cob" with { type: "text" };
import mask from "./runtime/bf-mask.cob" with { type: "text" };
import numberData from "./runtime/bf-number.cpy" with { type: "text" };
import picture from "./runtime/bf-picture.cob" with { type: "text" };
import rules from "./runtime/bf-rules.cob" with { type: "text" };
import send from "./runtime/bf-send.cob" with { type: "text" };
import sendData from "./runtime/bf-send.cpy" with { type: "text" };
import show from "./runtime/bf-show.cob" with { type: "text" };
import showData from "./runtime/bf-show.cpy" with { type: "text" };
import strokeData from "./runtime/bf-stroke.cpy" with { type: "text" };
import styles from "./runtime/bf-styles.cob" with { type: "text" };
import textData from "./runtime/bf-text.cpy" with { type: "text" };
import values from "./runtime/bf-values.cob" with { type: "text" };
import valuesData from "./runtime/bf-values.cpy" with { type: "text" };
import lineInC from "./runtime/bf_cobol.c" with { type: "text" };

export const NONSTOP_LINE = "bf-line-nonstop.cob";

const COMMON = {
  "bf-ask.cob": ask,
  "bf-convert.cob": convert,
  "bf-date.cob": date,
  "bf-decimal.cob": decimal,
  "bf-entry.cpy": entryData,
  "bf-form.cpy": formData,
  "bf-item.cob": item,
  "bf-item.cpy": itemData,
  "bf-line.cpy": lineData,
  "bf-load.cob": load,
  "bf-mask.cob": mask,
  "bf-number.cpy": numberData,
  "bf-picture.cob": picture,
  "bf-rules.cob": rules,
  "bf-send.cob": send,
  "bf-send.cpy": sendData,
  "bf-show.cob": show,
  "bf-show.cpy": showData,
  "bf-styles.cob": styles,
  "bf-text.cpy": textData,
  "bf-values.cob": values,
  "bf-values.cpy": valuesData,
};

const EDITOR = {
  "bf-edit.cpy": editData,
  "bf-stroke.cpy": strokeData,
  "bf-editor.cob": editor,
  "bf-edit.cob": edit,
  "bf-keyboard.cob": keyboard,
};

/** What the line module in C stands on. */
const LINE_IN_C = /^bf_(line|model|posix|guardian)\./;

/** A line of `bf-limits.cpy`. */
const LIMIT = /==MAX-(\w+)== BY ==(\d+)==/g;

/** `needs` has the least that each limit may be, by the last word of its name. */
export function runtimeFiles(plan: Plan, needs: Readonly<Record<string, number>>): ExportedFile[] {
  const limits = limitsData.replace(
    LIMIT,
    (_, name: string, usual: string) => `==MAX-${name}== BY ==${Math.max(+usual, needs[name])}==`,
  );
  const sources = {
    "bf-limits.cpy": limits,
    ...COMMON,
    ...plan.hasBlocks && { "bf-block.cob": block },
    ...plan.hasEditor && EDITOR,
    ...plan.framing && { [NONSTOP_LINE]: lineNonstop },
  };
  return [
    ...Object.entries(sources).map(([name, text]) => ({ name, text: markedCobol(text) })),
    { name: "bf_cobol.c", text: `/* ${GENERATED} */\n${lineInC}` },
    ...filesOfC(plan).filter(({ name }) => LINE_IN_C.test(name)),
  ];
}

export function markedCobol(text: string): string {
  return `${comment(0, GENERATED).join("\n")}\n${text}`;
}
