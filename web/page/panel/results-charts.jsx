/** @import { ChartSpec } from '../charts/drawing.js' */
/** @import { EnsembleResult } from '../state/ensemble.js' */

import { useMemo } from 'preact/hooks';
import { jamTable, worstCells } from '../../lib/results/jams.js';
import { explainStraggling, summariseRuns } from '../../lib/results/tables.js';
import { cellMetresOf } from '../../lib/units.js';
import { Chart } from '../charts/chart.jsx';
import { distanceByChild, distanceOverTime, manoeuvres, pairGaps } from '../charts/classes.js';
import { gateFlows, gateOccupancy, headways, outflowFit } from '../charts/flows.js';
import { heatMap } from '../charts/heat-map.js';
import { histogram, peopleOut } from '../charts/times.js';
import { Fold } from '../controls/fold.jsx';
import { Table } from '../controls/table.jsx';
import { replay } from '../state/ensemble.js';

/** @param {{ ensemble: EnsembleResult }} props */
export function EnsembleCharts({ ensemble }) {
  return useMemo(() => {
    const { main, ...folded } = chartsOf(ensemble);
    return (
      <>
        {listed(main.slice(0, 1))}
        <Tables ensemble={ensemble} />
        {listed(main.slice(1))}
        {Object.entries(folded).map(
          ([title, specs]) =>
            specs.some(Boolean) && (
              <Fold key={title} title={title}>
                {listed(specs)}
              </Fold>
            ),
        )}
      </>
    );
  }, [ensemble]);
}

/** @param {{ ensemble: EnsembleResult }} props */
function Tables({ ensemble: { report, runs, measures } }) {
  const { basis, classes, straggling, exits, queuing } = summariseRuns(report, runs);
  if (exits.rows.length === 0) return null;
  return (
    <>
      <Table {...classes} />
      <Table {...exits} />
      <Table {...straggling} />
      <Table {...jamTable(report, worstCells(report, measures?.queues ?? []))} />
      <p class="hint">
        {basis} {queuing} {straggling.rows.length > 0 && explainStraggling(report)}
      </p>
    </>
  );
}

/** @param {(ChartSpec | undefined)[]} specs */
function listed(specs) {
  return specs.map((spec) => spec && <Chart key={spec.title} {...spec} />);
}

/**
 * A chart that does not apply is undefined.
 * @param {EnsembleResult} ensemble
 */
function chartsOf({ runs, people, measures = { runs: 0 }, report }) {
  const { grid, params } = report;
  const [stepSeconds, cellMetres] = [Number(params.stepSeconds), cellMetresOf(report)];
  const { heat } = measures;
  return {
    main: [
      histogram(runs, stepSeconds, replay),
      peopleOut(runs, people),
      gateFlows(runs),
      grid && heat ? heatMap({ grid, heat, stepSeconds, cellMetres }) : undefined,
    ],
    'Teacher and children': [
      distanceOverTime(measures, cellMetres, stepSeconds),
      distanceByChild(measures, cellMetres),
      pairGaps(measures, cellMetres),
      manoeuvres(measures, cellMetres),
    ],
    'Flow and headways': [
      gateOccupancy(measures, stepSeconds),
      headways(measures),
      outflowFit(measures),
    ],
  };
}
