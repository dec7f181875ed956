/** Makes the forms for a file's records: a title, the items, and keys that lead from screen to screen. */
import { fileNameFor } from "../../form/file_name.ts";
import { type Form, type FormItem, type FormKey, MAX_NAME } from "../../form/schema.ts";
import {
  about,
  type Imported,
  type ImportProblem,
  MAX_SCREENS,
  refusal,
  type Warn,
} from "../importer.ts";
import type { DataItem } from "./data_item.ts";
import { LEFT, screensOf, WIDTH } from "./layout.ts";
import { MAX_DATA_ITEMS, type Outline, Outliner, TooManyItems } from "./outline.ts";

/** Room for a screen's number after its record's name. */
const SUFFIX_ROOM = 5;
const LONGEST_TITLE = 60;

/** A table pages without these. They are listed so that the operator sees them in the legend. */
const PAGING: readonly FormKey[] = [{ key: "PageUp", label: "Up" }, {
  key: "PageDown",
  label: "Down",
}];

export function importRecords(read: (warn: Warn) => readonly DataItem[]): Imported {
  const problems: ImportProblem[] = [];
  const warn: Warn = (line, message, fix) =>
    problems.push({ severity: "warning", line, message, fix });
  const outliner = new Outliner(warn);
  const forms: Form[] = [];
  for (const record of read(warn)) {
    try {
      const [firstForm, firstProblem] = [forms.length, problems.length];
      for (const outline of outliner.outlinesOf(record)) forms.push(...formsOf(outline, warn));
      problems.push(...about(forms[firstForm]?.name, problems.splice(firstProblem)));
      if (forms.length > MAX_SCREENS) throw new TooManyItems();
    } catch (error) {
      if (!(error instanceof TooManyItems)) throw error;
      const limits = `${MAX_DATA_ITEMS} items or ${MAX_SCREENS} screens`;
      return refusal(record.line, `the file's records come to more than ${limits}`, "split it");
    }
  }
  if (forms.length > 0) return { forms, problems };
  const empty = refusal(1, "the file has no item to show", "give an item a name and a picture");
  return { forms, problems: [...empty.problems, ...problems] };
}

function formsOf({ name, title, sections }: Outline, warn: Warn): Form[] {
  const screens = screensOf(sections, warn);
  const stem = fileNameFor(name.slice(0, MAX_NAME - SUFFIX_ROOM));
  const names = screens.map((_, index) => index === 0 ? stem : `${stem}-${index + 1}`);
  return screens.map((items, index) => ({
    name: names[index],
    keys: [...keysFor(names[index - 1], names[index + 1]), ...items.some(isPaged) ? PAGING : []],
    items: [
      titleBar(title, screens.length > 1 ? `${index + 1} of ${screens.length}` : ""),
      ...items,
    ],
  }));
}

function titleBar(title: string, count: string): FormItem {
  const text = ` ${title.slice(0, LONGEST_TITLE)}`.padEnd(WIDTH - count.length - 1) + `${count} `;
  return { kind: "text", row: 1, col: LEFT, text, video: ["reverse"] };
}

function keysFor(previous: string | undefined, next: string | undefined): FormKey[] {
  return [
    { key: "Enter", to: next },
    { key: "F1", label: next ? "Next" : "Save", to: next },
    ...previous ? [{ key: "F2", label: "Back", validate: false, to: previous }] : [],
    { key: "F3", label: "Cancel", cancel: true },
  ];
}

function isPaged(item: FormItem): boolean {
  return item.kind === "table" && item.max !== undefined;
}
