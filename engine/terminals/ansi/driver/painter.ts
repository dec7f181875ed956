import type { Layout, Place } from "../../../form/layout.ts";
import { MAX_SIDE, type Size } from "../../../form/schema.ts";
import { PLAIN } from "../../../look.ts";
import { ASCII } from "../../../text/bytes.ts";
import type { Scene, ScenePainter } from "../../character_mode.ts";
import type { DriverOptions } from "../../driver.ts";
import { lengthOf, type Pieces } from "../../pieces.ts";
import { captionsOf } from "./captions.ts";
import { type AnsiDialect, encode, mediumOf } from "./dialect.ts";
import { AnsiPen, type Paper, type PenState } from "./pen.ts";
import { Band, bandOf, changedRows, differInStyleOnly, type Picture } from "../../picture.ts";
import { HIDE_CURSOR, SHOW_CURSOR } from "./sequences.ts";
import { byLook, roughCost, type Stroke, strokesBetween } from "../../strokes.ts";

const HOME: Place = { row: 1, col: 1 };
const BELL: Pieces = [{ bytes: ASCII.BEL, note: "ring the bell" }];

/** What the terminal is known to show. */
interface Shown {
  readonly picture: Picture;
  readonly status: string;
  readonly pen: PenState;
  readonly cursorHidden: boolean;
}

export class AnsiPainter implements ScenePainter {
  readonly bell = BELL;
  readonly #plain: boolean;
  #window?: Size;
  /** The screen last set up, which `leave` must undo even when nothing else is known. */
  #screen?: Size;
  #shown?: Shown;

  constructor(private readonly dialect: AnsiDialect, { plain = false, size }: DriverOptions) {
    this.#plain = plain;
    if (size) this.resize(size);
  }

  paint(scene: Scene): Pieces {
    const { dialect } = this;
    const { layout, texts, message } = scene;
    const screen = this.#window ?? dialect.screenFor(layout);
    const old = sameSize(screen, this.#screen) ? this.#shown : undefined;
    const paper = { dialect, screen, plain: this.#plain };
    const captions = dialect.statusLine ? [] : captionsOf(scene, dialect, screen);
    const picture = { layout, texts, captions };

    const pen = old ? repainted(paper, old, picture) : painted(paper, picture);
    if (old?.picture.layout.keys !== layout.keys) {
      pen.add(dialect.keyLabels?.(layout.keys, old?.picture.layout.keys) ?? []);
    }
    if (dialect.statusLine && old?.status !== message) writeStatus(pen, paper, message);
    const cursorHidden = !scene.cursor && !!dialect.hidesCursor;
    if (dialect.hidesCursor && cursorHidden !== old?.cursorHidden) {
      pen.add(cursorVisibility(!cursorHidden, !old));
    }
    pen.shift(false).moveTo(within(screen, scene.cursor ?? HOME));

    this.#screen = screen;
    this.#shown = { picture, status: message, pen: pen.state, cursorHidden };
    return old ? pen.pieces : [...setUp(dialect, layout, this.#window), ...pen.pieces];
  }

  forget(): void {
    this.#shown = undefined;
  }

  resize({ rows, cols }: Size): void {
    if (!this.dialect.askForWindow) return;
    // A line that does not know the size gives zeros.
    const known = rows >= 1 && cols >= 1;
    const window = { rows: Math.min(rows, MAX_SIDE), cols: Math.min(cols, MAX_SIDE) };
    this.#window = known ? window : undefined;
  }

  leave(): Pieces {
    const screen = this.#screen;
    this.#screen = this.#shown = undefined;
    return screen ? tearDown(this.dialect, screen) : [];
  }
}

export function setUp(dialect: AnsiDialect, layout: Layout, window?: Size): Pieces {
  const screen = window ?? dialect.screenFor(layout);
  const request = window ? undefined : dialect.askForWindow?.(screen);
  return [...request ?? [], ...dialect.enter(screen)].map((piece) => ({ ...piece, setup: true }));
}

export function tearDown(dialect: AnsiDialect, screen: Size): Pieces {
  return new AnsiPen({ dialect, screen, plain: true }).clearScreen()
    .add(dialect.hidesCursor ? cursorVisibility(true) : []).add(dialect.leave(screen)).pieces;
}

export function cursorVisibility(visible: boolean, setup = false): Pieces {
  return visible
    ? [{ bytes: SHOW_CURSOR, note: "show the cursor", setup }]
    : [{ bytes: HIDE_CURSOR, note: "hide the cursor: the form has no input" }];
}

/** Clears the screen and draws the whole picture. */
export function painted(paper: Paper, picture: Picture): AnsiPen {
  const { dialect, screen } = paper;
  const whole = bandOf(picture, mediumOf(dialect), screen, { first: 1, last: screen.rows });
  return drawn(paper, () => new AnsiPen(paper).clearScreen(), strokesOnBlank(paper, whole));
}

/** Draws what changed; but another form goes on a cleared screen, unless it is much like the last. */
function repainted(paper: Paper, old: Shown, picture: Picture): AnsiPen {
  const { dialect, screen, plain } = paper;
  const start = (): AnsiPen => new AnsiPen(paper, old.pen);
  const medium = mediumOf(dialect);
  const bands = changedRows(old.picture, picture, screen)
    .map((rows) => bandOf(picture, medium, screen, rows));
  const patch = bands.flatMap((after) =>
    strokesBetween(bandOf(old.picture, medium, screen, after.rows), after, wraps(paper))
  );
  if (differInStyleOnly(old.picture.layout, picture.layout)) return drawn(paper, start, patch);
  const afresh = bands.flatMap((after) => strokesOnBlank(paper, after));
  return !plain && roughCost(patch) < roughCost(afresh)
    ? drawn(paper, start, patch)
    : drawn(paper, () => start().clearScreen(), afresh);
}

function strokesOnBlank(paper: Paper, band: Band): Stroke[] {
  return strokesBetween(new Band(band.screen, band.rows), band, wraps(paper));
}

/** Draws in screen order, or a look at a time if that is shorter. */
function drawn(paper: Paper, start: () => AnsiPen, strokes: readonly Stroke[]): AnsiPen {
  const draw = (pen: AnsiPen, order: readonly Stroke[]): AnsiPen =>
    order.reduce((pen, stroke) => pen.draw(stroke), pen);
  const inOrder = draw(start(), strokes);
  if (paper.plain || strokes.every(({ look }) => look === strokes[0].look)) return inOrder;
  const pen = start();
  draw(pen, byLook(strokes, pen.state.look));
  return lengthOf(pen.pieces) < lengthOf(inOrder.pieces) ? pen : inOrder;
}

/** A window may be wider than we think, so there text is never left to wrap by itself. */
function wraps({ dialect, plain }: Paper): boolean {
  return !plain && !dialect.askForWindow;
}

function writeStatus(pen: AnsiPen, { dialect, screen }: Paper, message: string): void {
  const { open, close } = dialect.statusLine!;
  const bytes = encode(dialect, message.slice(0, screen.cols));
  pen.setLook(PLAIN).add(open).add(bytes ? [{ bytes, note: "message" }] : []).add(close);
}

function sameSize(one: Size, other: Size | undefined): boolean {
  return one.rows === other?.rows && one.cols === other.cols;
}

function within(screen: Size, { row, col }: Place): Place {
  return { row: Math.min(row, screen.rows), col: Math.min(col, screen.cols) };
}
