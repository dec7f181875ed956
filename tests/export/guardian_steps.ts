/** What Guardian's errors and BREAK do to an exported program. */
import assert from "node:assert/strict";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { ASCII } from "../../engine/text/bytes.ts";
import { act, compare, key } from "./compare.ts";
import { EVERY_RULE, TANDEM } from "./forms.ts";
import { type Build, fixture, type Host, RETRIED_ERRORS } from "./host.ts";

export const GUARDIAN_HEADERS = `-isystem${fixture("guardian")}`;

const { ESC } = ASCII;
const SAVE = key("F1");

/** The build's program asks `EVERY_RULE` once, through the double of the Guardian calls. */
export async function guardianSteps(t: Deno.TestContext, build: Build): Promise<void> {
  const log = (): string => build.read("guardian.log").replaceAll("\n", " ");
  /** Each read that is tried again unlocks the keyboard once more. */
  const pressing = async (host: Host, unlocks = 1): Promise<void> => {
    await host.until(() => assert.equal(host.written.split(`${ESC}b`).length - 1, unlocks));
    assert.match(screenOf(host.emulator.snapshot())[1], /^ \| {2}Item {32}\|/);
    for (const action of ["1234", SAVE]) act(host.emulator, TANDEM, action);
  };

  await t.step("it takes BREAK and block mode, and gives them back", async () => {
    await compare(build, EVERY_RULE, [SAVE, "1234", SAVE]);
    assert.match(
      log(),
      /^FILE_OPEN_ \S+ SETMODE 11,0 SETMODE 8,1 ((WRITEX )+READX WRITEREADX ){2}(WRITEX )*SETMODE 8,0 SETMODE 11,1234 FILE_CLOSE_ $/,
    );
  });
  await t.step("each error that may pass is tried again, and the entry is whole", async () => {
    for (const errors of Map.groupBy(RETRIED_ERRORS, (_, i) => Math.floor(i / 4)).values()) {
      const faults = (call: string, mark = ""): string[] =>
        errors.map((one) => `${call}:${one}${mark}`);
      const all = [
        "WRITEX:0",
        "WRITEX:0",
        ...faults("WRITEX", "!"),
        ...faults("READX"),
        ...faults("WRITEREADX", "!"),
      ];
      build.env = { GUARDIAN_ERRORS: all.join() };
      await using host = build.start();
      await pressing(host, 1 + errors.length);
      assert.match((await host.ending()).stderr, /^key=F1\nitem=1234\n[^]*clerk= {2}Ann\n/);
      assert.equal(log().match(/ error \d+ PROCESS_DELAY_/g)?.length, 3 * errors.length);
    }
  });
  await t.step("a key that BREAK swallowed can be pressed again, however often", async () => {
    build.env = { GUARDIAN_ERRORS: ["READX:111!", ...Array(20).fill("READX:110")].join() };
    await using host = build.start();
    await pressing(host);
    await host.until(() => assert.equal(host.written.split(`${ESC}b`).length - 1, 1 + 21));
    act(host.emulator, TANDEM, SAVE);
    assert.match((await host.ending()).stderr, /^key=F1\nitem=1234\n/);
  });
  await t.step("an error that does not pass drops the line", async () => {
    build.env = { GUARDIAN_ERRORS: Array(9).fill("WRITEREADX:201").join() };
    await using host = build.start();
    await pressing(host);
    assert.deepEqual(await host.ending(), {
      code: 1,
      stderr: "the line to the terminal dropped\n",
    });
    assert.match(log(), /SETMODE 8,0 SETMODE 11,1234 FILE_CLOSE_ $/);
  });
}
