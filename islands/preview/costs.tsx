/** Bytes and paint time of the form on each model. */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Model } from "../../engine/terminals/model.ts";
import { lengthOf } from "../../engine/terminals/pieces.ts";
import { BaudChoice, paintTime } from "./baud.tsx";
import { type Draft, paintOf, runnablePart } from "./runnable.ts";
import { useModels } from "./use_models.ts";

interface CostsProps {
  readonly allModels: () => Promise<readonly Model[]>;
  readonly draft: Draft;
  readonly current: Model;
  readonly onModelChange: (id: string) => void;
}

export function Costs({ allModels, draft, current, onModelChange }: CostsProps): VNode {
  const models = useModels(allModels);
  const costs = useMemo(() =>
    models.map((model) => {
      const runnable = runnablePart(draft, model);
      const paint = paintOf(runnable, model);
      return { model, paint, bytes: lengthOf(paint), isWhole: runnable.faults.length === 0 };
    }), [models, draft]);
  const most = Math.max(1, ...costs.map(({ bytes }) => bytes));

  return (
    <table class="costs">
      <caption>
        To paint the form at <BaudChoice />
      </caption>
      <thead>
        <tr>
          <th scope="col">Model</th>
          <th scope="col">Bytes</th>
          <th scope="col">Time</th>
        </tr>
      </thead>
      <tbody>
        {costs.map(({ model, paint, bytes, isWhole }) => (
          <tr key={model.id} aria-current={model === current}>
            <th scope="row">
              <button
                type="button"
                class="ghost"
                onClick={() =>
                  onModelChange(model.id)}
              >
                {model.title}
                {!isWhole && <span class="preview-fault">*</span>}
                <span class="costs-bar" style={{ width: `${100 * bytes / most}%` }} />
              </button>
            </th>
            <td>{bytes > 0 ? bytes : "–"}</td>
            <td>{bytes > 0 ? paintTime(paint) : "cannot run"}</td>
          </tr>
        ))}
      </tbody>
      {costs.some(({ isWhole }) => !isWhole) && (
        <tfoot>
          <tr>
            <td class="preview-fault" colSpan={3}>* Faulty items are left out</td>
          </tr>
        </tfoot>
      )}
    </table>
  );
}
