// Runs a study's sweeps, and keeps their rows, so that it can go on after a stop.

/** @import { Problem } from '../../lib/index.js' */
/** @import { Row } from '../../lib/studies/sweep-rows.js' */
/** @import { Layout, Sweep, SweepWarning } from '../../lib/studies/sweep.js' */
/** @import { Control } from '../state/job.js' */

import { signal } from '@preact/signals';
import { trackProgress } from '../../lib/progress.js';
import { NOBODY } from '../../lib/results/people.js';
import {
  checkSweep,
  describeExposedPoint,
  runSweep,
  sweepLayout,
} from '../../lib/studies/sweep.js';
import { sweepCsv } from '../../lib/studies/sweep-csv.js';
import { formatCount } from '../../lib/wording.js';
import { engine } from '../state/engine.js';
import { pool } from '../state/pool.js';
import { valuesInWords } from './factors.js';

/** The page holds every row, and draws a mark for each. */
const MAX_POINTS = 50_000;
/** Charts wait at least this long for new rows, and longer the more they have to draw. */
const REDRAW_MILLISECONDS = { min: 400, perRow: 5 };

/**
 * @param {Sweep[]} sweeps By point.
 * @throws {RangeError} If the engine refuses any point, or a scenario has nobody in it.
 */
export async function prepareTables(sweeps) {
  const layouts = sweeps.map((sweep) => sweepLayout(engine, sweep));
  const points = layouts.reduce((sum, { rows }) => sum + rows, 0);
  if (points > MAX_POINTS) {
    throw new RangeError(
      `That is ${formatCount(points)} points, and the page takes ${formatCount(MAX_POINTS)}. ` +
        'Take larger steps, or use the command line.',
    );
  }
  refuseEmpty(sweeps, layouts[0]);
  const warnings = signal(/** @type {Problem[]} */ ([]));
  /** @param {SweepWarning} warning */
  function onWarning({ values, ...warning }) {
    if (values) warning.message = describeExposedPoint(valuesInWords(values).join(' and '));
    const known = warnings.peek();
    if (known.some(({ key, message }) => key === warning.key && message === warning.message))
      return;
    warnings.value = [...known, warning];
  }
  for (const sweep of sweeps) (await checkSweep(engine, sweep)).forEach(onWarning);
  const csv = await sweepCsv(engine, sweeps[0], layouts[0]);
  const { runs = 1 } = sweeps[0];
  /** @type {Row[][]} */
  const finished = sweeps.map(() => []);
  const shown = signal(finished.map((rows) => [...rows]));
  let done = 0;

  /** @param {Control} control */
  async function run({ signal, onProgress }) {
    const before = done;
    const pace = trackProgress((points - before) * runs);
    /** @param {number} all The runs that are done. */
    const reportProgress = (all) =>
      onProgress({ ...pace(all - before * runs), done: all, total: points * runs });
    let shownAt = performance.now();
    const show = () => {
      shown.value = finished.map((rows) => [...rows]);
      shownAt = performance.now();
    };
    if (done === points) return true;
    reportProgress(done * runs);
    try {
      for (const [index, sweep] of sweeps.entries()) {
        const [skip, earlier] = [finished[index].length, done * runs];
        /** @type {Control} */
        const control = {
          signal,
          onProgress: (progress) => reportProgress(earlier + progress.done),
        };
        for await (const row of runSweep(
          pool,
          engine,
          { ...sweep, skip },
          { ...control, onWarning },
        )) {
          finished[index].push(row);
          done++;
          const { min, perRow } = REDRAW_MILLISECONDS;
          if (performance.now() - shownAt > min + perRow * done) show();
        }
      }
    } finally {
      // A stop drops the points that were under way.
      reportProgress(done * runs);
      show();
    }
    return done === points;
  }
  return { shown, csv, run, warnings };
}

/**
 * An empty building would be charted as emptied in no time.
 * @param {Sweep[]} sweeps Of the same scenarios.
 * @param {Layout} layout Of the first.
 */
function refuseEmpty(sweeps, { reports }) {
  const names = sweeps.flatMap(({ axes }) => axes.flatMap(Object.keys));
  const empty = reports.find(({ people }) => people === 0);
  if (!empty || names.some((name) => name.endsWith('.count'))) return;
  throw new RangeError(empty === reports[0] ? NOBODY : `“${empty.title || 'Untitled'}”: ${NOBODY}`);
}
