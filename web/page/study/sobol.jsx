// The surrogate: how well it fits, its indices, and its shape.

/** @import { GlobalResult } from '../../lib/studies/sensitivity.js' */
/** @import { Column } from './charts.js' */
/** @import { FactorColumn } from './factors.js' */

import { useSignal } from '@preact/signals';
import { formatFigure } from '../../lib/wording.js';
import { Chart } from '../charts/chart.jsx';
import { Choice } from '../controls/fields.jsx';
import { Table } from '../controls/table.jsx';
import { engine } from '../state/engine.js';
import { gridChart, indexChart } from './charts.js';

/** @typedef {{ fit: GlobalResult, inputs: FactorColumn[], output: Column }} Props */

/** Along each side of the surrogate's picture. */
const LEVELS = 21;

/** @param {number | null} share */
const formatShare = (share) => formatFigure(share, 3);

/** @param {Props} props */
export function Sobol({ fit, inputs, output }) {
  const { first, second, total, r2, warnings } = fit;
  const names = inputs.map(({ title }) => title);
  const pairs = names.flatMap((_, i) => names.flatMap((_, j) => (i < j ? [[i, j]] : [])));
  const bars = names.flatMap((parameter, i) => [
    { parameter, index: 'First-order', value: first[i] },
    { parameter, index: 'Total', value: total[i] },
  ]);
  return (
    <>
      <p>
        On points held out of the fit, the surrogate has R² = <strong>{formatShare(r2)}</strong>.
      </p>
      {warnings.map((warning) => (
        <p key={warning} class="caution">
          {warning}
        </p>
      ))}
      <Chart
        {...indexChart(
          bars,
          `Sobol indices: ${output.label}`,
          'First-order is a parameter alone. Total adds what it does together with others.',
        )}
      />
      <Table
        title="Sobol indices"
        columns={['Parameter', 'First-order', 'Total']}
        rows={names.map((name, i) => [name, formatShare(first[i]), formatShare(total[i])])}
      />
      <Table
        title="Pairs"
        columns={['Parameters', 'Second-order']}
        rows={pairs.map(([i, j]) => [`${names[i]} × ${names[j]}`, formatShare(second[i][j])])}
      />
      {pairs.length > 0 && <Surface fit={fit} inputs={inputs} output={output} pairs={pairs} />}
    </>
  );
}

/** @param {Props & { pairs: number[][] }} props */
function Surface({ fit: { names, ranges, samples, total }, inputs, output, pairs }) {
  const weights = pairs.map(([i, j]) => total[i] + total[j]);
  const chosen = useSignal(Math.max(weights.indexOf(Math.max(...weights)), 0));
  const [x, y] = pairs[chosen.value];
  const at = Array.from({ length: LEVELS ** 2 }, (_, cell) => {
    const shares = {
      [x]: (cell % LEVELS) / (LEVELS - 1),
      [y]: Math.floor(cell / LEVELS) / (LEVELS - 1),
    };
    return ranges.map(([min, max], i) =>
      Number((min + (shares[i] ?? 0.5) * (max - min)).toPrecision(10)),
    );
  });
  const { predictions } = engine.fitSurrogate({ ...samples, at });
  const rows = at.map((point, cell) => ({
    ...Object.fromEntries(names.map((name, i) => [name, point[i]])),
    surrogate: predictions[cell],
  }));
  const chart = gridChart({
    title: `The surrogate over ${inputs[x].title} and ${inputs[y].title}`,
    note: names.length > 2 ? 'The others are at the middle of their ranges.' : undefined,
    rows,
    x: inputs[x],
    y: inputs[y],
    fill: { ...output, name: 'surrogate' },
  });
  return (
    <>
      {pairs.length > 1 && (
        <Choice
          label="Draw over"
          name="pair"
          value={`${chosen.value}`}
          options={pairs.map(([i, j], index) => [
            `${index}`,
            `${inputs[i].title} and ${inputs[j].title}`,
          ])}
          onChange={(index) => {
            chosen.value = Number(index);
          }}
        />
      )}
      <Chart {...chart} />
    </>
  );
}
