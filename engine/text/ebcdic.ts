/** IBM's EBCDIC code pages for the languages of Western Europe. All hold the letters of Latin-1. */

export interface EbcdicPage {
  /** Undefined for a control code. */
  charOf(byte: number): string | undefined;
  /** Undefined for a character that the page lacks. */
  byteOf(character: string): number | undefined;
}

export const EBCDIC_SPACE = 0x40;

/** Code page 037, from its space up. */
const CP037 = " \u00a0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬-/ÂÄÀÁÃÅÇÑ¦,%_>?" +
  "øÉÊËÈÍÎÏÌ`:#@'=\"Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤" +
  "µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×{ABCDEFGHI\u00adôöòóõ" +
  "}JKLMNOPQR¹ûüùúÿ\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ";

/** A page is 037 with a few characters moved: where 037 has those of `instead`, it `has` these. */
interface Variant {
  readonly name: string;
  /** The later page that differs only in having € for ¤. */
  readonly withEuro?: string;
  readonly instead: string;
  readonly has: string;
}

// deno-fmt-ignore
const VARIANTS: readonly Variant[] = [
  { name: "cp037", withEuro: "cp1140", instead: "", has: "" }, // United States
  { name: "cp273", withEuro: "cp1141", instead: "ä¢|ß!¬Ä¦@~^§[]{ö}ü\\ÖÜ", has: "{Ä!~Ü^[ö§ß¢@¬|ä¦ü}Ö\\]" }, // Germany and Austria
  { name: "cp277", withEuro: "cp1142", instead: "å¢|!$¬Å¦ø#@ØæÆ¤~^[]{}ü", has: "}#!¤Å^$ø¦ÆØ@{[]ü¢¬|æå~" }, // Denmark and Norway
  { name: "cp278", withEuro: "cp1143", instead: "äå¢|é!$¬ÄÅ¦É`#@¤~^§[]{ö}ü\\Ö", has: "{}§!`¤Å^#$ö\\éÄÖ]ü¢[¬|ä¦å~É@" }, // Finland and Sweden
  { name: "cp280", withEuro: "cp1144", instead: "àç¢|éèì!¬¦`#@°~^£§[]{ò}ù\\", has: "{\\°!]}~é^òù£§[ì¢#@¬|à¦è`ç" }, // Italy
  { name: "cp284", withEuro: "cp1145", instead: "ñ¢!Ñ¦#~^[]¨", has: "¦[]#ñÑ¨¢^!~" }, // Spain and Latin America
  { name: "cp285", withEuro: "cp1146", instead: "¢$~^£[¯", has: "$£¯¢[^~" }, // United Kingdom
  { name: "cp297", withEuro: "cp1147", instead: "àç¢|éè!¬¦`#@°µ~^£§[]¨{}ù\\", has: "@\\°!{}§^ùµ£à[`¨¢#]¬|~éè¦ç" }, // France
  { name: "cp500", withEuro: "cp1148", instead: "¢|!¬^[]", has: "[!]^¢¬|" }, // International
  { name: "cp871", withEuro: "cp1149", instead: "¢|!¬`@ðþæÆ~ÐÞ^[]´{ö}\\Ö", has: "Þ!ÆÖðÐ`{}]ö@[¢¬|\\þ~æ´^" }, // Iceland
  { name: "cp1047", instead: "¬Ý^[]¨", has: "^[¬Ý¨]" }, // z/OS UNIX
];

export const EBCDIC_PAGES: readonly string[] = [
  ...VARIANTS.map(({ name }) => name),
  ...VARIANTS.flatMap(({ withEuro }) => withEuro ?? []),
];

/** `name` is one of `EBCDIC_PAGES`. Each call builds the page, so keep the result. */
export function ebcdicPage(name = "cp037"): EbcdicPage {
  const variant = VARIANTS.find((one) => one.name === name || one.withEuro === name);
  if (!variant) throw new RangeError(`there is no EBCDIC code page ${name}`);
  const characters = [...CP037].map((one) => variant.has[variant.instead.indexOf(one)] ?? one);
  if (name === variant.withEuro) characters[characters.indexOf("¤")] = "€";
  const bytes = new Map(characters.map((one, index) => [one, EBCDIC_SPACE + index]));
  return {
    charOf: (byte) => characters[byte - EBCDIC_SPACE],
    byteOf: (character) => bytes.get(character),
  };
}
