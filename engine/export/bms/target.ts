/** CICS Basic Mapping Support: for each form, a mapset and its COBOL symbolic copybook. */
import { code, comment } from "../cobol/format.ts";
import { GENERATED } from "../comments.ts";
import type { Target } from "../target.ts";
import { copybookText } from "./copybook.ts";
import { mapOf } from "./map.ts";
import { mapsetText } from "./mapset.ts";
import { mapNames } from "./naming.ts";

export const bmsTarget: Target = {
  id: "bms",
  title: "CICS BMS",
  models: "host",
  render({ forms, model, main }) {
    const names = mapNames();
    const maps = forms.map((form) => mapOf(form, names.take(form.name), model));
    const files = maps.flatMap((map) => [
      { name: `${map.name}.bms`, text: mapsetText(map) },
      { name: `${map.name}.cpy`, text: copybookText(map) },
    ]);
    if (main) files.push({ name: "main.cbl", text: mainText(maps[0].name) });
    return { files, warnings: maps.flatMap(({ warnings }) => warnings) };
  },
};

function mainText(map: string): string {
  return [
    ...comment(0, GENERATED),
    ...comment(0, `A transaction that shows the map ${map} once, and receives it into ${map}I.`),
    ...code(0, "IDENTIFICATION DIVISION."),
    ...code(0, "PROGRAM-ID. BFMAIN."),
    ...code(0, "DATA DIVISION."),
    ...code(0, "WORKING-STORAGE SECTION."),
    ...code(0, `COPY ${map}.`),
    ...code(0, "01  BF-RESPONSE COMP PIC S9(8)."),
    ...code(0, "PROCEDURE DIVISION."),
    ...code(1, `EXEC CICS SEND MAP('${map}') MAPONLY ERASE END-EXEC`),
    ...code(1, `EXEC CICS RECEIVE MAP('${map}') RESP(BF-RESPONSE) END-EXEC`),
    ...code(1, "EXEC CICS RETURN END-EXEC."),
    "",
  ].join("\n");
}
