/** Puts the forms that includes name in place of their names, so that a form stands by itself. */
import { fileNameFault, FORM_EXTENSION } from "./file_name.ts";
import { type Finding, pinned, type Problem, quote } from "./problem.ts";
import { type Form, type IncludeItem, MAX_NESTING } from "./schema.ts";

/** Where a form's includes come from. */
export interface FormSource {
  /** Where the form itself is, such as `sales/order`. */
  readonly path: string;
  /**
   * The form at a path as its file has it, or why there is none. A path starts with `../` if it
   * leaves the folder that paths count from.
   */
  lookUp(path: string): Form | string | undefined;
}

export interface LinkedForm {
  /** The same object if it has no includes. One that could not be found is left empty. */
  readonly form: Form;
  readonly problems: readonly Problem[];
}

export function linkIncludes(form: Form, source: FormSource): LinkedForm {
  return new IncludeLinker(source).link(form, [source.path]);
}

class IncludeLinker {
  /** By path, so that a form that is included many times is read once. */
  readonly #found = new Map<string, Form | Finding>();

  constructor(private readonly source: FormSource) {}

  /** `trail` has the paths from the outermost form to this one. */
  link(form: Form, trail: readonly string[]): LinkedForm {
    const problems: Problem[] = [];
    if (!form.items.some(({ kind }) => kind === "include")) return { form, problems };
    const items = form.items.map((item, index) => {
      if (item.kind !== "include") return item;
      const found = this.#find(item, trail);
      if ("items" in found) return { ...item, form: found };
      problems.push(pinned(found, item, index));
      const name = typeof item.form === "string" ? item.form : item.form.name;
      return { ...item, form: { name, items: [] } };
    });
    return { form: { ...form, items }, problems };
  }

  #find({ form: reference }: IncludeItem, trail: readonly string[]): Form | Finding {
    if (typeof reference !== "string") return this.#linkInner(reference, trail);
    const path = pathBeside(trail.at(-1)!, reference);
    if (path === undefined) {
      return {
        cause: "names no form's file",
        fix: `name one beside this, without ${FORM_EXTENSION}`,
      };
    }
    if (trail.includes(path)) {
      const circle = [...trail.slice(trail.indexOf(path)), path].map((one) => quote(one, 80));
      return { cause: `makes a circle: ${circle.join(" includes ")}`, fix: "remove one of them" };
    }
    if (trail.length > MAX_NESTING) {
      return { cause: `stands within ${MAX_NESTING} others`, fix: "nest includes less deeply" };
    }
    if (!this.#found.has(path)) this.#found.set(path, this.#load(path, trail));
    return this.#found.get(path)!;
  }

  #load(path: string, trail: readonly string[]): Form | Finding {
    const form = this.source.lookUp(path) ?? `there is no form ${quote(path, 80)}`;
    if (typeof form !== "string") return this.#linkInner(form, [...trail, path]);
    const fix = path.endsWith(FORM_EXTENSION) ? `leave ${FORM_EXTENSION} off its name` : undefined;
    return { cause: `cannot be laid in: ${form}`, fix };
  }

  #linkInner(inner: Form, trail: readonly string[]): Form | Finding {
    const { form, problems: [first] } = this.link(inner, trail);
    return first ? { cause: `has a fault: ${first.message}`, fix: first.fix } : form;
  }
}

/** Unlike `pathOfReference`, this may leave the folder, which is for the source to refuse. */
function pathBeside(from: string, reference: string): string | undefined {
  const parts = from.split("/").slice(0, -1);
  for (const part of reference.split("/")) {
    if (part !== ".." && fileNameFault(part)) return undefined;
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else parts.push(part);
  }
  return reference.endsWith("..") ? undefined : parts.join("/");
}
