/** The lines that an editor, a printer or a compiler puts among a file's own. */

/** A banner becomes a page break, so that later lines keep their numbers and no screen gains a row. */
export const PAGE_BREAK = "\f";

const TOP_OF_DATA = /^[\s\d=]*\*[* ]+Top of (?:Data|File) \*[* ]*$/i;

const EDITOR_BANNERS: readonly RegExp[] = [
  TOP_OF_DATA,
  /^[\s\d=]*\*[* ]+(?:Bottom of Data|End of File) \*[* ]*$/i,
  /^ *(?:==MSG>|=COLS>|=NOTE=|=PROF>|=BNDS>|=MASK>|=TABS>)/,
  /^ *(?:File +Edit +\w|Menu +Utilities )/,
  /^ *(?:\w+ +)?(?:EDIT|VIEW|BROWSE)\b.* Col(?:umns)? +\d+ +\d+ *$/i,
  /^ *(?:Command +===>|====>)/i,
  /^ *(?:P?F ?\d+=\S+ *){3,}$/i,
  /^ *-{40,} *$/,
];

const PRINTER_BANNERS: readonly RegExp[] = [
  /^(?:\f|1(?!\d)|\d{4}-\d\d-\d\d )[^'"]*\bPAGE:? +\d+ *$/i,
  /^[\f1]? *PAGE +\d+\b[^'"]*$/i,
  /^[\f1V]? *MEMBER NAME +\S+ *$/,
];

/** The cards that begin a job or a step of one, and those of IEBUPDTE. */
const JOB_START = /^\/\/[A-Z\d@#$]{0,8} +(?:JOB|EXEC|DD)\b|^\.\/ +(?:ADD|REPL|ENDUP|NUMBER)\b/;
/** Within a job, every card that starts so is the job's own. */
const JOB_CARD = /^\/\/|^\/\* *$/;

/** What a web page or a mail puts around text that must keep its columns. */
const FENCE = /^ *(?:```[\w-]*|<\/?pre>) *$/;

export function withoutBanners(lines: readonly string[]): string[] {
  return without(lines, [
    ...EDITOR_BANNERS,
    ...PRINTER_BANNERS,
    JOB_START,
    ...jobCardsIn(lines),
    FENCE,
  ]);
}

/** A drawn screen may have a command line and keys of its own, so only an editor's view loses them. */
export function withoutBannersOfDrawing(lines: readonly string[]): string[] {
  const top = lines.findIndex((line) => TOP_OF_DATA.test(line));
  const isInEditor = top >= 0 && /^ *(?:\d{5}|==)/.test(lines[top + 1] ?? "");
  const isFenced = FENCE.test(lines[0]);
  return without(lines, isInEditor ? EDITOR_BANNERS : isFenced ? [FENCE] : jobCardsIn(lines));
}

function jobCardsIn([first]: readonly string[]): RegExp[] {
  return JOB_START.test(first) ? [JOB_START, JOB_CARD] : [];
}

/** No banner is longer than a printer's line. */
const MAX_BANNER = 140;

function without(lines: readonly string[], banners: readonly RegExp[]): string[] {
  return lines.map((line) =>
    line.length <= MAX_BANNER && banners.some((banner) => banner.test(line)) ? PAGE_BREAK : line
  );
}
