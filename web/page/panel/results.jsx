/** @import { RunResult } from '../../lib/index.js' */

import { describeStall } from '../../lib/results/failures.js';
import { gateTable } from '../../lib/results/tables.js';
import {
  describeOutcome,
  formatCell,
  formatCount,
  formatSeconds,
  PERSON,
} from '../../lib/wording.js';
import { lazy } from '../controls/lazy.jsx';
import { Table } from '../controls/table.jsx';
import { frame, player } from '../state/run.js';
import { report } from '../state/scenario.js';

const MAX_LISTED = 100;

const LiveEnsemble = lazy(
  'The charts',
  async () => (await import('./results-ensemble.jsx')).LiveEnsemble,
);

export function Results() {
  if (!player.value) return <p class="hint">There are no results until the drill can run.</p>;
  return (
    <>
      <LiveEnsemble />
      {report.value.people > 0 && <DrillOnScreen />}
    </>
  );
}

function DrillOnScreen() {
  if (!frame.value) return null;
  const { result } = frame.value;
  const inTicks = report.value.features.includes('costField');
  const stalls = (result.stalled ?? []).map((one) => describeStall(report.value, one));
  return (
    <>
      <h2 class="heading">The drill on screen</h2>
      <p class="outcome">{describeOutcome(result)}</p>
      {stalls.map((line) => (
        <p key={line} class="caution">
          {line}
        </p>
      ))}
      <dl class="figures">
        <Figure name="Last exit" text={result.evacuated ? formatSeconds(result.seconds) : '–'} />
        <Figure name={inTicks ? 'Total ticks' : 'Steps'} text={formatCount(result.steps)} />
        <Figure name="People out" text={formatCount(result.evacuated)} />
        <Figure name="Still inside" text={formatCount(result.remaining)} />
        {inTicks && (
          <Figure
            name="Mean escape time"
            text={result.evacuated ? `${result.meanEscapeSteps?.toFixed(1)} ticks` : '–'}
          />
        )}
      </dl>
      <p class="hint">This is one run, with seed {result.seed}. Other seeds give other times.</p>
      <Table {...gateTable([result])} />
      {result.inside && <LeftInside people={result.inside} />}
    </>
  );
}

/** @param {{ name: string, text: string }} props */
function Figure({ name, text }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{text}</dd>
    </div>
  );
}

/** @param {{ people: NonNullable<RunResult['inside']> }} props */
function LeftInside({ people }) {
  const rows = people
    .slice(0, MAX_LISTED)
    .map(({ id, kind, cell, trapped }) => [
      `${PERSON[kind]} ${id}`,
      formatCell(cell),
      trapped ? 'None' : 'Yes',
    ]);
  const unlisted = people.length - rows.length;
  return (
    <>
      <Table title="Left inside" columns={['Who', 'Cell', 'Way out']} rows={rows} />
      {unlisted > 0 && <p class="hint">And {formatCount(unlisted)} more.</p>}
    </>
  );
}
