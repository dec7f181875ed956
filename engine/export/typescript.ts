/** A form as a module for the framework, from which TypeScript infers the names of its values. */
import type { Form } from "../form/schema.ts";
import { writeForm } from "../form/write.ts";
import { GENERATED } from "./comments.ts";
import { Names, wordsOf } from "./names.ts";
import type { Target } from "./target.ts";

const LINE_WIDTH = 100;
const MAX_NAME = 64;

interface Module {
  readonly form: Form;
  readonly file: string;
  readonly constant: string;
}

export const typescriptTarget: Target = {
  id: "typescript",
  title: "TypeScript",
  models: "none",
  render({ forms, main }) {
    const names = new Names({ separator: "_", letterCase: "lower", maxLength: MAX_NAME });
    const constants = new Set<string>();
    const modules = forms.map((form): Module => {
      const stem = names.take(form.name);
      // The suffix keeps a name clear of reserved words, of `main.ts` and of `defineForm`.
      let constant = camelCase(`${stem} form`);
      while (constants.has(constant) || constant === "defineForm") constant += "_";
      constants.add(constant);
      return { form, file: `${stem}_form.ts`, constant };
    });
    const files = modules.map((module) => ({ name: module.file, text: moduleText(module) }));
    if (main) files.push({ name: "main.ts", text: mainText(modules[0]) });
    return { files, warnings: [] };
  },
};

function camelCase(name: string): string {
  return wordsOf(name).map((word, i) => i ? word[0].toUpperCase() + word.slice(1) : word).join("");
}

function moduleText({ form, constant }: Module): string {
  const { $schema: _, ...tidy } = JSON.parse(writeForm(form));
  return `// ${GENERATED}
import { defineForm } from "blockform";

export const ${constant} = defineForm(${literal(tidy, "")});

export default ${constant};
`;
}

function mainText({ file, constant }: Module): string {
  return `// ${GENERATED}
// Run it with: blockform serve main.ts --stdio
import type { Terminal } from "blockform";
import { ${constant} } from "./${file}";

export default async function (terminal: Terminal): Promise<void> {
  const { key, values } = await terminal.ask(${constant});
  console.error(\`key=\${key}\`);
  for (const [name, value] of Object.entries(values)) report(name, value);
}

/** A repeated field is a list of strings, and a table is a list of records. */
function report(name: string, value: string | object): void {
  if (typeof value === "string") return console.error(\`\${name}=\${value}\`);
  for (const [part, one] of Object.entries(value)) {
    report(Array.isArray(value) ? \`\${name}[\${part}]\` : \`\${name}.\${part}\`, one);
  }
}
`;
}

/** Plain data as source: on one line where it fits, else a member a line. */
function literal(value: unknown, indent: string, lead = ""): string {
  if (typeof value !== "object" || value === null) return lead + scalar(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(([key, one]) =>
    literal(one, inner, isList ? "" : `${key}: `)
  );
  const flat = lead + (isList ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`);
  if (indent && !flat.includes("\n") && indent.length + flat.length < LINE_WIDTH) return flat;
  const body = members.map((member) => `${inner}${member},\n`).join("");
  return lead + (isList ? `[\n${body}${indent}]` : `{\n${body}${indent}}`);
}

/** Invisible and direction-changing characters are spelled out, so that a reader sees them. */
function scalar(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
