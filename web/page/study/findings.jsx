// What every kind of study shows of its rows.

/** @import { SweepCsv } from '../../lib/studies/sweep-csv.js' */
/** @import { Row } from '../../lib/studies/sweep-rows.js' */

import { csvBlob } from '../../lib/csv.js';
import { sumOf } from '../../lib/statistics.js';
import { formatCount } from '../../lib/wording.js';
import { save } from '../bar/saving.js';
import { extent } from './charts.js';

/** @param {{ rows: Row[], output: string }} props Says what the figures leave out. */
export function Failures({ rows, output }) {
  const failed = sumOf(rows.map(({ unfinished }) => Number(unfinished)));
  const all = sumOf(rows.map(({ runs }) => Number(runs)));
  const windows = rows.filter((row) => output.startsWith('J_') && row.J_method === 'window').length;
  return (
    <>
      {failed > 0 && (
        <p class="caution">
          {failed < all
            ? `${formatCount(failed)} of ${formatCount(all)} runs failed, with someone left inside. The times leave them out.`
            : `Every run failed, with someone left inside, so there are no times. Watch the drill to see why.`}
        </p>
      )}
      {failed < all && !extent(rows, output) && (
        <p class="caution">No point has a value of this output. Choose another.</p>
      )}
      {windows > 0 && failed < all && (
        <p class="caution">
          At {formatCount(windows)} of {formatCount(rows.length)} points the flow is the window
          estimate, not the segmented fit.
        </p>
      )}
    </>
  );
}

/** @param {{ rows: Row[], csv: Omit<SweepCsv, 'label'> }} props */
export function SaveRows({ rows, csv }) {
  if (rows.length === 0) return null;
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
