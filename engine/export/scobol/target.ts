/** Pathway SCREEN COBOL: a requester for each base screen, and a copy library for their includes. */
import { InputError } from "../../errors.ts";
import { type Layout, layOut } from "../../form/layout.ts";
import { describeItem, quote } from "../../form/problem.ts";
import { resolveForm } from "../../form/resolve.ts";
import type { Form, Item } from "../../form/schema.ts";
import type { Target } from "../target.ts";
import type { Warning } from "../warnings.ts";
import { unenforced } from "./field.ts";
import { CopyLibrary } from "./library.ts";
import { ProgramNames, stems } from "./names.ts";
import { type Requester, requesterText, screensOf } from "./requester.ts";
import {
  type Area,
  isPaged,
  type Part,
  partsOfScreen,
  rowStartsOf,
  type Screen,
  screenOf,
} from "./screen.ts";
import { unshown } from "./screen_entries.ts";
import { rowsHeld } from "./storage.ts";

const SCREEN_SUFFIX = "-SCREEN";

export const scobolTarget: Target = {
  id: "scobol",
  title: "Pathway SCREEN COBOL",
  models: "host",
  render({ forms, model }) {
    const names = stems(SCREEN_SUFFIX);
    const stemOf = new Map(forms.map((form) => [form, names.take(form.name)]));
    const overlays = new Set(forms.flatMap((form) => [...overlaysOf(form, forms).keys()]));
    const requesters = forms.filter((form) => !overlays.has(form) || form.scobol?.areas)
      .map((form) => requesterFor(form, forms, stemOf));
    const library = new CopyLibrary();
    const files = requesters.map((requester) => ({
      name: `${requester.base.stem.toLowerCase()}.scobol`,
      text: requesterText(requester, model, library),
    }));
    const screens = new Map(requesters.flatMap(screensOf).map((screen) => [screen.form, screen]));
    return {
      files: [...files, ...library.files],
      warnings: [
        ...[...screens.values()].flatMap(warningsOf),
        ...requesters.flatMap(({ base }) => baseWarnings(base, forms)),
      ],
    };
  },
};

/** The forms of the export that a form's areas name, each with the first area that names it. */
function overlaysOf(base: Form, forms: readonly Form[]): Map<Form, string> {
  return new Map(forms.flatMap((form) => {
    const area = base.scobol?.areas?.find((one) => one.forms?.includes(form.name));
    return area && form !== base ? [[form, area.name] as const] : [];
  }));
}

function requesterFor(form: Form, forms: readonly Form[], stemOf: Map<Form, string>): Requester {
  const overlays = overlaysOf(form, forms);
  const fields = [form, ...overlays.keys()].flatMap((one) => resolveForm(one).form.items)
    .filter((item) => item.kind === "field");
  const stray = fields.find((field) => field.picture && !field.decimalComma !== !form.decimalComma);
  if (stray) {
    throw new InputError(
      `form ${quote(form.name, Infinity)}: ${describeItem(stray)} has another decimal mark than ` +
        "its requester, which can have only one; give the forms the same decimalComma",
    );
  }
  const names = new ProgramNames(fields.flatMap(({ scobol }) => Object.values(scobol ?? {})));
  const made = [form, ...overlays.keys()].map((one) => stemOf.get(one) + SCREEN_SUFFIX);
  // An imported STOCK-SCREEN keeps its name, unless the screen of a form "stock" needs it.
  const title = (one: Form): Pick<Screen, "stem" | "name"> => {
    const stem = stemOf.get(one)!;
    const isWhole = stem.endsWith(SCREEN_SUFFIX) && !made.includes(stem);
    return { stem, name: isWhole ? stem : stem + SCREEN_SUFFIX };
  };
  return {
    base: screenOf(form, title(form), names, true),
    overlays: [...overlays].map(([overlay, area]) => (
      { screen: screenOf(overlay, title(overlay), names, false), area }
    )),
  };
}

