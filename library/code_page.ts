import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import { type Model, variantOf } from "../engine/terminals/model.ts";
import { EBCDIC_PAGES } from "../engine/text/ebcdic.ts";

/** An EBCDIC code page as users write it, `273`, `37` or `CP037`, by the name that models know. */
export function codePageNamed(text: string | number): string {
  const numberOf = (name: string): number => Number(name.replace(/^(cp|ibm)-?/i, ""));
  const page = EBCDIC_PAGES.find((name) => numberOf(name) === numberOf(String(text)));
  if (page) return page;
  throw new InputError(
    `there is no code page ${quote(String(text))}; use one of ${EBCDIC_PAGES.join(", ")}`,
  );
}

export function withCodePage(model: Model, page: string | number | undefined): Model {
  return page === undefined ? model : variantOf(model, { codePage: codePageNamed(page) });
}
