// The jams, shaded on the plan.

/** @import { Measures, Report } from '../types.js' */

import { findJams, JAM_CELLS, jamTable, worstCells } from '../results/jams.js';
import { formatSeconds } from '../wording.js';
import { Badges } from './badges.js';
import { figureTable, html } from './markup.js';
import { box, drawPlan, wholeMap } from './plan.js';

const SHADES = ['#fdeccb', '#fdcc8a', '#fc8d59', '#e34a33', '#a50f15'];
/** Cells below this share of the worst stay white. */
const FAINTEST = 0.02;

/**
 * @param {Report} report
 * @param {Partial<Measures>} [measures] `queues` or, where the model times none, `heat`.
 */
export function jams(report, { queues, heat } = {}) {
  const stepSeconds = Number(report.params.stepSeconds);
  const cells = worstCells(report, queues ?? heat?.map((steps) => steps * stepSeconds) ?? []);
  if (cells.length === 0) return html`<p>Nobody was held up.</p>`;
  const worst = cells[0].seconds;
  const shaded = cells.filter(({ seconds }) => seconds >= FAINTEST * worst);

  const plan = drawPlan(report, { name: '', area: wholeMap(report) }, (sheet) => {
    const paths = SHADES.map(() => '');
    for (const { cell, seconds } of shaded) {
      paths[Math.ceil((seconds / worst) * SHADES.length) - 1] += box(sheet, [...cell, ...cell]);
    }
    const badges = new Badges(
      report,
      sheet,
      shaded.map(({ cell }) => cell),
    );
    const marks = findJams(cells).map(({ cell }, i) =>
      badges.beside(cell, `J${i + 1}`, SHADES[SHADES.length - 1]),
    );
    return html`${paths.map((path, i) => html`<path d="${path}" fill="${SHADES[i]}"/>`)}${marks}`;
  });
  const key = SHADES.map(
    (shade, i) =>
      html`<span><i class="swatch" style="background:${shade}"></i> to ${formatSeconds((worst * (i + 1)) / SHADES.length)}</span>`,
  );
  const list = figureTable(jamTable(report, cells), (name, i) => `J${i + 1}. ${name}`);
  const shown = queues
    ? 'The time for which people were held up on each cell'
    : 'This model does not time queues. Shown instead is the time spent on each cell, moving or not';
  return html`<p>${shown}, in an average drill. A jam takes in ${JAM_CELLS} cells each way from its worst cell.</p>
${list}<div class="whole">${plan}<p class="key">${key}</p></div>`;
}
