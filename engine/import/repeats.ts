/** Gives a repeated warning once, with its count. */
import { isError } from "../form/problem.ts";
import type { ImportProblem } from "./importer.ts";

const MAX_LINES_NAMED = 5;
/** A few warnings that differ in their names and numbers are each worth reading. */
const MAX_ALIKE = 4;
const PARTICULARS = /"(?:[^"\\]|\\.)*"|\d+/g;

/** The same for warnings that differ only in their names and numbers. Each error is its own kind. */
export function kindOfProblem(problem: ImportProblem): ImportProblem | string {
  return isError(problem) ? problem : problem.message.replace(PARTICULARS, "");
}

export function withoutRepeats(problems: readonly ImportProblem[]): ImportProblem[] {
  const same = Map.groupBy(problems, (problem) => isError(problem) ? problem : problem.message);
  const alike = Map.groupBy(
    same.values(),
    ([first]) => kindOfProblem(first),
  );
  return [...alike.values()].flatMap((groups) =>
    groups.length > MAX_ALIKE
      ? counted(groups.flat(), "like this")
      : groups.map((group) => counted(group, "times"))
  ).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

function counted(problems: readonly ImportProblem[], unit: string): ImportProblem {
  const [first] = problems;
  if (problems.length === 1) return first;
  const lines = [...new Set(problems.flatMap(({ line }) => line ?? []))].sort((a, b) => a - b);
  const more = lines.length > MAX_LINES_NAMED ? ", ..." : "";
  const where = lines.length > 1
    ? `, on lines ${lines.slice(0, MAX_LINES_NAMED).join(", ")}${more}`
    : "";
  const screen = problems.every(({ screen }) => screen === first.screen) ? first.screen : undefined;
  return { ...first, screen, message: `${first.message} (${problems.length} ${unit}${where})` };
}
