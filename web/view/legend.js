// The strip under the plan: a scale in metres, and the meaning of each symbol in use.

/** @import { Report } from '../lib/index.js' */
/** @import { Pixels } from '../lib/units.js' */
/** @import { Box, Viewport } from './camera.js' */
/** @import { FloorPlan } from './plan/floor-plan.js' */
/** @import { Pen } from './pen.js' */
/** @import { CrowdStyle } from './people/looks.js' */

import { KIND, SYMBOL } from '../lib/codes.js';
import { cellMetresOf } from '../lib/units.js';
import { PERSON } from '../lib/wording.js';
import { font, rectOf } from './pen.js';
import { drawFigure, drawHeldHands } from './people/figures.js';
import { drawHatching } from './plan/building.js';
import { drawClosure } from './plan/closures.js';
import { drawPin } from './plan/goal-markers.js';
import { shortened } from './plan/labels.js';
import { drawExitSign, drawGate } from './plan/landmarks.js';
import { drawFlight } from './plan/stairs.js';
import { drawDoorway } from './plan/thin-walls.js';
import { drawScaleBar, SCALE_BAR_PIXELS } from './scale-bar.js';

/**
 * @typedef {object} Entry
 * @property {string} label
 * @property {number} [group] Of a class.
 * @property {Pixels} width Of its symbol.
 * @property {(pen: Pen, x: Pixels, y: Pixels) => void} draw Around this centre.
 */

// In pixels.
const MARGIN = 16;
const ROW = 24;
const FIGURE = 17;
const SYMBOL_GAP = 6;
const ENTRY_GAP = 16;
/** A class is named only while the legend has so much width for each, or it would hide the plan. */
const WIDTH_A_CLASS = 40;
/** Of the viewport's height. A legend that would take more names no class. */
const LARGEST_SHARE = 0.4;
const FONT = font(12, 400);

/** @type {Record<string, Entry>} */
const ENTRIES = {
  teacher: figureEntry(PERSON.leader, KIND.leader, 0.8 * FIGURE),
  child: figureEntry(PERSON.child, KIND.child, FIGURE),
  pair: { label: 'Pair', width: 30, draw: drawPair },
  adult: figureEntry(PERSON.adult, KIND.adult, FIGURE),
  goal: {
    label: 'Goal',
    width: 14,
    draw: (pen, x, y) => drawPin(pen, { x, y: y + 9, radius: 7 }, 1, true),
  },
  gate: { label: 'Gate', width: 6, draw: (pen, x, y) => drawGate(pen, square(x, y, 18)) },
  exit: {
    label: 'Exit',
    width: 14,
    draw: (pen, x, y) => drawExitSign(pen, square(x, y, 14), null),
  },
  doorway: { label: 'Doorway', width: 14, draw: (pen, x, y) => drawDoorway(pen, square(x, y, 14)) },
  thinWall: { label: 'Thin wall', width: 14, draw: drawThinWall },
  stairs: {
    label: 'Stairs down',
    width: 16,
    draw: (pen, x, y) => drawFlight(pen, square(x, y, 16), 'east', 4),
  },
  closing: {
    label: 'Will close',
    width: 14,
    draw: (pen, x, y) => drawClosure(pen, square(x, y, 13), false),
  },
  closed: {
    label: 'Closed',
    width: 14,
    draw: (pen, x, y) => drawClosure(pen, square(x, y, 13), true),
  },
  sealed: { label: 'Closed off', width: 14, draw: drawSealedFloor },
};

export class Legend {
  #entries;
  #cellMetres;

  /**
   * @param {Report} report
   * @param {FloorPlan} plan
   * @param {CrowdStyle} style
   */
  constructor(report, plan, { looks, classes }) {
    const { grid, crowds, gates, goals, params, doorways, thinWalls, stairs, closures } = report;
    /** @type {(symbol: number, kind?: string) => boolean} */
    const has = (symbol, kind) =>
      grid?.cells.includes(symbol) ||
      crowds.some(
        (crowd, index) => crowd.kind === kind && crowd.count > 0 && looks[index] === undefined,
      );
    const hasClass = has(SYMBOL.leader);
    const hasChildren = has(SYMBOL.child, 'child');
    const hasPairs = hasClass && (hasChildren || crowds.some(({ kind }) => kind === 'child'));
    this.#entries = [
      hasClass && params.leader && ENTRIES.teacher,
      hasChildren && classes.length === 0 && ENTRIES.child,
      ...classes.map(({ name, look, colour }, group) => ({
        ...figureEntry(shortened(name), KIND.child, FIGURE, look, colour),
        group,
      })),
      hasPairs && params.pairs && ENTRIES.pair,
      has(SYMBOL.adult, 'adult') && ENTRIES.adult,
      ...crowds.map(
        ({ name, kind }, index) =>
          looks[index] !== undefined &&
          figureEntry(shortened(name || `Crowd ${index + 1}`), KIND[kind], FIGURE, looks[index]),
      ),
      (hasClass || goals.length > 0) && ENTRIES.goal,
      gates.length > 0 && ENTRIES.gate,
      thinWalls.length > 0 && ENTRIES.thinWall,
      doorways.length > 0 && ENTRIES.doorway,
      plan.exits.length > 0 && ENTRIES.exit,
      stairs.length > 0 && ENTRIES.stairs,
      ...(closures.length > 0 ? [ENTRIES.closing, ENTRIES.closed] : []),
      plan.hasSealedFloor && ENTRIES.sealed,
    ].filter((entry) => typeof entry === 'object');
    this.#cellMetres = cellMetresOf(report);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Viewport} viewport
   * @returns {Pixels} What it takes at the bottom of the viewport.
   */
  height(context, viewport) {
    return this.#layOut(context, viewport).rows * ROW + MARGIN / 2;
  }

