/** Tells which items hold dates. No picture says so, but names do. */
import { parseDateFormat } from "../../form/formats/date.ts";
import type { DataItem } from "./data_item.ts";

/** As in `OPENED-YYYY-MM-DD` and `DUE-CCYYMMDD`. */
export const SPELLED_ORDER = /-((?:CCYY|YYYY|YY|MM|DD)(?:-?(?:CCYY|YYYY|YY|MM|DD)){2})$/i;
/** `SHIP-DT`, `HIREDATE`, `DATE-OF-BIRTH` or `DATE-OPENED`, but not `UPDATE` or `DATE-FORMAT`. */
const DATE_NAME =
  /(?:\b(?:DT|DOB)|(?<!UP|VALI|CANDI|MAN)DATE)(?:-(?:OF-.+|\w+ED|DUE|PAID|FROM|TO|\d+))?$/i;
const PART_NAME = /\b(?:(YEAR|YR|CCYY|YYYY|YY)|(MONTH|MM)|DAY|DD)$/i;
/** The order of DB2 and of most records, and the one that no operator can mistake. */
export const ISO_DATE = "YYYY-MM-DD";

/** The format of the item's field, if the item is a date. */
export function dateFormatOf(item: DataItem): string | undefined {
  const spelled = SPELLED_ORDER.exec(item.name)?.[1].toUpperCase().replace("CC", "YY");
  // Conditions give a date special values, such as all nines, which a date field would refuse.
  const isFree = item.conditions.length === 0 && !item.mustBe;
  // Eight characters may as well be `12/24/26`, with no century.
  const isUnclear = item.type?.kind !== "number" && widthOf(item) !== ISO_DATE.length;
  const isNamed = DATE_NAME.test(item.name) && isFree && !isUnclear;
  const order = item.dateOrder ?? spelled ?? (isNamed ? ISO_DATE : "");
  const parts = order.match(/YYYY|YY|MM|DD/g) ?? [];
  const format = parts.join(parts[0] === "YYYY" ? "-" : "/");
  const fits = [format.length, parts.join("").length].includes(widthOf(item));
  return fits && typeof parseDateFormat(format) !== "string" ? format : undefined;
}

/** `DDMMYYYY`, for a group that takes a date apart in that order. */
export function dateOrderIn({ members }: DataItem): string | undefined {
  const parts = members.filter(({ name }) => name !== "").map((member) => {
    const [part, year, month] = PART_NAME.exec(member.name) ?? [];
    return part && (year ? "Y" : month ? "M" : "D").repeat(Math.min(widthOf(member), 4));
  });
  return parts.length === 3 && parts.every(Boolean) ? parts.join("") : undefined;
}

/** Zero for an item that cannot hold a date or a part of one. */
function widthOf({ type }: DataItem): number {
  if (type?.kind === "number") return type.decimals === 0 ? type.whole : 0;
  return type && "length" in type ? type.length : 0;
}
