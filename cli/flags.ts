/** Flags that several commands share. */
import { loadModel } from "../engine/terminals/load.ts";
import { codePageNamed } from "../library/code_page.ts";

export const modelFlag = {
  value: "M",
  parse: loadModel,
  help: "The terminal; `blockform models` lists them.",
} as const;

export const codePageFlag = {
  value: "N",
  parse: codePageNamed,
  help: "A 3270's code page. Default: 037.",
} as const;

export const valuesFlag = { value: "F", help: "A JSON file of field values." } as const;

export const compressFlag = {
  help: "Use compression commands, which early terminals of the model may lack.",
} as const;
