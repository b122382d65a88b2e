/** @import { Typed } from '../controls/number-input.jsx' */

import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { buildReport, REPORT_RUNS } from '../../lib/report/index.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberField } from '../controls/fields.jsx';
import { into } from '../controls/inputs.jsx';
import { numberOf } from '../controls/number-input.jsx';
import { Job } from '../planning/job.js';
import { JobStatus } from '../planning/job-status.jsx';
import { ownAddress, publicAddress } from '../state/address.js';
import { engine } from '../state/engine.js';
import { pool } from '../state/pool.js';
import { report, scenarioText } from '../state/scenario.js';
import { save } from './saving.js';

const limit = signal(/** @type {Typed} */ (undefined));
const runs = signal(/** @type {Typed} */ (REPORT_RUNS));
const job = /** @type {Job<string>} */ (new Job());

/** @param {{ onClose: () => void }} props */
export function ReportDialog({ onClose }) {
  useEffect(() => () => job.cancel(), []);
  const write = async () => {
    const html = await job.start((control) => {
      const request = {
        runs: numberOf(runs.value, 'The number of drills'),
        limitSeconds: limit.value === undefined ? undefined : numberOf(limit.value, 'The limit'),
        base: publicAddress.value ?? ownAddress,
      };
      return buildReport(pool, engine, scenarioText.value, request, control);
    });
    if (html === undefined) return;
    const title = `${report.value.title || 'drill'} report`;
    await save('html', () => new Blob([html], { type: 'text/html' }), title);
    onClose();
  };
  return (
    <Dialog title="Save a report" onClose={onClose}>
      <div class="planning">
        <p>
          One file to print or send: the plan and routes, the assumptions, the spread of times
          against your limit, the jams and a table of the classes.
        </p>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (!job.running.value) write();
          }}
        >
          <NumberField
            label="Time limit, in seconds (optional)"
            value={limit.value}
            onCommit={into(limit)}
          />
          <NumberField label="Drills" value={runs.value} onCommit={into(runs)} />
          <button type="submit" class="button filled" disabled={job.running.value}>
            Save the report
          </button>
        </form>
        <JobStatus job={job} label="Running the drills" onStop={() => job.cancel()} />
      </div>
    </Dialog>
  );
}
