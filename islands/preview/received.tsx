/** The values that the host got, as an application would. */
import type { VNode } from "preact";
import type { FieldItem } from "../../engine/form/schema.ts";
import { MASK } from "./sequences.ts";
import type { Answer, PreviewSession } from "./preview_session.ts";

const MAX_SHOWN = 10;

export function Received({ session }: { session: PreviewSession }): VNode {
  const answers = session.answers.value;
  const fields = session.runnable.form?.items.filter((item) => item.kind === "field") ?? [];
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
        <AnswerTable key={first + i} number={first + i + 1} answer={answer} fields={fields} />
      )).reverse()}
    </div>
  );
}

interface AnswerProps {
  readonly number: number;
  readonly answer: Answer;
  readonly fields: readonly FieldItem[];
}

function AnswerTable({ number, answer, fields }: AnswerProps): VNode {
  return (
    <table>
      <caption>
        Answer {number}, sent with <kbd>{answer.key}</kbd>
      </caption>
      <tbody>
        {fields.map((field) => {
          const value = answer.values[field.name];
          const isEmpty = [value].flat().every((text) => text === "");
          return (
            <tr key={field.name}>
              <th scope="row">{field.name}</th>
              <td class={isEmpty ? "muted" : undefined}>
                {field.video?.includes("invisible") && !isEmpty ? MASK : asJson(value)}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** In quotes, so that a leading space shows, and that `007` is plainly no number. */
function asJson(value: string | readonly string[]): string {
  return typeof value === "string" ? JSON.stringify(value) : `[${value.map(asJson).join(", ")}]`;
}
