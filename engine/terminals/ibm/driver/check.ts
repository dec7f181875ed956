/** What a 3270 cannot place, or shows otherwise than the form says. */
import { type Layout, placeOf } from "../../../form/layout.ts";
import { makeRoomFor } from "../../../form/placement.ts";
import { describeItem, pinned, type Problem } from "../../../form/problem.ts";
import { colorOf, videoOf } from "../../../look.ts";
import type { Profile } from "../profile.ts";
import { HIGHLIGHTS } from "../protocol.ts";
import { messageRoomOf } from "./captions.ts";
import { type Clash, type Owner, type Plan, planOf } from "./plan.ts";

/** Most of the framework's own messages are shorter. */
const LEAST_MESSAGE_ROOM = 40;

export function checkLayout(layout: Layout, profile: Profile): Problem[] {
  const plan = planOf(layout, profile);
  const { id } = profile;
  const warn = ({ item }: Owner, cause: string, fix: string): Problem =>
    pinned({ severity: "warning", cause, fix }, layout.form.items[item], item);
  const problems = [
    ...plan.clashes.map((clash) => clashProblem(clash, layout, plan.screen.cols, id)),
    ...[...plan.misshown].map((owner) =>
      warn(owner, `shows at its neighbour's intensity on ${id}`, "leave a free cell between them")
    ),
    ...[...layout.labels, ...layout.slots].flatMap((owner) => {
      const highlights = [...HIGHLIGHTS.values()].filter((video) => owner.look & video)
        .flatMap(videoOf);
      const isBlack = profile.hasColor && colorOf(owner.look) === "black";
      return [
        ...highlights.length > 1
          ? [
            warn(
              owner,
              `shows only ${highlights[0]} on ${id}`,
              `keep one of ${highlights.join(", ")}`,
            ),
          ]
          : [],
        ...isBlack ? [warn(owner, `is black, which ${id} lacks`, "choose another colour")] : [],
      ];
    }),
  ];
  // Each copy of a repeated field, and each side of a box, would say the same.
  const distinct = new Map(problems.map((problem) => [problem.message, problem]));
  return [...distinct.values(), ...messageProblems(layout, plan, id)];
}

/** A frame gives up a cell to an attribute. Text and fields cannot. */
function clashProblem(clash: Clash, { form }: Layout, cols: number, id: string): Problem {
  const { slot: { item }, side, address } = clash;
  const other = form.items[clash.other.item];
  if (other.kind === "box") {
    const { row, col } = placeOf(address, cols);
    const cause =
      `has a gap at row ${row}, column ${col} on ${id}, where an attribute needs the cell`;
    const fix = "leave a free cell between it and its neighbour";
    return pinned({ severity: "warning", cause, fix }, other, clash.other.item);
  }
  const cause = `needs a free cell ${side} it on ${id}, where ${describeItem(other)} is`;
  const fix = "move it, or what is around it, to leave a cell free";
  return { ...pinned({ cause, fix }, form.items[item], item), ...makeRoomFor(form, item) };
}

function messageProblems(layout: Layout, plan: Plan, id: string): Problem[] {
  const room = messageRoomOf(plan);
  if (room >= LEAST_MESSAGE_ROOM || layout.form.messageField) return [];
  return [{
    severity: "warning",
    message: `the fields leave room for only ${room} characters of a message on ${id}`,
    fix: "keep a row free of fields, or name a messageField",
  }];
}