function warningsOf(screen: Screen): Warning[] {
  const firstPaged = partsOfScreen(screen).find((part) => part.kind === "table" && isPaged(part));
  return screen.groups.flatMap(({ item, parts }) =>
    parts.flatMap((part) => lacksOf(part, part === firstPaged)).map((lack) => (
      { severity: "warning", form: screen.form.name, item, ...lack }
    ))
  );
}

type Lack = Pick<Warning, "message" | "fix">;

function lacksOf(part: Part, isFirstPaged: boolean): Lack[] {
  const lack = (item: Item, rules: string[]): Lack[] => {
    const lacking = [...rules, ...unshown(item)].join(", ");
    const message = `${describeItem(item)} has what SCREEN COBOL cannot say: ${lacking}`;
    return lacking
      ? [{ message, fix: rules.length > 0 ? "see to it in the requester" : undefined }]
      : [];
  };
  if (part.kind === "drawing") return lack(part.item, []);
  if (part.kind === "field") return lack(part.field, unenforced(part));
  const { table, titles, columns } = part;
  const title = describeItem(table.source);
  return [
    ...titles.slice(0, 1).flatMap(({ item }) => lack(item, [])),
    ...columns.flatMap((column) => lack(column.field, unenforced(column))),
    ...rowsHeld(part) === table.max ? [] : [{
      message: `${title} holds ${rowsHeld(part)} rows in the requester, which has only whole pages`,
      fix: `make max a multiple of ${table.rows}, or check the count`,
    }],
    ...!isPaged(part) || isFirstPaged ? [] : [{
      message: `${title} has no paging keys, since an earlier table has them`,
      fix: `change ${part.stem}-TOP in the requester`,
    }],
  ];
}

function baseWarnings({ form, layout, advisory }: Screen, forms: readonly Form[]): Warning[] {
  const areas = form.scobol?.areas ?? [];
  const unread = layout.keys.filter(({ validate, cancel }) => validate === false && !cancel);
  const lacks: Lack[] = [
    ...advisory || layout.form.messageField !== undefined ? [] : [{
      message: "the screen has no room for an ADVISORY field, so the operator sees no messages",
      fix: "leave half a row empty",
    }],
    ...areas.flatMap((area) => areaLacks(area, layout, forms)),
    ...unread.map(({ key }) => ({
      message: `the key ${key} does not read the fields, since an ACCEPT checks all that it reads`,
    })),
  ];
  return lacks.map((lack) => ({ severity: "warning", form: form.name, ...lack }));
}

function areaLacks(area: Area, base: Layout, forms: readonly Form[]): Lack[] {
  const title = `the area ${area.name}`;
  const [lastRow, lastCol] = [area.row + area.rows - 1, area.col + area.cols - 1];
  if (lastRow > base.rows || lastCol > base.cols) {
    return [{ message: `${title} runs off the screen`, fix: "move it, or make it smaller" }];
  }
  const starts = rowStartsOf(area, base.cols);
  const covered = [...base.labels, ...base.slots].find(({ start, length }) =>
    starts.some((first) => start < first + area.cols && first < start + length)
  );
  return [
    ...!covered ? [] : [{
      message: `${title} covers ${describeItem(base.form.items[covered.item])}`,
      fix: "move one of them, since an area must be free of items",
    }],
    ...(area.forms ?? []).flatMap((name): Lack[] => {
      const overlay = `the overlay ${quote(name, Infinity)}`;
      const form = forms.find((one) => one.name === name);
      if (!form) {
        const message = `${overlay} is left out, since it is not in this export`;
        return [{ message, fix: "export the forms together" }];
      }
      const { rows, cols } = layOut(form);
      return rows <= area.rows && cols <= area.cols ? [] : [{
        message: `${overlay} is ${rows} by ${cols}, and ${title} only ${area.rows} by ${area.cols}`,
        fix: "give its form a smaller size",
      }];
    }),
  ];
}
