/** Keeps the values of invisible fields out of a log. */
import { fromBytes } from "../text/bytes.ts";

/** Far more than one operator types in a day, yet a bound on a session's memory. */
const MAX_SECRETS = 256;
/** Any stretch of a secret this long is struck out, which covers one that was cut short. */
const STRETCH = 4;
const STRUCK_OUT = "***";

const utf8Of = (text: string): string => fromBytes(new TextEncoder().encode(text));
const hexOf = (byte: string): string => byte.charCodeAt(0).toString(16).padStart(2, "0");
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** How programs quote a value: in JSON, source code, SQL, CSV, a shell, a URL and HTML. */
const QUOTINGS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => JSON.stringify(text).slice(1, -1),
  (text) => text.replace(/['\\]/g, "\\$&"),
  (text) => text.replace(/\\/g, "\\\\"),
  (text) => text.replace(/[^ -~]/g, (one) => `\\u${hexOf(one).padStart(4, "0")}`),
  (text) => text.replaceAll("'", "''"),
  (text) => text.replaceAll('"', '""'),
  (text) => text.replaceAll("'", "'\\''"),
  (text) => encodeURIComponent(text.toWellFormed()),
  (text) => encodeURI(text.toWellFormed()),
  (text) => utf8Of(text).replace(/[^\w*. -]/g, (byte) => `%${hexOf(byte)}`).replaceAll(" ", "+"),
  (text) => text.replace(/[&<>"']/g, (one) => ENTITIES[one]),
];

export class Secrets {
  /** The oldest first. */
  readonly #values = new Set<string>();

  remember(values: readonly string[]): void {
    for (const value of values.map((one) => one.trim()).filter(Boolean)) {
      this.#values.delete(value);
      this.#values.add(value);
      if (this.#values.size > MAX_SECRETS) this.#values.delete(this.#values.values().next().value!);
    }
  }

  /** All are found before any is struck out, since one may overlap another. */
  redact(text: string): string {
    const folded = foldCase(text);
    const isSecret = new Uint8Array(text.length);
    for (const trace of new Set([...this.#values].flatMap(tracesOf))) {
      for (let at = -1; (at = folded.indexOf(trace, at + 1)) >= 0;) {
        isSecret.fill(1, at, at + trace.length);
      }
    }
    return text.split("").map((unit, i) => !isSecret[i] ? unit : isSecret[i - 1] ? "" : STRUCK_OUT)
      .join("");
  }
}

/** The texts that would give a secret away. It may have been quoted twice over. */
function tracesOf(secret: string): string[] {
  const quoted = (texts: string[]): string[] => [
    ...new Set(texts.flatMap((text) => QUOTINGS.map((quoting) => quoting(text)))),
  ];
  const stretches = Array.from(
    { length: secret.length - STRETCH + 1 },
    (_, i) => secret.slice(i, i + STRETCH),
  );
  const bytes = utf8Of(secret);
  const encoded = [btoa(bytes).replace(/=+$/, ""), [...bytes].map(hexOf).join("")];
  return [...quoted(quoted([secret])), ...stretches, ...encoded].map(foldCase);
}

/** Lower case that keeps the text's length, so that a match has the same place in both. */
function foldCase(text: string): string {
  return text.replace(/\p{Lu}/gu, (letter) => letter.toLowerCase().slice(0, letter.length));
}
