/** Forms with their includes in place, as those stand in the designer, unsaved work and all. */
import { effect } from "@preact/signals";
import { formPathFault, pathOfReference } from "../../../engine/form/file_name.ts";
import { type LinkedForm, linkIncludes } from "../../../engine/form/includes.ts";
import type { Form, IncludeItem } from "../../../engine/form/schema.ts";
import { type IncludeLookup, nameOf } from "../editing/parts.ts";
import { contentOf } from "./contents.ts";
import type { Editor } from "./editor.ts";
import { openForm } from "./workspace.ts";

/** Stands in for an include while its file is read, so that no fault shows for that moment. */
const BEING_READ: Form = { name: "…", items: [] };

type Found = Form | string | undefined;

/** Checks are remembered by object, so a linked form is kept while all that it includes holds. */
const lastLinked = new WeakMap<
  Form,
  { path: string; found: Map<string, Found>; linked: LinkedForm }
>();

export function link(path: string, form: Form): LinkedForm {
  const last = lastLinked.get(form);
  if (last?.path === path && [...last.found].every(([one, found]) => lookUp(one) === found)) {
    return last.linked;
  }
  const found = new Map<string, Found>();
  const linked = linkIncludes(form, {
    path,
    lookUp: (one) => found.set(one, lookUp(one)).get(one),
  });
  lastLinked.set(form, { path, found, linked });
  return linked;
}

/** How the form at `from` finds its includes. */
export function lookupFor(from: string): IncludeLookup {
  return (reference) => {
    const path = pathOfReference(from, reference);
    const form = path === undefined ? undefined : contentOf(path)?.form;
    return form && link(path!, form).form;
  };
}

/** Waits until the form and all that it includes have been read. */
export function loadLinked(path: string): Promise<LinkedForm | undefined> {
  return new Promise((resolve) => {
    effect(function (): void {
      const content = contentOf(path);
      const linked = content?.form && link(path, content.form);
      const found = content?.form ? lastLinked.get(content.form)!.found.values() : [];
      if (!content || [...found].includes(BEING_READ)) return;
      resolve(linked);
      this.dispose();
    });
  });
}

export function openInclude({ name }: Editor, include: IncludeItem): void {
  openForm(pathOfReference(name, nameOf(include)) ?? nameOf(include));
}

function lookUp(path: string): Found {
  if (formPathFault(path)) return "it is outside the designer’s folder";
  const content = contentOf(path);
  return content ? content.form ?? content.problems?.[0].message : BEING_READ;
}
