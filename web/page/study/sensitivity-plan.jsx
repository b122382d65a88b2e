// Sensitivity, one parameter at a time or over the whole grid.

/** @import { GlobalResult } from '../../lib/studies/sensitivity.js' */
/** @import { Row } from '../../lib/studies/sweep-rows.js' */
/** @import { Column } from './charts.js' */
/** @import { FactorColumn } from './factors.js' */
/** @import { Form } from './form.js' */
/** @import { Plan } from './job.js' */

import { signal } from '@preact/signals';
import { csvLine } from '../../lib/csv.js';
import { analyseRows, checkGrid } from '../../lib/studies/sensitivity.js';
import { Chart } from '../charts/chart.jsx';
import { Table } from '../controls/table.jsx';
import { engine } from '../state/engine.js';
import { scenarioText } from '../state/scenario.js';
import { extent, lineChart } from './charts.js';
import { commandLine, studyScenarios } from './command.js';
import { factorColumn, factorInWords } from './factors.js';
import { Failures, formatOutput, SaveRows } from './findings.jsx';
import { outputColumn } from './outputs.js';
import { Sobol } from './sobol.jsx';
import { prepareTables } from './tables.js';
import { readAxes } from './values.js';

/**
 * @param {Form} form
 * @returns {Promise<Plan>}
 */
export async function planSensitivity({ kind, inputs: names, output }) {
  const text = scenarioText.value;
  const { scenarios, files } = await studyScenarios();
  const [scenario] = scenarios;
  const { axes, runs, words } = readAxes(names);
  const inputs = names.map(factorColumn);
  const result = outputColumn(output);
  const isGlobal = kind === 'global';
  const grids = isGlobal ? [axes] : [[], ...axes.map((axis) => [axis])];
  const tables = await prepareTables(
    grids.map((grid) => ({ scenarios, axes: grid, runs, per: 'point' })),
  );
  const flags = [...(isGlobal ? ['--global'] : []), '--output', output];
  const command = commandLine(['sensitivity', scenario.name, ...words, ...flags]);
  const common = { text, files, command, warnings: tables.warnings };
  if (!isGlobal) {
    const Results = () => <Effects tables={tables.shown.value} inputs={inputs} output={result} />;
    return { ...common, run: tables.run, Results };
  }

  const labels = new Map(names.map((name) => [name, factorInWords(name)]));
  const labelOf = (/** @type {string} */ name) => labels.get(name) ?? `"${result.label}"`;
  checkGrid(engine, { scenario, axes, runs, output }, labelOf);
  const unfit = signal('The indices need the whole grid.');
  const fit = signal(/** @type {GlobalResult | null} */ (null));
  return {
    ...common,
    async run(control) {
      if (!(await tables.run(control))) return false;
      try {
        fit.value = analyseRows(engine, tables.shown.value[0], { names, output, labelOf });
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        unfit.value = `There are no indices. ${error.message}`;
      }
      return true;
    },
    Results() {
      const [rows] = tables.shown.value;
      return (
        <>
          {fit.value ? (
            <Sobol fit={fit.value} inputs={inputs} output={result} />
          ) : (
            <>
              <Failures rows={rows} output={output} />
              <p class="hint">{unfit.value}</p>
            </>
          )}
          <SaveRows rows={rows} csv={tables.csv} />
        </>
      );
    },
  };
}

/**
 * @param {{ tables: Row[][], inputs: FactorColumn[], output: Column }} props The first table is of the
 *   scenario as it is, and the others are of the inputs.
 */
function Effects({ tables: [baseline, ...tables], inputs, output }) {
  if (baseline.length === 0) return null;
  const domain = extent(tables.flat(), output.name);
  const rows = [
    { varied: null, value: null, ...baseline[0] },
    ...inputs.flatMap(({ name }, index) =>
      tables[index].map(({ [name]: value, ...row }) => ({ varied: name, value, ...row })),
    ),
  ];
  const columns = Object.keys(rows[0]).filter((column) => column !== 'point');
  const line = (/** @type {Row} */ row) => csvLine(columns.map((column) => row[column]));
  return (
    <>
      <Failures rows={rows} output={output.name} />
      {domain && <Swings {...{ baseline, tables, inputs, output, domain }} />}
      <SaveRows rows={rows} csv={{ header: csvLine(columns), line }} />
    </>
  );
}

/**
 * @param {{ baseline: Row[], tables: Row[][], inputs: FactorColumn[], output: Column,
 *   domain: number[] }} props
 */
function Swings({ baseline, tables, inputs, output, domain }) {
  const effects = inputs
    .map(({ title }, index) => {
      const span = extent(tables[index], output.name);
      return { title, span, swing: span && span[1] - span[0] };
    })
    .sort((a, b) => (b.swing ?? -1) - (a.swing ?? -1));
  return (
    <>
      <Table
        title={output.label}
        columns={['Parameter', 'Least', 'Most', 'Swing']}
        rows={effects.map(({ title, span, swing }) => [
          title,
          ...[span?.[0], span?.[1], swing].map(formatOutput),
        ])}
      />
      <p class="hint">The scenario as it is gives {formatOutput(baseline[0][output.name])}.</p>
      {inputs.map(
        (x, index) =>
          tables[index].length > 0 && (
            <Chart
              key={x.name}
              {...lineChart({
                title: `${output.label} by ${x.title}`,
                rows: tables[index],
                x,
                y: output,
                domain,
              })}
            />
          ),
      )}
    </>
  );
}
