/** The tables in the docs that are made from the code. */
import { FEATURES, type Support } from "../engine/form/features.ts";
import { MESSAGES } from "../engine/session/messages.ts";
import type { Family } from "../engine/terminals/model.ts";
import { FAMILIES, MODELS } from "../engine/terminals/registry.ts";

export interface Page {
  readonly file: URL;
  /** The page as it should be. */
  readonly text: string;
}

export function generatedPages(): Page[] {
  return [
    ...FAMILIES.map((family) =>
      page(`terminals/${family.id}.md`, "commands", commandTables(family))
    ),
    page("features.md", "features", featureTables()),
    page(
      "library.md",
      "messages",
      table(["Name", "In English"], Object.entries(MESSAGES).map((row) => row.map(code))),
    ),
  ];
}

function page(path: string, marker: string, content: string): Page {
  const file = new URL(`../docs/${path}`, import.meta.url);
  const [start, end] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
  const [before, rest] = Deno.readTextFileSync(file).split(start);
  const body = `<!-- deno-fmt-ignore-start -->\n\n${content}\n\n<!-- deno-fmt-ignore-end -->`;
  return { file, text: `${before}${start}\n${body}\n${end}${rest.split(end)[1]}` };
}

function commandTables({ commands }: Family): string {
  return Object.entries(commands).map(([heading, rows]) =>
    `### ${heading}\n\n` + table(
      ["Sequence", "Name", "Does", "State"],
      rows.map(({ syntax, mnemonic, title, state, note }) => [
        code(syntax),
        prose(mnemonic),
        prose(title),
        note ? `${state}: ${prose(note)}` : state,
      ]),
    )
  ).join("\n\n");
}

function featureTables(): string {
  const tables = MODELS.map(({ driver }) => driver.features());
  const levels = table(
    ["Feature", ...MODELS.map(({ id }) => id)],
    FEATURES.map((feature) => [code(feature), ...tables.map((its) => its[feature].level)]),
  );
  const notes = FEATURES.flatMap((feature) => {
    const noted = MODELS.map(({ id }, index): [string, Support] => [id, tables[index][feature]])
      .filter(([, { note }]) => note);
    return [...Map.groupBy(noted, ([, { note }]) => note!)]
      .map(([note, group]) => [code(feature), group.map(([id]) => id).join(", "), prose(note)]);
  });
  return `${levels}\n\n## How they differ\n\n${table(["Feature", "Models", "Note"], notes)}`;
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`).join(
      "\n",
    );
}

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function prose(text: string): string {
  return text.replace(/[\\`*_<]/g, "\\$&");
}
