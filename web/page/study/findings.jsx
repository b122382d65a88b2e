// What every kind of study shows of its rows.

/** @import { SweepCsv } from '../../lib/studies/sweep-csv.js' */
/** @import { Row } from '../../lib/studies/sweep-rows.js' */

import { csvBlob } from '../../lib/csv.js';
import { sumOf } from '../../lib/statistics.js';
import { formatCount } from '../../lib/wording.js';
import { save } from '../bar/saving.js';

/** @param {{ rows: Row[], output: string }} props */
export function Failures({ rows, output }) {
  const failed = sumOf(rows.map(({ unfinished }) => Number(unfinished)));
  const all = sumOf(rows.map(({ runs }) => Number(runs)));
  const windows = rows.filter((row) => output.startsWith('J_') && row.J_method === 'window').length;
  return (
    <>
      {failed > 0 && (
        <p class="caution">
          {formatCount(failed)} of {formatCount(all)} runs failed, with someone left inside. The
          times leave them out.
        </p>
      )}
      {windows > 0 && (
        <p class="caution">
          At {formatCount(windows)} of {formatCount(rows.length)} points the flow is the window
          estimate, not the segmented fit.
        </p>
      )}
    </>
  );
}

/** @param {{ rows: Row[], csv: SweepCsv }} props */
export function SaveRows({ rows, csv }) {
  const file = () => csvBlob([csv.header, ...rows.map(csv.line)]);
  return (
    <div class="study-actions">
      <button type="button" class="button outlined" onClick={() => save('csv', file, 'study')}>
        Save CSV
      </button>
    </div>
  );
}

/** @param {unknown} value */
export function formatOutput(value) {
  return typeof value === 'number' ? `${Number(value.toPrecision(4))}` : '–';
}
