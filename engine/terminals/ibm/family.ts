import { ebcdicPage } from "../../text/ebcdic.ts";
import type { Family, Model, Survey, Traits } from "../model.ts";
import { ibmDriver } from "./driver/driver.ts";
import { KEY_NAMES } from "./driver/keys.ts";
import { colorSurvey, FULL_SURVEY } from "./driver/survey.ts";
import { COMMANDS, emulate3270 } from "./emulator/emulator.ts";
import { MODEL_SCREENS, type Profile } from "./profile.ts";
import { DEFAULT_SCREEN } from "./protocol.ts";

type Product = "3278" | "3279";

/** The digit is the model, which tells the alternate screen. `-E` is the extended data stream. */
const TYPE_WITH_MODEL = /^IBM-\d+-(\d)(-E)?$/;
/** The type of an emulator whose alternate screen is no model's (RFC 2355). */
const DYNAMIC = "IBM-DYNAMIC";

/** The 3278's forerunner takes the same stream, without its extensions. */
const FORERUNNER = "IBM-3277-2";

const PC_KEYS = {
  "Shift+Enter": "NewLine",
  "Insert": "Insert",
  "Escape": "Reset",
  "Shift+End": "EraseEOF",
  "Ctrl+K": "EraseEOF",
  "Ctrl+L": "Clear",
  "Alt+PageUp": "PA1",
  "Alt+PageDown": "PA2",
};

/** The first is what x3270 announces too. */
function typesOf(product: Product): string[] {
  const types = [4, 2, 3, 5].flatMap((model) => [`${product}-${model}-E`, `${product}-${model}`]);
  return [...types.map((type) => `IBM-${type}`), product === "3279" ? DYNAMIC : FORERUNNER];
}

/** RFC 2355 has no types for the 3279, so a client with colour may well call itself a 3278. */
function surveyFor(type = ""): Survey | undefined {
  if (type === DYNAMIC) return FULL_SURVEY;
  return /^IBM-3278-\d-E$/.test(type) ? colorSurvey(type.replace("3278", "3279")) : undefined;
}

function profileOf(product: Product, traits: Traits): Profile {
  const { terminalType = "", color, codePage, size = DEFAULT_SCREEN } = traits;
  const [, model, suffix] = TYPE_WITH_MODEL.exec(terminalType) ?? [];
  return {
    id: `ibm-${product}`,
    hasColor: product === "3279" && color !== false,
    isExtended: !model || suffix !== undefined,
    alternate: terminalType === DYNAMIC ? size : MODEL_SCREENS.get(Number(model)),
    codePage: codePage ?? "cp037",
    page: ebcdicPage(codePage),
  };
}

const models = new Map<string, Model>();

function modelOf(product: Product, traits: Traits = {}): Model {
  const types = typesOf(product);
  const terminalType = types.find((type) => type === traits.terminalType?.toUpperCase());
  const profile = profileOf(product, { ...traits, terminalType });
  const key = [product, terminalType, traits.color !== false, profile.codePage].join();
  // Clients choose their sizes, so there would be no end to the models that were kept for them.
  const known = traits.size ? new Map<string, Model>() : models;
  const model = known.get(key) ?? {
    id: profile.id,
    title: `IBM ${product}`,
    terminalTypes: [...new Set([terminalType ?? types[0], ...types])],
    line: {
      encoding: "ebcdic",
      codePage: profile.codePage,
      flowControl: false,
      telnetOptions: ["binary", "endOfRecord"],
      records: true,
    },
    appearance: { phosphor: "green", cursor: "underline" },
    hostLanguages: ["bms"],
    keyNames: KEY_NAMES,
    pcKeys: PC_KEYS,
    driver: ibmDriver(profile),
    variant: (more) =>
      modelOf(more.terminalType?.includes("3279") ? "3279" : product, {
        terminalType: more.terminalType ?? terminalType,
        color: more.color ?? traits.color,
        codePage: more.codePage ?? profile.codePage,
        size: more.size ?? traits.size,
      }),
    survey: surveyFor(terminalType),
    emulate: (options) => emulate3270(profile, options),
  } satisfies Model;
  known.set(key, model);
  return model;
}

export const ibmFamily: Family = {
  id: "ibm",
  title: "IBM 3278 and 3279",
  models: [modelOf("3278"), modelOf("3279")],
  commands: COMMANDS,
};
