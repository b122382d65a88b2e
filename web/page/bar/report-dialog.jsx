/** @import { Typed } from '../controls/number-input.jsx' */

import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { buildReport, REPORT_RUNS } from '../../lib/report/index.js';
import { Dialog } from '../controls/dialog.jsx';
import { JobForm } from '../controls/job-form.jsx';
import { numberOf } from '../controls/number-input.jsx';
import { StartDelay } from '../panel/start-delay.jsx';
import { ownAddress, publicAddress } from '../state/address.js';
import { question, runsWanted } from '../state/answer.js';
import { refusedDelay } from '../state/delay.js';
import { engine } from '../state/engine.js';
import { Job } from '../state/job.js';
import { LIMIT_LABEL, limit, typedLimit } from '../state/limit.js';
import { pool } from '../state/pool.js';
import { report, scenarioText } from '../state/scenario.js';
import { save } from './saving.js';

const job = /** @type {Job<string>} */ (new Job());

/** @param {{ onClose: () => void }} props */
export function ReportDialog({ onClose }) {
  // It includes the Results tab's drills, so that it cannot pass a plan which the tab has failed.
  const runs = useSignal(/** @type {Typed} */ (Math.max(REPORT_RUNS, runsWanted.value)));
  useEffect(() => () => job.cancel(), []);
  const write = async () => {
    const html = await job.start((control) => {
      if (refusedDelay.value) throw new Error('Mend the start delay first.');
      if (limit.value.fault) throw new Error(limit.value.fault);
      const request = {
        runs: numberOf(runs.value, 'The number of drills'),
        limitSeconds: limit.value.seconds,
        base: publicAddress.value ?? ownAddress,
      };
      return buildReport(pool, engine, question.value ?? scenarioText.value, request, control);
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
        {!job.running.value && <StartDelay />}
        <JobForm
          job={job}
          fields={{ [LIMIT_LABEL]: typedLimit, Drills: runs }}
          action="Save the report"
          doing="Running the drills"
          onStart={write}
          onStop={() => job.cancel()}
        />
      </div>
    </Dialog>
  );
}
