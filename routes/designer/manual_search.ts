/** Finds the sections of the manual that a few words are about. */
import { marked, type Token } from "marked";
import MiniSearch from "minisearch";

const MAX_FOUND = 30;
const EXCERPT = { before: 60, length: 220 };

export interface ManualPage {
  readonly path: string;
  readonly title: string;
  readonly markdown: string;
}

interface Section {
  readonly id: number;
  readonly href: string;
  readonly page: string;
  readonly heading: string;
  text: string;
}

export interface FoundSection extends Pick<Section, "href" | "page" | "heading"> {
  /** Plain text and matched words by turns. */
  readonly excerpt: readonly string[];
}

/** As GitHub makes them, so that one link works in both places. */
export function anchorOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-");
}

export function searchManual(pages: readonly ManualPage[], query: string): FoundSection[] {
  const sections = sectionsOf(pages);
  const index = new MiniSearch<Section>({
    fields: ["page", "heading", "text"],
    tokenize: (text) => text.split(/[^\p{L}\d]+/u),
    searchOptions: { boost: { heading: 4, page: 2 }, combineWith: "AND", prefix: true },
  });
  index.addAll(sections);
  const exact = index.search(query);
  const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
  return results.slice(0, MAX_FOUND).map(({ id, terms }) => (
    { ...sections[id], excerpt: excerptOf(sections[id].text, terms) }
  ));
}

function sectionsOf(pages: readonly ManualPage[]): Section[] {
  const sections: Section[] = [];
  for (const { path, title, markdown } of pages) {
    for (const token of marked.lexer(markdown)) {
      if (token.type === "heading") {
        const href = `/docs/${path}#${anchorOf(token.text)}`;
        sections.push({ id: sections.length, href, page: title, heading: plain(token), text: "" });
      } else if (sections.length > 0) sections.at(-1)!.text += ` ${plain(token)}`;
    }
  }
  return sections;
}

function plain({ raw }: Token): string {
  return raw.replace(/<!--.*?-->|\]\([^)]*\)|[`[]|\*\*|^#+/gs, "").replace(/(\s|\||-{3,})+/g, " ")
    .trim();
}

/** The terms are words of the index, so they hold only letters and digits. */
function excerptOf(text: string, terms: readonly string[]): string[] {
  const term = new RegExp(`\\b(${terms.join("|")})\\b`, "i");
  const start = text.lastIndexOf(" ", Math.max(0, text.search(term) - EXCERPT.before)) + 1;
  const end = start + EXCERPT.length;
  return `${start > 1 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`.split(
    term,
  );
}
