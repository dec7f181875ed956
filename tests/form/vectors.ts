/**
 * Right and wrong entries for each rule. The framework and every export must agree with them.
 * `right` maps what is typed to the value; `wrong` maps it to the first rule that it breaks.
 * `form` holds properties of the form, and `shows` maps a host's value to the field's text.
 */
const all = (rule, ...texts) => Object.fromEntries(texts.map((text) => [text, rule]));
const same = (...texts) => Object.fromEntries(texts.map((text) => [text, text]));

export const VECTORS = [
  { field: { length: 6, required: true }, right: same("0"), wrong: { "": "required" } },
  { field: { length: 6, mustFill: true }, right: same("", "123456"), wrong: { 12345: "mustFill" } },
  {
    field: { length: 6, type: "numeric" },
    right: same("007"),
    wrong: all("characters", "1 2", "-1", "1.5"),
  },
  {
    field: { length: 6, type: "decimal" },
    right: same("-1,0.5"),
    wrong: all("characters", "$5", "1e3"),
  },
  { field: { length: 6, type: "alpha-space" }, right: same("a B"), wrong: { a1: "characters" } },
  { field: { length: 6, chars: "]^-\\" }, right: same("^\\-]"), wrong: { a: "characters" } },
  {
    field: { length: 20, range: { min: -5, max: 1000.1 } },
    right: same("", "1,000", "1,000.10", "5-", "- 5", "+7", ".5", "5.", "0007"),
    wrong: all(
      "range",
      ...["1001", "-5.01", "1000.1000000000001", "1.2.3", "0x10", "-", ".", "-5-", "1 2"],
      ...["12,50", "1,2,3", ",5", "0,500", "1.000,50", "1,", "1,0000"],
    ),
  },
  {
    form: { decimalComma: true },
    field: { length: 9, range: { max: 2000 } },
    right: same("12,50", "1.000,50"),
    wrong: all("range", "12.50", "1,000.50", "2.001"),
  },
  {
    field: { length: 2, choices: ["Y", "N"] },
    right: same("", "Y"),
    wrong: all("choices", "y", "YN"),
  },
  {
    field: { length: 6, pattern: "a|b+" },
    right: same("", "a", "bb"),
    wrong: all("pattern", "ab", "ba"),
  },
  {
    field: { length: 8, pattern: "^[A-Z]{2}-?\\d{1,3}$", upshift: true },
    right: { "ab-1": "AB-1", AB123: "AB123" },
    wrong: all("pattern", "A-1", "AB1234", "AB-"),
  },
  {
    field: { length: 10, picture: "$$$,$$9.99" },
    right: {
      "": "",
      "15": "15.00",
      "  1234.5": "1234.50",
      "$1,234.50": "1234.50",
      "$ 7": "7.00",
      ".5": "0.50",
      "+007": "7.00",
      "99999.99": "99999.99",
    },
    wrong: all("picture", "12,50", "100000", "1.234", "1.500", "-5", "5-", "1 2", "5$", ".", "$"),
    shows: {
      "1234.5": " $1,234.50",
      "0": "     $0.00",
      "100000": "##########",
      "1.005": "##########",
      "-1": "##########",
    },
  },
  {
    field: { length: 11, picture: "ZZ,ZZ9.99CR" },
    right: {
      "1,234.50CR": "-1234.50",
      "5cr": "-5.00",
      "-5": "-5.00",
      "5-": "-5.00",
      "-0": "0.00",
    },
    wrong: all("picture", "-5CR", "CR", "5C", "--5"),
    shows: { "-1234.50": " 1,234.50CR", "12": "    12.00" },
  },
  {
    field: { length: 8, picture: "**,**9.9", range: { min: 1, max: 5000 } },
    right: { "****12.5": "12.5", "5,000": "5000.0" },
    wrong: { "5000.1": "range", "0": "range", "1*2": "picture" },
    shows: { "12.5": "****12.5" },
  },
  {
    field: { length: 5, picture: "99/99" },
    right: { "12/34": "1234", "34": "34" },
    wrong: all("picture", "1/234", "12345", "1.5"),
    shows: { "34": "00/34" },
  },
  {
    form: { decimalComma: true },
    field: { length: 9, picture: "-Z,ZZ9.99" },
    right: { "1.234,5": "1234.50", "-12,50": "-12.50" },
    wrong: all("picture", "12.50", "1,234.5"),
    shows: { "-1234.5": "-1.234,50" },
  },
  {
    field: { length: 10, date: "DD/MM/YYYY" },
    right: {
      "28/02/2026": "2026-02-28",
      "28022026": "2026-02-28",
      "1/2/2026": "2026-02-01",
      "29.2.2000": "2000-02-29",
    },
    wrong: all("date", "29/02/2026", "29021900", "122026", "1/2/26", "31/4/2026", "0/1/2026", "/"),
    shows: { "2026-02-28": "28/02/2026", "2026-02-30": "##########", "28/02/2026": "##########" },
  },
  {
    field: { length: 9, date: "DD-MON-YY" },
    right: { "01-jan-69": "1969-01-01", "31DEC68": "2068-12-31", "1 Feb 26": "2026-02-01" },
    wrong: all("date", "01-JAX-26", "1FEB26"),
    shows: { "2026-02-01": "01-FEB-26", "1950-02-01": "#########" },
  },
  {
    field: { length: 5, date: "MM/YY" },
    right: { "0228": "2028-02", "2/28": "2028-02" },
    wrong: all("date", "13/28", "228"),
    shows: { "2028-02": "02/28" },
  },
  {
    field: { length: 14, mask: "(999) 999-9999" },
    right: {
      "(555) 010-0199": "5550100199",
      "5550100199": "5550100199",
      "555-010-0199": "5550100199",
    },
    wrong: all("mask", "555010019", "(555) 010", "55-50100199"),
    shows: { "5550100199": "(555) 010-0199", "555": "##############" },
  },
  {
    field: { length: 7, mask: "\\A-AA9XX", upshift: true },
    right: { "a-bc1/z": "BC1/Z", "bc1/z": "BC1/Z" },
    wrong: all("mask", "b11/z", "bc1/"),
    shows: { "BC1/Z": "A-BC1/Z" },
  },
  {
    field: { length: 19, checkDigit: "luhn" },
    right: same("79927398713", "4111 1111 1111 1111"),
    wrong: all("checkDigit", "79927398710", "0", "7992739871x"),
  },
  {
    field: { length: 13, checkDigit: "gs1" },
    right: same("4006381333931", "96385074"),
    wrong: all("checkDigit", "4006381333932"),
  },
  {
    field: { length: 30, checkDigit: "iban" },
    right: same("GB82WEST12345698765432", "gb82 west 1234 5698 7654 32"),
    wrong: all("checkDigit", "GB82WEST12345698765433", "GB82"),
  },
  {
    field: { length: 5, type: "numeric", zeroFill: true, mustFill: true },
    right: { "": "", "42": "00042" },
    wrong: {},
    shows: { "42": "00042" },
  },
  {
    field: { length: 6, fill: "_", required: true },
    right: { "A_B___": "A_B", "__AB__": "AB" },
    wrong: { "______": "required" },
    shows: { "": "______", "AB": "AB____" },
  },
];
