/** @import { Job } from './job.js' */

import { describeTimeLeft } from '../../lib/progress.js';
import { formatCount } from '../../lib/wording.js';

/**
 * How far a job has come, or why it failed.
 * @param {{ job: Pick<Job<unknown>, 'running' | 'stopping' | 'progress' | 'fault'>, label: string,
 *   onStop?: () => void }} props
 */
export function JobStatus({ job, label, onStop }) {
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
    job.stopping.value ? 'Judging the best so far' : label,
    total > 0 && `${formatCount(done)} of ${formatCount(total)} runs`,
    secondsLeft && describeTimeLeft(secondsLeft),
  ];
  return (
    <div class="study-status">
      <p>{facts.filter(Boolean).join(' · ')}</p>
      <progress aria-label={label} value={done} max={Math.max(total, 1)} />
      {onStop && (
        <button type="button" class="button" disabled={job.stopping.value} onClick={onStop}>
          Stop
        </button>
      )}
    </div>
  );
}
