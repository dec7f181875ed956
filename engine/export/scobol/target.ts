/** Pathway SCREEN COBOL: a requester for each form. */
import { layOut } from "../../form/layout.ts";
import { describeItem } from "../../form/problem.ts";
import type { Form } from "../../form/schema.ts";
import { FIELD_SUFFIX } from "../../cobol/screen/entry.ts";
import type { Model } from "../../terminals/model.ts";
import { MAX_WORD } from "../cobol/format.ts";
import { Names } from "../names.ts";
import type { Target } from "../target.ts";
import type { Warning } from "../warnings.ts";
import { screenFieldOf, unenforced } from "./field.ts";
import { ADVISORY_STEM, type Requester, requesterText } from "./requester.ts";
import { advisoryFor, unshown } from "./screen.ts";

/** Every name is a stem and a suffix, so none is a reserved word. */
function stems(longestSuffix: string, reserved: string[] = []): Names {
  const maxLength = MAX_WORD - longestSuffix.length;
  return new Names({ separator: "-", letterCase: "upper", maxLength, reserved });
}

export const scobolTarget: Target = {
  id: "scobol",
  title: "Pathway SCREEN COBOL",
  models: "host",
  render({ forms, model }) {
    const names = stems("-SCREEN");
    const requesters = forms.map((form) => requesterFor(form, model, names.take(form.name)));
    return {
      files: requesters.map((requester) => ({
        name: `${requester.stem.toLowerCase()}.scobol`,
        text: requesterText(requester),
      })),
      warnings: requesters.flatMap(warningsOf),
    };
  },
};

function requesterFor(form: Form, model: Model, stem: string): Requester {
  const layout = layOut(form);
  const names = stems(FIELD_SUFFIX, [ADVISORY_STEM]);
  const fields = new Map(
    form.items.flatMap((item, index) =>
      item.kind === "field" ? [[index, screenFieldOf(item, names.take(item.name))] as const] : []
    ),
  );
  return { layout, model, stem, fields, advisory: advisoryFor(layout) };
}

function warningsOf({ layout: { form }, fields, advisory }: Requester): Warning[] {
  const warnings = form.items.flatMap((item, index): Warning[] => {
    const field = fields.get(index);
    const rules = field ? unenforced(field) : [];
    const lacking = [...rules, ...unshown(item)];
    if (lacking.length === 0) return [];
    const message = `${describeItem(item)} has what SCREEN COBOL cannot say: ${lacking.join(", ")}`;
    const fix = rules.length > 0 ? "see to it in the requester" : undefined;
    return [{ severity: "warning", form: form.name, item: index, message, fix }];
  });
  if (advisory) return warnings;
  const message = "the screen has no room for an ADVISORY field, so the operator sees no messages";
  return [...warnings, {
    severity: "warning",
    form: form.name,
    message,
    fix: "leave half a row empty",
  }];
}
