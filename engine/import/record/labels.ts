/** Words for the operator, from the names that a programmer gave. */

/** Abbreviations that have only one meaning in a business record. */
// deno-fmt-ignore
const SPELLED_OUT: Readonly<Record<string, string>> = {
  ACCT: "account", ADDR: "address", AMT: "amount", BAL: "balance", CD: "code", CNT: "count",
  CUST: "customer", CYC: "cycle", DEPT: "department", DESC: "description", DOB: "date of birth",
  DT: "date", FLG: "flag", GOVT: "government", IND: "indicator", MSG: "message", NBR: "number",
  NM: "name", NUM: "number", NUMS: "numbers", PCT: "percent", QTY: "quantity", REC: "record",
  RP: "reply", RQ: "request", SEQ: "sequence", TRAN: "transaction", TS: "timestamp",
  TXN: "transaction", SW: "switch", CCYY: "year", YYYY: "year", YY: "year",
};

/** Those with no vowel are known by that. */
// deno-fmt-ignore
const ACRONYMS = new Set([
  "API", "BIC", "CICS", "EFT", "FICO", "IBAN", "ID", "IP", "ISO", "PIN", "PO", "SID", "URI", "URL",
  "VAT", "ZIP",
]);

/** Alone, these say too little, so they keep the word before them. */
const GENERIC = new Set(["CD", "CODE", "ID", "KEY", "NBR", "NO", "NUM", "NUMBER"]);
/** What marks working storage, and what a generator adds to a reserved word. */
const AFFIXES = /^WS-(?=.)|(?<=.)-RW$/i;
/** A prefix is what this share of the names start with. */
const PREFIX_SHARE = 0.6;
/** Two names may well start with one real word. */
const FEWEST_SHARERS = 3;

export function wordsOf(name: string): string[] {
  return name.replace(AFFIXES, "").replace(/(?<=[a-z])(?=[A-Z][a-z])/g, "-").toUpperCase()
    .split(/[^\p{L}\p{N}]+/u).filter((word) => word !== "");
}

/** `ACCT-CURR-BAL` gives `Account curr balance`, or without the prefix `ACCT`, `Curr balance`. */
export function labelOf(name: string, prefix: readonly string[] = []): string {
  const words = wordsOf(name);
  let start = 0;
  while (start < words.length - 1 && words[start] === prefix[start]) start++;
  const isTooLittle = /^\d/.test(words[start]) ||
    (start === words.length - 1 && GENERIC.has(words[start]) && words[start - 1]?.length > 2);
  const label = words.slice(isTooLittle ? Math.max(0, start - 1) : start).map(spelled).join(" ")
    .replace(/^number (?!of )(?=[a-z ]+s$)/, "number of ");
  return label.charAt(0).toUpperCase() + label.slice(1);
}

function spelled(word: string): string {
  if (Object.hasOwn(SPELLED_OUT, word)) return SPELLED_OUT[word];
  const isAcronym = ACRONYMS.has(word) || /^[^AEIOUY]{1,4}$/.test(word);
  return isAcronym ? word : word.toLowerCase();
}

/** The words that most of the names start with, as those of one record do. */
export function prefixOf(names: readonly string[]): string[] {
  const prefix: string[] = [];
  let rests = names.map(wordsOf);
  for (;;) {
    const groups = Map.groupBy(rests.filter(({ length }) => length > 1), ([first]) => first);
    const [word, sharers = []] = [...groups].find(([, { length }]) =>
      length >= names.length * PREFIX_SHARE
    ) ?? [];
    if (word === undefined || sharers.length < FEWEST_SHARERS) return prefix;
    prefix.push(word);
    rests = sharers.map((words) => words.slice(1));
  }
}
