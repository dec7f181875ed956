/** Runs every benchmark. `deno task bench bytes startup` runs only those named. */
import { columns } from "../cli/command.ts";
import type { Figure } from "./figure.ts";

const BENCHMARKS = [
  "ncurses",
  "bytes",
  "throughput",
  "scaling",
  "startup",
  "designer",
  "folder",
  "sessions",
  "flat_out",
  "typing",
];

const unknown = Deno.args.find((name) => !BENCHMARKS.includes(name));
if (unknown !== undefined) {
  console.error(`there is no benchmark "${unknown}"; use any of ${BENCHMARKS.join(", ")}`);
  Deno.exit(2);
}

const all: Figure[] = [];
for (const name of Deno.args.length > 0 ? Deno.args : BENCHMARKS) {
  const figures = await measure(name);
  const rows = figures.map((
    { what, measured, goal, met },
  ) => [met ? "met" : "SHORT", what, measured, `goal: ${goal}`]);
  console.log(`${name}\n${columns(rows, "  ")}\n`);
  all.push(...figures);
}
console.log(`${all.filter(({ met }) => met).length} of ${all.length} goals met`);

/** One that cannot run, for want of a compiler or a browser, does not stop the others. */
async function measure(name: string): Promise<Figure[]> {
  try {
    const { default: benchmark } = await import(`./${name}.ts`);
    return await benchmark();
  } catch (error) {
    Deno.exitCode = 1;
    return [{ what: "not measured", measured: String(error), goal: "to run", met: false }];
  }
}