  /** @param {Pen} pen */
  draw(pen) {
    const { context, camera, palette } = pen;
    const { height } = camera.viewport;
    const { spots, rows } = this.#layOut(context, camera.viewport);
    const firstRowY = Math.round(height - MARGIN / 2 - (rows - 0.5) * ROW);

    drawScaleBar(pen, MARGIN, firstRowY, this.#cellMetres);
    for (const { entry, left, row } of spots) {
      const y = firstRowY + row * ROW;
      entry.draw(pen, left + entry.width / 2, y);
      context.font = FONT;
      context.textAlign = 'left';
      context.textBaseline = 'middle';
      context.fillStyle = palette.faintInk;
      context.fillText(entry.label, left + entry.width + SYMBOL_GAP, y + 0.5);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Viewport} viewport
   */
  #layOut(context, { width, height }) {
    const shown = this.#entries.filter(({ group = 0 }) => group * WIDTH_A_CLASS < width);
    const layout = this.#wrap(context, shown, width);
    if (layout.rows * ROW <= LARGEST_SHARE * height) return layout;
    const symbols = shown.filter(({ group }) => group === undefined);
    return this.#wrap(context, symbols, width);
  }

  /**
   * The entries follow the scale bar and wrap like words. A single row is set flush right.
   * @param {CanvasRenderingContext2D} context
   * @param {Entry[]} entries
   * @param {Pixels} width
   */
  #wrap(context, entries, width) {
    context.font = FONT;
    let row = 0;
    let end = MARGIN + SCALE_BAR_PIXELS;
    const spots = entries.map((entry) => {
      const length = entry.width + SYMBOL_GAP + Math.ceil(context.measureText(entry.label).width);
      const fits = end + ENTRY_GAP + length <= width - MARGIN;
      const left = fits ? end + ENTRY_GAP : MARGIN;
      if (!fits) row++;
      end = left + length;
      return { entry, left, row };
    });
    if (row === 0) for (const spot of spots) spot.left += Math.floor(width - MARGIN - end);
    return { spots, rows: row + 1 };
  }
}

/**
 * @param {string} label
 * @param {number} kind
 * @param {Pixels} size
 * @param {number} [look]
 * @param {string} [colour]
 * @returns {Entry}
 */
function figureEntry(label, kind, size, look, colour) {
  return {
    label,
    width: 16,
    draw: (pen, x, y) => drawFigure(pen, kind, { x, y, heading: 0, size, look, colour }),
  };
}

/** @type {Entry['draw']} */
function drawPair(pen, x, y) {
  const one = { x: x - FIGURE / 2, y, heading: 0, size: FIGURE };
  const other = { ...one, x: x + FIGURE / 2 };
  drawHeldHands(pen, one, other);
  drawFigure(pen, KIND.child, one);
  drawFigure(pen, KIND.child, other);
}

/** @type {Entry['draw']} */
function drawThinWall({ context, palette }, x, y) {
  context.fillStyle = palette.wall;
  context.fillRect(x - 7, y - 1, 14, 2);
}

/** @type {Entry['draw']} */
function drawSealedFloor(pen, x, y) {
  const box = square(x, y, 13);
  const outline = new Path2D();
  outline.rect(...rectOf(box));
  drawHatching(pen, box, outline);
  pen.context.strokeStyle = pen.palette.furnitureEdge;
  pen.context.lineWidth = 1;
  pen.context.stroke(outline);
}

/**
 * @param {Pixels} x Of its centre.
 * @param {Pixels} y
 * @param {Pixels} side
 * @returns {Box}
 */
function square(x, y, side) {
  return { left: x - side / 2, top: y - side / 2, width: side, height: side };
}
