/** The encodings that a source file may be in, by the names that people give them. */
import { InputError } from "../../errors.ts";
import { quote } from "../../form/problem.ts";
import { BYTE } from "../../text/bytes.ts";
import { EBCDIC_PAGES, ebcdicPage } from "../../text/ebcdic.ts";
import { suggest } from "../../text/suggest.ts";

const FIRST_HIGH_BYTE = 0x80;
/** EBCDIC's line end, as a conversion to Latin-1 leaves it. Windows has `…` there. */
const NEXT_LINE = 0x85;

/** The upper halves of the pages of DOS, which `TextDecoder` lacks. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  cp437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  cp850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  cp852: "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
    "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
};

/** Tab, form feed, carriage return, new line and line feed; and ASCII's, which a transfer adds. */
const EBCDIC_CONTROLS: Readonly<Record<number, string>> = {
  0x05: "\t",
  0x0c: "\f",
  0x0d: "\r",
  0x15: "\n",
  0x25: "\n",
  [BYTE.LF]: "\n",
};

const OWN_PAGES = [...Object.keys(DOS_PAGES), ...EBCDIC_PAGES];
const NICKNAMES: Readonly<Record<string, string>> = {
  ebcdic: "cp037",
  dos: "cp437",
  ansi: "windows-1252",
  utf16: "utf-16le",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
  latin1: "windows-1252",
};
const COMMON = ["utf-8", "utf-16", "latin1", "windows-1250", "windows-1251", "windows-1252"];

/** An encoding's one name here: `IBM-37` is `cp037`, and `1252` is `windows-1252`. */
export function encodingNamed(name: string): string {
  const word = name.toLowerCase().replace(/[-_ ]/g, "");
  if (Object.hasOwn(NICKNAMES, word)) return NICKNAMES[word];
  const number = /^(?:cp|ibm|ccsid|ebcdic|windows|win)?0*(\d+)$/.exec(word)?.[1];
  const page = number && `cp${number.padStart(3, "0")}`;
  if (page && OWN_PAGES.includes(page)) return page;
  try {
    return new TextDecoder(page ?? name).encoding;
  } catch {
    const known = [...COMMON, ...OWN_PAGES];
    throw new InputError(`the encoding ${quote(name)} is unknown; ${suggest(name, known)}`);
  }
}

/** `encoding` is a name that `encodingNamed` gives. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const characterOf = ownPage(encoding);
  if (characterOf) return Array.from(bytes, characterOf).join("");
  const isConverted = encoding === "windows-1252" && endsLinesAsEbcdic(bytes);
  const text = isConverted ? bytes.map((byte) => byte === NEXT_LINE ? BYTE.LF : byte) : bytes;
  return new TextDecoder(encoding).decode(text);
}

function ownPage(encoding: string): ((byte: number) => string) | undefined {
  const upperHalf = DOS_PAGES[encoding];
  if (upperHalf) return (byte) => upperHalf[byte - FIRST_HIGH_BYTE] ?? String.fromCharCode(byte);
  if (!EBCDIC_PAGES.includes(encoding)) return undefined;
  const { charOf } = ebcdicPage(encoding);
  // A control code with no meaning in text becomes a space, so that no column shifts.
  return (byte) => charOf(byte) ?? EBCDIC_CONTROLS[byte] ?? " ";
}

/** The byte is a line end in a file that has no other kind. */
export function endsLinesAsEbcdic(bytes: Uint8Array): boolean {
  const hasOthers = bytes.subarray(0, -2).some((byte) => byte === BYTE.LF || byte === BYTE.CR);
  const [first, last] = [bytes.indexOf(NEXT_LINE), bytes.lastIndexOf(NEXT_LINE)];
  return !hasOthers && first >= 0 && (first < last || !bytes.includes(BYTE.LF));
}
