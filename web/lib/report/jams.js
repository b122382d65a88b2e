// Where people were held up.

/** @import { Cell, Grid, Measures, Report } from '../types.js' */

import { html, table } from './markup.js';
import { badge, box, drawPlan, wholeMap } from './plan.js';
import { cellsApart, figure, NEAR_CELLS, whereIs } from './wording.js';

/** @typedef {{ cell: Cell, seconds: number }} Spot */

const MOST_SPOTS = 5;
const SHADES = ['#fdeccb', '#fdcc8a', '#fc8d59', '#e34a33', '#a50f15'];
/** Cells below this share of the worst stay white. */
const FAINTEST = 0.02;

/**
 * @param {Report} report
 * @param {Partial<Measures>} [measures] `queues` or, where the model times none, `heat`.
 */
export function jams(report, { queues, heat } = {}) {
  const { width } = /** @type {Grid} */ (report.grid);
  const factor = queues ? 1 : Number(report.params.stepSeconds);
  /** @type {Spot[]} */
  const cells = [];
  (queues ?? heat)?.forEach((value, i) => {
    if (value > 0)
      cells.push({ cell: [i % width, Math.floor(i / width)], seconds: value * factor });
  });
  if (cells.length === 0) return html`<p>Nobody was held up.</p>`;
  cells.sort((a, b) => b.seconds - a.seconds);
  const [worst, total, spots] = [cells[0].seconds, sum(cells), worstSpots(cells)];

  const plan = drawPlan(report, { name: '', area: wholeMap(report) }, (sheet) => {
    const paths = SHADES.map(() => '');
    for (const { cell, seconds } of cells) {
      if (seconds < FAINTEST * worst) break;
      paths[Math.ceil((seconds / worst) * SHADES.length) - 1] += box(sheet, [...cell, ...cell]);
    }
    const marks = spots.map(({ cell }, i) => pointOut(sheet, cell, `J${i + 1}`));
    return html`${paths.map((path, i) => html`<path d="${path}" fill="${SHADES[i]}"/>`)}${marks}`;
  });
  const key = SHADES.map(
    (shade, i) =>
      html`<span><i class="swatch" style="background:${shade}"></i> to ${figure((worst * (i + 1)) / SHADES.length)} s</span>`,
  );
  const rows = spots.map(({ cell, seconds }, i) => [
    `J${i + 1}`,
    whereIs(report, cell),
    figure(seconds),
    `${figure((100 * seconds) / total, 0)}%`,
  ]);
  const shown = queues
    ? 'The time for which people were held up on each cell'
    : 'This model does not time queues. Shown instead is the time spent on each cell, moving or not';
  return html`<p>${shown}, in an average drill. A jam takes in ${NEAR_CELLS} cells each way from its worst cell.</p>
${plan}<p class="key">${key}</p>${table(['Jam', 'Where', 'Person-seconds', 'Share of all'], rows, 2)}`;
}

/**
 * A badge that stands off its cell, so as not to hide the jam.
 * @param {import('./plan.js').Sheet} sheet
 * @param {Cell} cell
 * @param {string} text
 */
function pointOut(sheet, cell, text) {
  const { area, at, unit } = sheet;
  const side = cell[0] + 3 * unit > area[2] ? -1 : 1;
  /** @type {Cell} */
  const beside = [cell[0] + side * 3 * unit, cell[1]];
  return html`<path d="M${at(cell).join(' ')}h${side * 3 * unit}" stroke="#111" stroke-width="${unit / 8}"/>
${badge({ ...sheet, area: [...beside, ...beside] }, beside, text, '#a50f15')}`;
}

/** @param {Spot[]} cells The worst first. */
function worstSpots(cells) {
  const spots = [];
  for (let left = cells; left.length > 0 && spots.length < MOST_SPOTS; ) {
    const [{ cell }] = left;
    /** @param {Spot} other */
    const near = (other) => cellsApart(cell, other.cell) <= NEAR_CELLS;
    spots.push({ cell, seconds: sum(left.filter(near)) });
    left = left.filter((other) => !near(other));
  }
  return spots.sort((a, b) => b.seconds - a.seconds);
}

/** @param {Spot[]} spots */
function sum(spots) {
  return spots.reduce((total, { seconds }) => total + seconds, 0);
}
