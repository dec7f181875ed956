/** Dates in a form's own order, checked against the calendar. A value is `YYYY-MM-DD`. */

export type DatePart = "YYYY" | "YY" | "MM" | "MON" | "DD";

export interface DateFormat {
  readonly kind: "date";
  readonly source: string;
  readonly width: number;
  /** From the left, each with the separator that follows it. There is a year and a month. */
  readonly parts: readonly { readonly part: DatePart; readonly separator: string }[];
  /** Without a day, as on a bank card, the value is `YYYY-MM`. */
  readonly hasDay: boolean;
}

const MONTHS: readonly string[] = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"
  .split(" ");
/** Two digits stand for the hundred years from this one, as in POSIX. */
const FIRST_SHORT_YEAR = 1969;
/** An operator may type any of these where the format has a separator. */
const USUAL_SEPARATORS = "/-. ";

const MAX_WIDTH = 20;
const PART = /(YYYY|YY|MON|MM|DD)([ -/:-@[-`{-~]*)/gy;

/** Gives the format, or what is wrong with it. */
export function parseDateFormat(source: string): DateFormat | string {
  if (source.length > MAX_WIDTH) return `it is wider than ${MAX_WIDTH} cells`;
  const matches = [...source.toUpperCase().matchAll(PART)];
  const parts = matches.map(([, part, separator]) => ({ part: part as DatePart, separator }));
  if (matches.map(([text]) => text).join("").length !== source.length || parts.at(-1)?.separator) {
    return "it must be YYYY or YY, MM or MON, and DD, with only separators between them";
  }
  const [years, months, days] = [..."YMD"]
    .map((initial) => parts.filter(({ part }) => part[0] === initial).length);
  if (years !== 1 || months !== 1 || days > 1) {
    return "it must have one year, one month and at most one day";
  }
  return { kind: "date", source, width: source.length, parts, hasDay: days === 1 };
}

/** Undefined if the value is no date, or one whose century two digits would lose. */
export function editDate(format: DateFormat, value: string): string | undefined {
  const [YYYY, MM = "", DD = ""] = value.trim().split("-");
  const texts = { YYYY, YY: YYYY.slice(2), MM, MON: MONTHS[Number(MM) - 1], DD };
  const text = format.parts.map(({ part, separator }) => texts[part] + separator).join("");
  return readDate(format, text) === value.trim() ? text : undefined;
}

/** The operator may leave out the separators or the leading zeros, but not both. */
export function readDate(format: DateFormat, text: string): string | undefined {
  const upper = text.toUpperCase();
  const texts = splitByWidth(format, upper) ?? splitAtSeparators(format, upper);
  if (texts?.length !== format.parts.length) return undefined;
  const date: Record<string, number> = { D: 1 };
  format.parts.forEach(({ part }, index) => date[part[0]] = numberOf(part, texts[index]));
  const { Y: year, M: month, D: day } = date;
  if (!(year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))) {
    return undefined;
  }
  return [year, month, ...format.hasDay ? [day] : []]
    .map((number, index) => String(number).padStart(index === 0 ? 4 : 2, "0")).join("-");
}

export function separatorsOf({ parts }: DateFormat): string {
  return USUAL_SEPARATORS + parts.map(({ separator }) => separator).join("");
}

/** Every part has its full width, and each separator is there or left out. */
function splitByWidth({ parts }: DateFormat, text: string): string[] | undefined {
  let at = 0;
  const texts = parts.map(({ part, separator }) => {
    const piece = text.slice(at, at += part.length);
    if (text.startsWith(separator, at)) at += separator.length;
    return piece;
  });
  return at === text.length && /^[\dA-Z]+$/.test(texts.join("")) ? texts : undefined;
}

function splitAtSeparators(format: DateFormat, text: string): string[] | undefined {
  const separators = separatorsOf(format);
  const isClean = [...text].every((one) => /[\dA-Z]/.test(one) || separators.includes(one));
  return isClean ? text.split(/[^\dA-Z]+/) : undefined;
}

function numberOf(part: DatePart, text: string): number {
  if (part === "MON") return MONTHS.indexOf(text) + 1;
  if (!(part === "YYYY" ? /^\d{4}$/ : /^\d\d?$/).test(text)) return NaN;
  if (part !== "YY") return Number(text);
  return FIRST_SHORT_YEAR + (Number(text) + 100 - FIRST_SHORT_YEAR % 100) % 100;
}

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (month === 2) return isLeap ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}
