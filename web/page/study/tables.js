// Runs a study's sweeps, and keeps their rows, so that it can go on after a stop.

/** @import { Axis } from '../../lib/studies/sweep-axes.js' */
/** @import { Row } from '../../lib/studies/sweep-rows.js' */
/** @import { Sweep } from '../../lib/studies/sweep.js' */
/** @import { Control } from '../state/job.js' */

import { signal } from '@preact/signals';
import { trackProgress } from '../../lib/progress.js';
import { checkSweep, runSweep, sweepLayout } from '../../lib/studies/sweep.js';
import { parseAxis } from '../../lib/studies/sweep-axes.js';
import { sweepCsv } from '../../lib/studies/sweep-csv.js';
import { engine } from '../state/engine.js';
import { pool } from '../state/pool.js';
import { valuesOf } from './form.js';

/** The page holds every row, and draws a mark for each. */
const MOST_POINTS = 50_000;
/** Charts wait at least this long for new rows, and longer the more they have to draw. */
const REDRAW_MILLISECONDS = { least: 400, perRow: 5 };

/**
 * @param {string[]} names
 * @param {number} runs
 * @returns {{ axes: Axis[], words: string[] }} With the same for the command line.
 */
export function readAxes(names, runs) {
  if (names.length === 0) throw new RangeError('Choose a parameter to vary.');
  const axes = names.map((name) => {
    try {
      return parseAxis(`${name}=${valuesOf(name)}`);
    } catch (error) {
      throw new RangeError(`${name}: ${/** @type {Error} */ (error).message}`);
    }
  });
  const varied = names.flatMap((name) => ['--vary', `${name}=${valuesOf(name).trim()}`]);
  return { axes, words: [...varied, '--runs', `${runs}`] };
}

/**
 * @param {Sweep[]} sweeps By point.
 * @throws {RangeError} If the engine refuses any point.
 */
export async function prepareTables(sweeps) {
  const layouts = sweeps.map((sweep) => sweepLayout(engine, sweep));
  const points = layouts.reduce((sum, { rows }) => sum + rows, 0);
  if (points > MOST_POINTS) {
    throw new RangeError(
      `That is ${points} points, and the page takes ${MOST_POINTS}. ` +
        'Take larger steps, or use the command line.',
    );
  }
  const found = [];
  for (const sweep of sweeps) found.push(...(await checkSweep(engine, sweep)));
  const warnings = [...new Map(found.map((one) => [`${one.key} ${one.message}`, one])).values()];
  const csv = await sweepCsv(engine, sweeps[0], layouts[0]);
  const { runs = 1 } = sweeps[0];
  /** @type {Row[][]} */
  const finished = sweeps.map(() => []);
  const shown = signal(finished.map((rows) => [...rows]));
  let done = 0;

  /** @param {Control} control */
  async function run({ signal, onProgress }) {
    const before = done;
    const pace = trackProgress(points - before);
    const tell = () =>
      onProgress({ ...pace(done - before), done: done * runs, total: points * runs });
    let shownAt = performance.now();
    const show = () => {
      shown.value = finished.map((rows) => [...rows]);
      shownAt = performance.now();
    };
    if (done === points) return true;
    tell();
    try {
      for (const [index, sweep] of sweeps.entries()) {
        const skip = finished[index].length;
        for await (const row of runSweep(pool, engine, { ...sweep, skip }, { signal })) {
          finished[index].push(row);
          done++;
          tell();
          const { least, perRow } = REDRAW_MILLISECONDS;
          if (performance.now() - shownAt > least + perRow * done) show();
        }
      }
    } finally {
      show();
    }
    return done === points;
  }
  return { shown, csv, run, warnings };
}
