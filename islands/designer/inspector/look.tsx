import type { JSX } from "preact";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import type { TextItem } from "../../../engine/form/schema.ts";
import { COLORS, VIDEO, type Video } from "../../../engine/look.ts";
import { capitalized } from "../state/wording.ts";
import { Choice, Flag, Section, shared } from "./inputs.tsx";
import { FeatureMark } from "./support.tsx";

const NO_COLOR = "default";

type Looking = Pick<TextItem, "video" | "color">;

interface Props {
  readonly title: string;
  readonly items: readonly Looking[];
  readonly change: (edit: (item: Looking) => ItemEdit) => void;
}

export function Look({ title, items, change }: Props): JSX.Element {
  function setVideo(name: Video, isOn: boolean): void {
    change(({ video }) => ({
      video: VIDEO.filter((one) => one === name ? isOn : video?.includes(one)),
    }));
  }

  return (
    <Section title={title}>
      <div class="pair">
        {VIDEO.map((name) => (
          <Flag
            key={name}
            label={capitalized(name)}
            value={shared(items, ({ video = [] }) => video.includes(name))}
            mark={<FeatureMark feature={name} />}
            onChange={(isOn) => setVideo(name, isOn)}
          />
        ))}
      </div>
      <Choice
        label="Colour"
        value={shared(items, ({ color }) => color ?? NO_COLOR)}
        options={[NO_COLOR, ...COLORS]}
        mark={<FeatureMark feature="color" />}
        onChange={(color) => change(() => ({ color: color === NO_COLOR ? undefined : color }))}
      />
    </Section>
  );
}
