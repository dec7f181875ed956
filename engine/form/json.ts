/** JSON with line numbers. The slower parser that knows them runs only once something is wrong. */
import { type Location, parse, type ValueNode } from "@humanwhocodes/momoa";
import { cleanText, decodeText } from "../text/decode.ts";
import type { Problem } from "./problem.ts";

/** The most items that a form may have take about half of this. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** Twice what the fullest form has. In a denser file the slower parser would take seconds. */
const MAX_LOCATED_VALUES = 200_000;

export type Path = readonly PropertyKey[];

export interface JsonFile {
  readonly value: unknown;
  /** The line of the value at a path, or of the nearest one around it. */
  lineOf(path: Path): number | undefined;
}

export function readJson(source: string | Uint8Array): JsonFile | Problem {
  if (source.length > MAX_FILE_BYTES) {
    return { severity: "error", message: "the file is larger than the limit of 4 MB" };
  }
  const text = typeof source === "string" ? cleanText(source) : decodeText(source);
  if (text.trim() === "") return { severity: "error", message: "the file is empty" };
  try {
    let tree: ValueNode | Error | undefined;
    return {
      value: JSON.parse(text),
      lineOf(path: Path): number | undefined {
        tree ??= treeOf(text);
        return tree instanceof Error ? undefined : nodeAt(tree, path).loc.start.line;
      },
    };
  } catch {
    return syntaxProblem(text);
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function treeOf(text: string): ValueNode | Error {
  if (text.split(/[,[]/, MAX_LOCATED_VALUES).length === MAX_LOCATED_VALUES) return new RangeError();
  try {
    return parse(text).body;
  } catch (error) {
    return error as Error;
  }
}

function nodeAt(node: ValueNode, [step, ...rest]: Path): ValueNode {
  let inner: ValueNode | undefined;
  if (node.type === "Array" && typeof step === "number") inner = node.elements[step]?.value;
  if (node.type === "Object") {
    inner = node.members.findLast(({ name }) => name.type === "String" && name.value === step)
      ?.value;
  }
  return inner ? nodeAt(inner, rest) : node;
}

function syntaxProblem(text: string): Problem {
  // At the end of the text the parser blames the last token. Given one more, it blames that.
  const fault = treeOf(text) instanceof Error ? treeOf(`${text.trimEnd()} @`) : {};
  const { line, column, offset } = fault as Partial<Location>;
  const severity = "error";
  if (offset === undefined) {
    // Only the strict parser minds a raw control character in a string.
    const raw = text.split("\n").findIndex(hasRawControlInString);
    if (raw < 0) return { severity, message: "the file is not valid JSON" };
    const message =
      "a string holds a raw control character or does not end, which is not valid JSON";
    return { severity, message, fix: "remove the character or close the string", line: raw + 1 };
  }
  const rest = text.slice(offset).trim();
  if (rest === "") {
    return { severity, message: "the JSON ends too soon", fix: "close each [, { and string", line };
  }
  const message = `not valid JSON at column ${column}`;
  return { severity, message, fix: syntaxFix(text.slice(0, offset).trimEnd(), rest), line };
}

function hasRawControlInString(line: string): boolean {
  const parts = line.replace(/\\./g, "").split('"');
  return parts.length % 2 === 0 || parts.some((part, i) => i % 2 === 1 && /[^ -\uffff]/.test(part));
}

function syntaxFix(before: string, rest: string): string {
  if (/^,\s*[\]}]/.test(rest) || (before.endsWith(",") && /^[\]}]/.test(rest))) {
    return "remove the comma before the closing bracket";
  }
  if (/^['‘’“”]/.test(rest)) return 'use straight double quotes (")';
  if (rest.startsWith("/")) return "remove the comment, as JSON has none";
  if (/^["{[]/.test(rest)) return "look for a missing comma or colon before it";
  return "look for a missing quote, comma or bracket";
}
