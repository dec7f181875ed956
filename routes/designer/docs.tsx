/** `/docs`: the manual, from the Markdown in `docs/`. */
import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { Marked, type Tokens } from "marked";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import type { JSX } from "preact";
import { DOCS_FOLDER } from "../assets.ts";
import { renderPage } from "../page.tsx";
import { anchorOf, type FoundSection, type ManualPage, searchManual } from "./manual_search.ts";

const FIRST_PAGES = ["tutorial.md", "README.md"];
const MAX_QUERY = 200;

export function docsRoute(folder: string = DOCS_FOLDER): Hono {
  return new Hono().get("/*", (c) => {
    // Pages link to each other by relative paths, which need the slash.
    if (c.req.path === "/docs") return c.redirect(`/docs/${new URL(c.req.url).search}`);
    const wanted = c.req.path.slice("/docs/".length);
    // Only a path found in this list is ever opened.
    const files = filesIn(folder);
    const candidates = wanted === "" ? files.filter(isPage) : [wanted, `${wanted}.md`];
    const path = candidates.find((one) => files.includes(one));
    if (path === undefined) return c.notFound();
    if (!isPage(path)) {
      const type = getMimeType(path) ?? "text/plain; charset=utf-8";
      return c.body(new Uint8Array(readFileSync(join(folder, path))), 200, {
        "Content-Type": type,
      });
    }
    const pages = files.filter(isPage).map((path): ManualPage => {
      const markdown = readFileSync(join(folder, path), "utf8");
      return { path, markdown, title: titleOf(markdown) ?? path };
    });
    const query = c.req.query("q")?.trim().slice(0, MAX_QUERY) ?? "";
    const page = query === "" ? pages.find((one) => one.path === path) : undefined;
    const body = (
      <Manual pages={pages} current={page} query={query}>
        {page
          ? <main dangerouslySetInnerHTML={{ __html: toHtml(page.markdown, path) }} />
          : <Results query={query} found={searchManual(pages, query)} />}
      </Manual>
    );
    const title = `${page?.title ?? query} · blockform`;
    return c.html(renderPage({ title, styles: ["terminal", "docs"], body }));
  });
}

function isPage(path: string): boolean {
  return path.endsWith(".md");
}

/** The tutorial and the index first, then the top folder's pages, then each sub-folder's. */
function filesIn(folder: string): string[] {
  const rank = (path: string) =>
    FIRST_PAGES.includes(path)
      ? FIRST_PAGES.indexOf(path) - FIRST_PAGES.length
      : path.split("/").length;
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => /\.\w+$/.test(path))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
}

function titleOf(markdown: string): string | undefined {
  return /^# (.+)/m.exec(markdown)?.[1].replaceAll("`", "");
}

const markdown = new Marked({
  renderer: {
    heading({ tokens, text, depth }: Tokens.Heading): string {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

function toHtml(text: string, path: string): string {
  // The rest of the source tree is not served, so a link into it stays as its text.
  const unlinked = (link: string, href: string, label: string): string =>
    posix.join(path, "..", href).startsWith("../") ? label : link;
  return markdown.parse(text, { async: false })
    .replace(/<a href="(\.\.[^"]*)">(.*?)<\/a>/gs, unlinked)
    // What scrolls sideways must take the focus, for those who have only a keyboard.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}

interface ManualProps {
  readonly pages: readonly ManualPage[];
  readonly current?: ManualPage;
  readonly query: string;
  readonly children: JSX.Element;
}

function Manual({ pages, current, query, children }: ManualProps): JSX.Element {
  const sections = Map.groupBy(pages, (page) => page.path.split("/").at(-2) ?? "manual");
  return (
    <div class="manual">
      <script src="/static/theme.js" />
      <nav aria-label="Pages">
        <form role="search" action="/docs/">
          <input
            type="search"
            name="q"
            value={query}
            aria-label="Search the manual"
            placeholder="Search the manual"
          />
        </form>
        <a class="button" href="/">Open the designer</a>
        {[...sections].map(([heading, pages]) => (
          <section key={heading}>
            <h2>{heading}</h2>
            {pages.map((page) => (
              <a
                key={page.path}
                href={`/docs/${page.path}`}
                aria-current={page === current ? "page" : undefined}
              >
                {page.title}
              </a>
            ))}
          </section>
        ))}
      </nav>
      {children}
    </div>
  );
}

function Results({ query, found }: { query: string; found: readonly FoundSection[] }): JSX.Element {
  return (
    <main class="results">
      <h1>{found.length > 0 ? "About" : "Nothing about"} “{query}”</h1>
      {found.map(({ href, page, heading, excerpt }) => (
        <p key={href}>
          <a href={href}>{page === heading ? page : `${page} › ${heading}`}</a>
          {excerpt.map((part, index) => index % 2 === 1 ? <b key={index}>{part}</b> : part)}
        </p>
      ))}
    </main>
  );
}
