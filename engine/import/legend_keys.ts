/** Takes a form's keys from the legend on its screen, for sources that say nothing of keys. */
import { DEFAULT_KEYS } from "../form/layout.ts";
import { type FormKey, type Item, KEY_NAMES } from "../form/schema.ts";

/** `F3`, `PF03`, `PF 3`, `PFK3` or `SF3`, and any more that share its meaning: `F7/F8`, `PF7-8`. */
const KEYS =
  /(?<![\p{L}\d])(S|Shift[-+ ])?(?:PFK? ?|F)(\d\d?(?:(?:[-/]| ?[-/,&] ?P?F)\d\d?)*)(?![\p{L}\d]|\.\d)/giu;
/** A row that names the kind of key once: `PF: 1=Help 3=End`, or `PF 1 HELP 3 END`. */
const BARE_NUMBERS = /(?<=\bPF(?: ?KEYS?)?\b.*[ :])(?<!PF )(?=\d\d?[-=: ] ?\p{L})/giu;

/** Words for leaving or wiping the screen, which validation must not stop. */
// deno-fmt-ignore
const LEAVING = new Set([
  "abandon", "abort", "back", "cancel", "clear", "end", "exit", "leave", "logoff", "logout", "main",
  "menu", "quit", "reset", "return", "signoff",
  "abbruch", "ende", "zurück", "annuler", "fin", "quitter", "retour", "cancelar", "salir", "volver",
]);
/** `Save and exit` leaves too, but with the values. */
const KEEPING = new Set(["save", "send", "submit", "update"]);
const FILLER_WORDS = new Set(["for", "go", "key", "the", "to"]);
/** By custom it pages, so its `Back` is not the way out. */
const PAGE_UP = "F7";

/** The default keys and the legend's, or undefined where the default ones will do as they are. */
export function keysFromLegend(items: readonly Item[]): FormKey[] | undefined {
  const keys = new Map(DEFAULT_KEYS.map((one) => [one.key, one]));
  for (const { key, meaning } of rowsOfText(items).flatMap(entriesOf)) {
    if (leaves(key, meaning)) keys.set(key, { key, cancel: true });
    else if (!keys.has(key)) keys.set(key, { key });
  }
  return [...keys.values()].every((one) => DEFAULT_KEYS.includes(one))
    ? undefined
    : [...keys.values()];
}

/** A key and its meaning are often two items, in two colours. */
function rowsOfText(items: readonly Item[]): string[] {
  const textOf = (item: Item): string | readonly string[] =>
    item.kind === "text" ? item.text : item.kind === "field" ? item.initial ?? [] : [];
  return [...Map.groupBy(items, ({ row }) => row).values()]
    .map((row) => row.sort((a, b) => a.col - b.col).flatMap(textOf).join(" "));
}

function entriesOf(row: string): { key: string; meaning: string }[] {
  const text = row.replace(BARE_NUMBERS, "F");
  const mentions = [...text.matchAll(KEYS)];
  const ends = mentions.map(({ 0: mention, index }) => index + mention.length);
  // In `Save (F5)  Exit (F3)` the row ends with a key, and each meaning stands before its own.
  const isBackward = !/\p{L}/u.test(text.slice(ends.at(-1)));
  return mentions.flatMap(({ 1: shift, 2: numbers, index }, at) => {
    const meaning = isBackward
      ? text.slice(ends[at - 1] ?? 0, index).trim().split("  ").at(-1)!
      : text.slice(ends[at], mentions[at + 1]?.index);
    return numbers.match(/\d+/g)!
      .map((number) => ({ key: `${shift ? "Shift+" : ""}F${Number(number)}`, meaning }))
      .filter(({ key }) => KEY_NAMES.includes(key));
  });
}

function leaves(key: string, meaning: string): boolean {
  const phrase = /\p{L}(?:(?! {2}|enter).)*/iu.exec(meaning)?.[0] ?? "";
  const words = (phrase.toLowerCase().replace(/(?<=log|sign)[- ]/, "").match(/\p{L}+/gu) ?? [])
    .filter((word) => !FILLER_WORDS.has(word));
  if (key === PAGE_UP && words[0] === "back") return false;
  return LEAVING.has(words[0]) && !words.some((word) => KEEPING.has(word));
}
