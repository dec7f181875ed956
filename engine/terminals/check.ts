/** What one model makes of a form. All that it knows of the model is data in the driver. */
import { examineForm } from "../form/check.ts";
import { type Feature, featuresOf, type FeatureTable, type Support } from "../form/features.ts";
import { type Layout, sizeOf } from "../form/layout.ts";
import { type Finding, type ItemEdit, pinned, type Problem, quote } from "../form/problem.ts";
import type { FieldItem, Form, Item, Size, TextItem } from "../form/schema.ts";
import { traceProblem } from "../form/trace.ts";
import { memoized } from "../memoized.ts";
import { cellsOf, fitText } from "../text/cells.ts";
import type { Driver } from "./driver.ts";
import type { Model } from "./model.ts";
import { PAGING_STAND_INS } from "./paging.ts";

/** The model's own problems with a form. Items that are at fault on any model are left out. */
export function checkOnModel(form: Form, model: Model): Problem[] {
  return checkLayout(examineForm(form).layout, model);
}

export function checkLayout(layout: Layout, model: Model): Problem[] {
  const screen = screenFor(layout.form, model.driver);
  if (!screen) return [tooLarge(layout, model)];
  return [
    ...checkKeys(layout, model),
    ...checkSharedKeys(layout, model),
    ...checkItems(layout, screen, model),
    ...model.driver.check(layout),
  ].map((problem) => ({ ...traceProblem(problem, layout.origins), model: model.id }));
}

/** The screen that a driver sets up for a form: one of its very size, else the first that it fits. */
export function screenFor(form: Form, { sizes }: Driver): Size | undefined {
  const { rows, cols } = sizeOf(form);
  const fitting = sizes.filter((size) => size.rows >= rows && size.cols >= cols);
  return fitting.find((size) => size.cols === cols) ?? fitting[0];
}

function tooLarge({ rows, cols }: Size, { id, driver }: Model): Problem {
  const sizes = driver.sizes.map((size) => `${size.rows} by ${size.cols}`).join(" or ");
  return {
    severity: "error",
    message: `the form's size of ${rows} by ${cols} is larger than the screen of ${id}`,
    fix: `make it fit ${sizes}`,
    model: id,
  };
}

function checkKeys({ form }: Layout, { id, driver }: Model): Problem[] {
  return (form.keys ?? []).flatMap(({ key }): Problem[] => {
    const { level, note } = driver.keySupport(key);
    if (level === "impossible") {
      return [{ severity: "error", message: `key ${key} is not on ${id}`, fix: note }];
    }
    if (level !== "approximated") return [];
    return [{ severity: "warning", message: `key ${key} is approximated on ${id}: ${note}` }];
  });
}

/** A form may offer both a paging key and its stand-in, unless a table pages with that key. */
function checkSharedKeys({ keys, tables }: Layout, { id, keyNames }: Model): Problem[] {
  const byOwnKey = Map.groupBy(keys.map(({ key }) => key), (key) => keyNames?.[key] ?? key);
  const tablePages = tables.some(({ rows, max }) => max > rows);
  return [...byOwnKey].filter(([, names]) => names.length > 1).map(([own, names]) => {
    const [first, second] = names.toSorted((a, b) => Number(a === own) - Number(b === own));
    const pages = names.some((name) => name in PAGING_STAND_INS);
    return {
      severity: pages && !tablePages ? "warning" : "error",
      message: `keys ${first} and ${second} are the same key on ${id}`,
      fix: `use another key in place of ${names.find((name) => /^F\d/.test(name)) ?? second}`,
    };
  });
}

function checkItems(layout: Layout, screen: Size, model: Model): Problem[] {
  const checkAlone = itemChecker(model)(model.driver.features(layout));
  const placed = new Set([...layout.labels, ...layout.slots].map(({ item }) => item));
  const problems: Problem[] = [];
  layout.form.items.forEach((item, index) => {
    if (!placed.has(index)) return;
    for (const finding of checkAlone(item)) problems.push(pinned(finding, item, index));
    const wraps = item.kind === "field" && item.col + item.length - 1 > layout.cols;
    if (!wraps || screen.cols === layout.cols) return;
    const cause =
      `runs on past column ${layout.cols}, but the rows of ${model.id} have ${screen.cols} columns`;
    const fix = `shorten it, or make the form ${screen.cols} columns wide`;
    problems.push(pinned({ cause, fix }, item, index));
  });
  return problems;
}

/** By model, feature table and item: an edit in the designer leaves most items as they were. */
const itemChecker = memoized(({ id, driver }: Model) =>
  memoized((features: FeatureTable) =>
    memoized((item: Item) => [
      ...featuresOf(item).flatMap((feature) => checkFeature(item, feature, features[feature], id)),
      ...checkCharacters(item, driver, id),
    ])
  )
);

function checkFeature(
  item: Item,
  feature: Feature,
  { level, note }: Support,
  id: string,
): Finding[] {
  if (level === "approximated") {
    const subject = feature === item.kind ? "is" : `asks for ${feature}, which is`;
    return [{ severity: "warning", cause: `${subject} approximated on ${id}: ${note}` }];
  }
  if (level !== "impossible") return [];
  const cause = `asks for ${feature}, which is impossible on ${id}`;
  return [{ cause, fix: note, edit: without(item, feature) }];
}

function without({ video, ...rest }: Item, feature: Feature): ItemEdit | undefined {
  // Dropping `invisible` would put a password on show, which is no fix for a machine to make.
  if (feature === "invisible") return undefined;
  if (video?.some((name) => name === feature)) {
    return { video: video.filter((name) => name !== feature) };
  }
  return feature in rest ? { [feature]: undefined } : undefined;
}

/** Each of the characters that an item can put on the screen, once. */
const cellsIn = memoized((item: TextItem | FieldItem) => {
  const texts = item.kind === "text"
    ? [item.text]
    : [item.initial, item.help, item.choices, item.chars];
  return [...new Set(cellsOf(texts.flat().join("")))];
});

function checkCharacters(item: Item, { shows, carries }: Driver, id: string): Finding[] {
  if (item.kind === "box") return [];
  const has = item.kind === "text" ? shows : carries;
  const lacking = cellsIn(item).filter((cell) => fitText(cell, has) !== cell).join("");
  if (lacking === "") return [];
  const cause = `has ${quote(lacking)}, which ${id} cannot show; it is approximated as ${
    quote(fitText(lacking, has))
  }`;
  return [{ severity: "warning", cause }];
}
