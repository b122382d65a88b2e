// A sweep of one or two parameters, over one or more scenarios.

/** @import { Form } from './form.js' */
/** @import { Plan } from './job.js' */

import { Chart } from '../charts/chart.jsx';
import { scenarioText } from '../state/scenario.js';
import { extent, gridChart, lineChart } from './charts.js';
import { commandLine, studyScenarios } from './command.js';
import { factorColumn } from './factors.js';
import { Failures, SaveRows } from './findings.jsx';
import { prepareHeatMaps } from './heat-maps.jsx';
import { outputColumn } from './outputs.js';
import { prepareTables } from './tables.js';
import { readAxes } from './values.js';

/**
 * @param {Form} form
 * @returns {Promise<Plan>}
 */
export async function planSweep({ swept, others, output, heat }) {
  const text = scenarioText.value;
  const { axes, runs, words } = readAxes(swept);
  const inputs = swept.map(factorColumn);
  const [x, y] = inputs;
  const result = outputColumn(output);

  const { scenarios, files } = await studyScenarios(others);
  const names = scenarios.map(({ name }) => name);
  const maps = heat && !y ? prepareHeatMaps(scenarios, axes[0], runs) : undefined;
  const tables = await prepareTables([{ scenarios, axes, runs, per: 'point' }]);

  function Charts() {
    const [rows] = tables.shown.value;
    if (rows.length === 0) return null;
    const title = `${result.label} by ${inputs.map(({ title }) => title).join(' and ')}`;
    const domain = extent(rows, output);
    const charts = y
      ? names.map((name) =>
          gridChart({
            title: names.length > 1 ? name : title,
            rows: rows.filter(({ scenario }) => scenario === name),
            x,
            y,
            fill: result,
            domain,
          }),
        )
      : [lineChart({ title, rows, x, y: result })];
    return (
      <>
        <Failures rows={rows} output={output} />
        {domain &&
          charts.map((chart) => chart.rows.length > 0 && <Chart key={chart.title} {...chart} />)}
        <SaveRows rows={rows} csv={tables.csv} />
      </>
    );
  }

  return {
    text,
    files,
    warnings: tables.warnings,
    command: commandLine(['sweep', ...names, ...words, '--per', 'point', '-o', 'study.csv']),
    run: async (control) => (await tables.run(control)) && (maps ? maps.run(control) : true),
    Results: () => (
      <>
        <Charts />
        {maps && <maps.Maps />}
      </>
    ),
  };
}
