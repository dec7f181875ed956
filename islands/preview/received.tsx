/** The values that the host got, as an application would. */
import type { VNode } from "preact";
import type { Field } from "../../engine/form/schema.ts";
import { type Member, membersOf } from "../../engine/session/cells.ts";
import { MASK } from "./sequences.ts";
import type { PreviewSession, ReceivedAnswer } from "./preview_session.ts";

const MAX_SHOWN = 10;
const EMPTY = /^\[?(""(, "")*)?\]?$/;

export function Received({ session }: { session: PreviewSession }): VNode {
  const answers = session.answers.value;
  const first = Math.max(0, answers.length - MAX_SHOWN);
  return (
    <div class="received" role="log" aria-label="Values that the host received">
      {answers.length === 0 && (
        <p class="preview-empty">
          <strong>This is a live terminal.</strong>
          Click its screen, fill in the form and press one of its keys. What the host receives
          appears here.
        </p>
      )}
      {answers.slice(first).map((answer, i) => (
        <AnswerTable key={first + i} number={first + i + 1} answer={answer} />
      )).reverse()}
    </div>
  );
}

function AnswerTable({ number, answer }: { number: number; answer: ReceivedAnswer }): VNode {
  const { path, layout, key, values } = answer;
  const rows = [...membersOf(layout).values()].flatMap((member) =>
    rowsOf(member, values[member.name])
  );
  return (
    <table>
      <caption>
        Answer {number}
        {path && ` of ${path}`}, sent with <kbd>{key}</kbd>
      </caption>
      <tbody>
        {rows.map(([name, json]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td class={EMPTY.test(json) ? "muted" : undefined}>{json}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A field's name and value, or those of each record of a table. */
function rowsOf({ name, table, fields }: Member, value: unknown): [string, string][] {
  const records = table ? value as Record<string, string>[] : [];
  if (records.length === 0) return [[name, asJson(fields[0], value as string | string[])]];
  return records.map((record, row) => {
    const cells = fields.map((field) =>
      `${field.column!.name}: ${asJson(field, record[field.column!.name])}`
    );
    return [`${name}[${row}]`, `{${cells.join(", ")}}`];
  });
}

/** In quotes, so that a leading space shows, and that `007` is plainly no number. */
function asJson(field: Field, value: string | readonly string[]): string {
  if (typeof value !== "string") return `[${value.map((one) => asJson(field, one)).join(", ")}]`;
  return value !== "" && field.video?.includes("invisible") ? MASK : JSON.stringify(value);
}
