/** @import { Typed } from '../controls/number-input.jsx' */

import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { REPORT_RUNS, reportMeasures, writeReport } from '../../lib/report/index.js';
import { NOBODY } from '../../lib/results/people.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberField } from '../controls/fields.jsx';
import { setterOf } from '../controls/inputs.jsx';
import { JobForm } from '../controls/job-form.jsx';
import { countOf } from '../controls/number-input.jsx';
import { LimitField } from '../panel/limit-field.jsx';
import { StartDelay } from '../panel/start-delay.jsx';
import { ownAddress, publicAddress } from '../state/address.js';
import { refusedDelay } from '../state/delay.js';
import { engine } from '../state/engine.js';
import { ensembleFor, ensembleText, runsWanted } from '../state/ensemble.js';
import { Job } from '../state/job.js';
import { limit } from '../state/limit.js';
import { report, scenarioText } from '../state/scenario.js';
import { save } from './saving.js';

const job = /** @type {Job<string>} */ (new Job());

/** @param {{ onClose: () => void }} props */
export function ReportDialog({ onClose }) {
  const runs = useSignal(/** @type {Typed} */ (Math.max(REPORT_RUNS, runsWanted.value)));
  useEffect(() => () => job.cancel(), []);
  const write = async () => {
    const html = await job.start(async (control) => {
      if (refusedDelay.value) throw new Error('Mend the start delay first.');
      if (limit.value.fault) throw new Error(limit.value.fault);
      const json = engine.convert(ensembleText.value ?? scenarioText.value);
      if (ensembleText.value === null) throw new Error(NOBODY);
      const settings = {
        limitSeconds: limit.value.seconds,
        base: publicAddress.value ?? ownAddress,
      };
      const minRuns = countOf(runs.value, 'The number of drills', 1);
      const drills = await ensembleFor(
        ensembleText.value,
        minRuns,
        reportMeasures(report.value),
        control,
      );
      return writeReport(engine, json, drills, settings);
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
          action="Save the report"
          doing="Running the drills"
          onStart={write}
          onStop={() => job.cancel()}
        >
          <LimitField />
          <NumberField
            whole
            label="Drills, at least"
            value={runs.value}
            onCommit={setterOf(runs)}
          />
        </JobForm>
      </div>
    </Dialog>
  );
}
