import { createInterface } from "node:readline";
import process from "node:process";
import { defineCommand } from "./command.ts";
import { Driving } from "./driving.ts";
import { writeAll } from "../library/files.ts";

export default defineCommand({
  usage: "drive",
  description:
    `Scripts an emulated terminal. Reads a JSON object a line, and answers each with one line.

  {"open": MODEL}                    switch on a fresh terminal; add "mode": "block" for a Tandem
  {"host": BYTES}                    the host sends these bytes, as code points 0 to 255
  {"type": TEXT}                     the operator types
  {"key": NAME}                      the operator presses a key
  {"show": true}                     add screen, video, cursor, locked and message to the answer
  {"connect": ADDRESS}               put the terminal on a line to a host, as connect does
  {"exec": [PROGRAM, ARGUMENT…]}     put it on a line to a program's input and output
  {"fill": {LABEL: TEXT}}            type into the fields that have these labels
  {"read": LABEL}                    add the value beside this label to the answer
  {"waitFor": TEXT}                  wait until TEXT shows and the keyboard is free
  {"waitForExit": true}              wait until the program ends`,
  operands: { max: 0 },
  flags: {},
  async run(): Promise<void> {
    const driving = new Driving();
    for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
      if (line.trim() === "") continue;
      writeAll(Deno.stdout, `${JSON.stringify(await driving.answer(line))}\n`);
    }
    driving.close();
  },
});
