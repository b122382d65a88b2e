// The marks that tie a plan to the rows of the tables.

/** @import { Cell, Corners, Grid, Report } from '../types.js' */
/** @import { Sheet } from './plan.js' */

import { SYMBOL } from '../codes.js';
import { html } from './markup.js';
import { MARGIN } from './plan.js';

/** In sizes of text, like the gaps. */
const HALF_HEIGHT = 0.7;
const GAPS = [0.5, 1, 1.5, 2, 3, 4, 5, 6];
/** The straight ways come first, and so win a tie. */
const DIRECTIONS = [0, 4, 8, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map(
  (i) => (i * Math.PI) / 8,
);
/** How much farther off a badge will stand, rather than cover each thing. */
const PENALTY = { badge: 1000, shown: 100, wall: 2 };

/** Draws the badges of one sheet, each clear of those before it. */
export class Badges {
  #grid;
  #sheet;
  /** The outlines of names and badges, in cells. */
  #taken;
  /** @type {Set<number>} */
  #shown = new Set();

  /**
   * @param {Report} report
   * @param {Sheet} sheet
   * @param {Cell[]} shown What must stay in view, besides the exits.
   */
  constructor({ grid }, sheet, shown) {
    this.#grid = /** @type {Grid} */ (grid);
    this.#sheet = sheet;
    this.#taken = [...sheet.labelBoxes];
    for (const [x, y] of shown) this.#shown.add(y * this.#grid.width + x);
  }

  /**
   * @param {Cell} cell
   * @param {string} text
   * @param {string} colour
   */
  on(cell, text, colour) {
    const { at, unit } = this.#sheet;
    const outline = this.#outline(cell, text);
    this.#taken.push(outline);
    const [x, y] = at(cell);
    const [width, height] = [outline[2] - outline[0], outline[3] - outline[1]];
    return html`<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${height / 2}" fill="#fff" stroke="${colour}" stroke-width="${unit / 6}"/>
<text x="${x}" y="${y}" dy=".35em" text-anchor="middle" font-weight="bold">${text}</text>`;
  }

  /**
   * One that stands off its cell, where it hides least, with a line to it.
   * @param {Cell} cell
   * @param {string} text
   * @param {string} colour
   */
  beside(cell, text, colour) {
    const { at, unit } = this.#sheet;
    const [, , halfWidth, halfHeight] = this.#outline([0, 0], text);
    let best = { spot: cell, cost: Infinity };
    for (const gap of GAPS) {
      for (const way of DIRECTIONS) {
        const reach = 0.5 + gap * unit;
        /** @type {Cell} */
        const spot = [
          cell[0] + Math.cos(way) * (reach + halfWidth),
          cell[1] + Math.sin(way) * (reach + halfHeight),
        ];
        const cost = gap + this.#penalty(this.#outline(spot, text));
        if (cost < best.cost) best = { spot, cost };
      }
    }
    const [[x0, y0], [x1, y1]] = [at(cell), at(best.spot)];
    // From the cell's edge, so that the line does not hide it either.
    const share = 0.5 / Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0), 0.5);
    return html`<path d="M${x0 + share * (x1 - x0)} ${y0 + share * (y1 - y0)}L${x1} ${y1}" stroke="#111" stroke-width="${unit / 12}"/>
${this.on(best.spot, text, colour)}`;
  }

  /**
   * @param {Cell} middle
   * @param {string} text
   * @returns {Corners}
   */
  #outline([x, y], text) {
    const { unit } = this.#sheet;
    const [dx, dy] = [unit * (0.4 + 0.3 * text.length), unit * HALF_HEIGHT];
    return [x - dx, y - dy, x + dx, y + dy];
  }

  /** @param {Corners} outline */
  #penalty([x0, y0, x1, y1]) {
    const { area, unit } = this.#sheet;
    const { width, cells } = this.#grid;
    const beyond = Math.max(area[0] - x0, area[1] - y0, x1 - area[2], y1 - area[3]) - 0.5;
    if (beyond > (MARGIN - 0.1) * unit) return Infinity;
    const clearance = unit / 4;
    const meets = this.#taken.some(
      (other) =>
        x0 < other[2] + clearance &&
        other[0] < x1 + clearance &&
        y0 < other[3] + clearance &&
        other[1] < y1 + clearance,
    );
    if (meets) return PENALTY.badge;
    let penalty = 0;
    for (let y = Math.max(Math.round(y0), area[1]); y <= Math.min(y1 + 0.5, area[3]); y++) {
      for (let x = Math.max(Math.round(x0), area[0]); x <= Math.min(x1 + 0.5, area[2]); x++) {
        const i = y * width + x;
        if (cells[i] === SYMBOL.exit || this.#shown.has(i)) return PENALTY.shown;
        if (cells[i] === SYMBOL.wall) penalty = PENALTY.wall;
      }
    }
    return penalty;
  }
}
