/** The designer's preview. It draws no form itself: it shows emulators that a session has painted. */
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Model } from "../../engine/terminals/model.ts";
import { Keypad } from "../terminal/keypad.tsx";
import { FormKeys, Notes, Toolbar } from "./bars.tsx";
import { Costs } from "./costs.tsx";
import { Received } from "./received.tsx";
import type { Draft } from "./runnable.ts";
import { SessionScreen, Wall } from "./stage.tsx";
import { Tabs } from "./tabs.tsx";
import type { PreviewSession } from "./preview_session.ts";
import { PreviewSessions } from "./preview_sessions.ts";
import { useModels } from "./use_models.ts";
import { useSettled } from "./use_settled.ts";
import { Wire } from "./wire.tsx";

export interface PreviewProps extends Draft {
  readonly model: Model;
  /** Loads the other models, whose code is most of the page's. */
  readonly allModels: () => Promise<readonly Model[]>;
  /** Indexes of items. */
  readonly selected: readonly number[];
  readonly onSelect: (items: number[]) => void;
  readonly onModelChange: (id: string) => void;
}

export function Preview(props: PreviewProps): VNode {
  const { form, model, allModels, values, path, loadForm, onModelChange } = props;
  const sessions = useMemo(() => new PreviewSessions(), []);
  const draft = useMemo(() => ({ form, values, path, loadForm }), [
    form,
    path,
    JSON.stringify(values),
  ]);
  const settledDraft = useSettled(draft);
  const [showsAll, setShowsAll] = useState(false);
  const models = useModels(allModels, showsAll);

  // The chosen model follows each edit at once, and the others when the edits pause.
  useLayoutEffect(() => sessions.load(model, draft), [model, draft]);
  useEffect(() => {
    if (showsAll) models.forEach((one) => sessions.load(one, draft));
  }, [showsAll, models, settledDraft]);
  useEffect(() => () => sessions.close(), []);

  const session = sessions.of(model);
  return (
    <section class="preview" aria-label="Preview">
      {session && (
        <div class="preview-layout">
          <Toolbar
            session={session}
            showsAll={showsAll}
            onShowAll={setShowsAll}
            onRestart={() => sessions.restart(model, draft)}
          />
          <div class="preview-stage">
            {showsAll && models.length > 0
              ? (
                <Wall
                  models={models}
                  sessions={sessions}
                  current={model}
                  onModelChange={onModelChange}
                />
              )
              : <SessionScreen session={session} />}
            <Notes session={session} />
          </div>
          <FormKeys session={session} />
          <Details {...props} session={session} />
        </div>
      )}
    </section>
  );
}

function Details(props: PreviewProps & { session: PreviewSession }): VNode {
  const { session, allModels, selected, onSelect, onModelChange } = props;
  const settled = useSettled(session);
  return (
    <Tabs
      label="Details of the preview"
      tabs={[
        {
          title: "Received",
          count: session.answers.value.length,
          draw: () => <Received session={session} />,
        },
        {
          title: "Wire",
          draw: () => <Wire session={settled} selected={selected} onSelect={onSelect} />,
        },
        {
          title: "Paint time",
          draw: () => (
            <Costs
              allModels={allModels}
              draft={settled.draft}
              current={session.model}
              onModelChange={onModelChange}
            />
          ),
        },
        { title: "Keyboard", draw: () => <Keypad model={session.model} keyboard={session} /> },
      ]}
    />
  );
}
