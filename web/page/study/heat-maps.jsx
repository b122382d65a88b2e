// Where people stand, for each value of a swept parameter, on one scale.

/** @import { Axis } from '../../lib/studies/sweep-axes.js' */
/** @import { Control } from '../state/job.js' */

import { signal } from '@preact/signals';
import { trackProgress } from '../../lib/progress.js';
import { cellMetresOf } from '../../lib/units.js';
import { maxFinite } from '../../view/overlays/shading.js';
import { Chart } from '../charts/chart.jsx';
import { heatMap } from '../charts/heat-map.js';
import { engine } from '../state/engine.js';
import { pool } from '../state/pool.js';
import { factorColumn } from './factors.js';

const MAX_MAPS = 12;

/**
 * A sweep's rows hold no maps, so these runs follow it, with the same seeds.
 * @param {{ name: string, text: string }[]} scenarios
 * @param {Axis} axis
 * @param {number} runs
 */
export function prepareHeatMaps(scenarios, axis, runs) {
  const [[parameter, values]] = Object.entries(axis);
  const cases = scenarios.flatMap(({ name, text }) =>
    values.map((value) => ({
      title: `${scenarios.length > 1 ? `${name}, ` : ''}${factorColumn(parameter).title} = ${value}`,
      text,
      params: { [parameter]: value },
    })),
  );
  if (cases.length > MAX_MAPS) {
    throw new RangeError(
      `At most ${MAX_MAPS} heat maps fit side by side, not ${cases.length}. Take fewer values.`,
    );
  }
  /** @type {(Parameters<typeof heatMap>[0] & { heat: Float32Array })[]} */
  const finished = [];
  const shown = signal(finished.slice());

  /** @param {Control} control */
  async function run({ signal, onProgress }) {
    const before = finished.length;
    const pace = trackProgress((cases.length - before) * runs);
    /** @param {number} done Since it went on. */
    const onRuns = (done) =>
      onProgress({ ...pace(done), done: before * runs + done, total: cases.length * runs });
    /** @type {import('../../lib/pool/index.js').Task[]} */
    const tasks = cases.slice(before).map(({ text, params }) => ({
      text,
      runs,
      options: { params, measures: ['heat'] },
      want: 'summary',
    }));
    for await (const { measures } of pool.run(tasks, { signal, onRuns })) {
      const { title, text, params } = cases[finished.length];
      const report = engine.check(text, { params });
      finished.push({
        title,
        grid: /** @type {import('../../lib/index.js').Grid} */ (report.grid),
        heat: /** @type {Float32Array} */ (measures?.heat),
        stepSeconds: Number(report.params.stepSeconds),
        cellMetres: cellMetresOf(report),
      });
    }
    onRuns((finished.length - before) * runs);
    shown.value = finished.slice();
    return finished.length === cases.length;
  }

  function Maps() {
    const maps = shown.value;
    if (maps.length === 0) return null;
    const maxSeconds = Math.max(...maps.map((map) => maxFinite(map.heat) * map.stepSeconds));
    return (
      <>
        <h2 class="heading">Where people stand</h2>
        <div class="study-heat">
          {maps.map((map, index) => (
            <Chart key={index} {...heatMap({ ...map, maxSeconds })} />
          ))}
        </div>
      </>
    );
  }
  return { run, Maps };
}
