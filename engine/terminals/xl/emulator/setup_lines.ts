/** The four Setup lines (section 3): each setting, in order, and how it is shown and stepped. */
import { EXTENT, MODE, type ModeName } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { clamp } from "./memory.ts";
import { BAUD_RATES, MODE_TITLES, type ValueName } from "./settings.ts";
import type { XlTerminal } from "./terminal.ts";

export interface Setting {
  readonly title: string;
  show(terminal: XlTerminal): string;
  step(terminal: XlTerminal, by: 1 | -1): void;
}

/** Settings that stand together without a space. */
type Group = readonly Setting[];

const RESERVED: Setting = { title: "Reserved", show: () => "0", step: () => {} };

const ANSI: Setting = {
  title: "VT52/ANSI",
  show: ({ registers }) => registers.vt52 ? "0" : "1",
  step: ({ registers }, by) => void (registers.vt52 = by < 0),
};

function value(
  name: ValueName,
  title: string,
  most: number,
  format: (value: number) => string = String,
): Setting {
  return {
    title,
    show: ({ settings }) => format(settings[name]),
    step: ({ settings }, by) => void (settings[name] = clamp(settings[name] + by, 0, most)),
  };
}

function twoBits(name: ValueName, title: string): Setting {
  return value(name, title, 0b11, (bits) => bits.toString(2).padStart(2, "0"));
}

function baudRate(name: ValueName): Setting {
  return value(name, "Baud rate", BAUD_RATES.length - 1, (index) => `${BAUD_RATES[index]}`);
}

export function setupLines(variant: Variant): Record<string, readonly Group[]> {
  const mode = (name: ModeName): Setting =>
    name === variant.lacksMode ? RESERVED : {
      title: `${MODE_TITLES[name]} (${MODE[name]})`,
      show: (terminal) => terminal.is(MODE[name]) ? "1" : "0",
      step: (terminal, by) => terminal.setMode(MODE[name], by > 0),
    };
  const modes = (...names: ModeName[]): Group => names.map(mode);
  const guruOnly = [
    [value("brightness", "Normal brightness", 254)],
    [value("contrast", "Bold contrast", 31)],
    [value("volume", "Volume", 7)],
  ];
  return {
    A: [
      modes("zBKCM", "zBNCM", "zKCM", "zMBM"),
      modes("zKPCM", "zRLM", "zKRM", "zFRM"),
      [...modes("zAPM", "zSSM", "zHAM"), RESERVED],
      [...modes("zTPDM", "zCLIM"), RESERVED, mode("zIVM")],
      ...variant.variableWidth ? guruOnly : [],
      [value("screenSaver", "Screen saver", 120)],
    ],
    B: [
      [baudRate("baudRate")],
      [
        twoBits("parity", "Parity"),
        value("stopBits", "Stop bits", 1),
        value("parityDetection", "Parity detection", 1),
      ],
      modes("SRM", "zHDM", "KAM", "zAKDM"),
      modes("TTM", "GATM", "SATM", "MATM"),
      modes("FETM", "zFSTM", "zCSTM", "zGRTM"),
      modes("zAXM", "zLTM", "zMKM", "zMMM"),
      [...modes("zINM", "zKXD"), RESERVED, RESERVED],
      [value("xon", "XON code", 127)],
      [value("xoff", "XOFF code", 127)],
    ],
    C: [
      [value("printedLines", "Printed lines", 126)],
      [value("totalLines", "Total lines", 126)],
      [value("leftMargin", "Left margin", 254)],
      [value("newLinePads", "New-line pads", 254)],
      [baudRate("printerBaudRate")],
      [twoBits("printerParity", "Parity"), value("printerStopBits", "Stop bits", 1), mode("zGAPM")],
      [twoBits("printerNewLine", "New line"), value("formFeed", "Form feed", 1), mode("z8RCM")],
    ],
    D: [
      modes("zICM", "zWFM", "zWBM", "zDBM"),
      modes("zDDM", "zSPM", "TSM", "ERM"),
      [...modes("LNM", "zCNM", "zETN"), RESERVED],
      [RESERVED, RESERVED, ANSI, value("origin", "Origin", 1)],
      [value("extent", "Editing extent", EXTENT.area)],
    ],
  };
}
