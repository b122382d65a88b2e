// A form of numbers that starts a job, and how that job is going.

/** @import { ComponentChildren } from 'preact' */
/** @import { Job } from '../state/job.js' */

import { describeTimeLeft } from '../../lib/progress.js';
import { counted, formatCount } from '../../lib/wording.js';

/** @typedef {Pick<Job<unknown>, 'running' | 'stopping' | 'progress' | 'fault'>} Watched */

/**
 * @param {object} props
 * @param {Watched} props.job
 * @param {ComponentChildren} props.children The fields.
 * @param {string} props.action On the button.
 * @param {string} props.doing While the job runs.
 * @param {() => void} props.onStart
 * @param {() => void} props.onStop
 */
export function JobForm({ job, children, action, doing, onStart, onStop }) {
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!job.running.value) onStart();
        }}
      >
        {children}
        <button type="submit" class="button filled" disabled={job.running.value}>
          {action}
        </button>
      </form>
      <JobStatus job={job} doing={doing} onStop={onStop} />
    </>
  );
}

/**
 * How far a job has come, or why it failed.
 * @param {{ job: Watched, doing: string, onStop?: () => void }} props
 */
export function JobStatus({ job, doing, onStop }) {
  if (job.fault.value) {
    return (
      <p class="field-error" role="alert">
        {job.fault.value}
      </p>
    );
  }
  if (!job.running.value) return null;
  const { done = 0, total = 0, secondsLeft } = job.progress.value ?? {};
  const facts = [
    job.stopping.value ? 'Stopping' : doing,
    total > 0 && `${formatCount(done)} of ${counted(total, 'drill')}`,
    secondsLeft && describeTimeLeft(secondsLeft),
  ];
  return (
    <div class="study-status">
      <p>{facts.filter(Boolean).join(' · ')}</p>
      <progress aria-label={doing} value={done} max={Math.max(total, 1)} />
      {onStop && (
        <button type="button" class="button" disabled={job.stopping.value} onClick={onStop}>
          Stop
        </button>
      )}
    </div>
  );
}
