/** A list with an action code beside each row. */
import { InputError } from "../errors.ts";
import { fillMessage } from "../form/rule_messages.ts";
import type { Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";
import { GAP } from "./columns.ts";
import { messagesOf } from "./dialog_frame.ts";
import { INPUT, type ListOptions, ListPager, type Page, TURNS } from "./list_pager.ts";

export interface WorkWithOptions<Row, Code extends string, Result = never>
  extends ListOptions<Row, Result> {
  /** Each action's label, by the code that the operator types: `{ E: "Edit", D: "Delete" }`. */
  readonly actions: Readonly<Record<Code, string>>;
}

export interface Mark<Row, Code extends string> {
  readonly action: Code;
  readonly row: Row;
}

const CODE = /^[!-~]{1,4}$/;

/** Gives the marked rows of all pages, in order, or undefined after F4. */
export async function workWith<Row, Code extends string, const Result = never>(
  terminal: Terminal,
  options: WorkWithOptions<Row, Code, Result>,
): Promise<Mark<Row, Code>[] | NoInfer<Result> | undefined> {
  const { proceed, option, chooseOption, nothingToChoose } = messagesOf(terminal);
  const codes = Object.keys(options.actions);
  if (codes.length === 0 || !codes.every((code) => CODE.test(code))) {
    throw new InputError(
      'workWith needs actions with codes of 1 to 4 characters, such as { E: "Edit" }',
    );
  }
  const length = Math.max(...codes.map((code) => code.length));
  const title = fitText(option);
  const legend = Object.entries(options.actions).map(([code, label]) =>
    fitText(`${code}=${label}`)
  );
  const upshift = codes.every((code) => code === code.toUpperCase());
  const pager = new ListPager(terminal, options, {
    enter: proceed,
    lead: { width: Math.max(length, title.length - 1), title },
    rowInput: { length, label: title, choices: codes, upshift, autoTab: false },
    footer: (width) => packed(legend, width),
  });

  // A page with marks is not fetched again, or a change in the source could move a mark to another row.
  const markedPages = new Map<number, { page: Page<Row>; typed: string[] }>();
  for (;;) {
    if (markedPages.size === 0) pager.arrange();
    const { pageNumber } = pager;
    const { page, typed } = markedPages.get(pageNumber) ??
      { page: await pager.fetch(), typed: [] };
    markedPages.delete(pageNumber);
    const hint = page.rows.length === 0
      ? nothingToChoose
      : fillMessage(chooseOption, { codes: codes.join(", ") });
    const { key, values } = await pager.ask(page, {
      values: { [INPUT]: typed },
      validate: (values, { key }) =>
        key in TURNS || markedPages.size > 0 || hasMarks(values[INPUT]) ? undefined : hint,
    });
    if (hasMarks(values[INPUT])) {
      markedPages.set(pageNumber, { page, typed: [values[INPUT]].flat() });
    }
    const outcome = await pager.obey(key, page);
    if (outcome === "goes on") continue;
    if (outcome !== "chosen") return outcome.result;
    return [...markedPages].sort(([a], [b]) => a - b).flatMap(([, { page, typed }]) =>
      page.rows.flatMap((row, i) => typed[i] ? [{ action: typed[i] as Code, row }] : [])
    );
  }
}

function hasMarks(codes: string | string[]): boolean {
  return [codes].flat().some(Boolean);
}

/** As many of the words on each line as fit. */
function packed(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = lines.at(-1) + GAP + word;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word.slice(0, width));
  }
  return lines;
}
