// The controls under the plan.

import { formatClock, formatCount, formatSeconds } from '../../lib/wording.js';
import { IconButton } from '../controls/icon.jsx';
import {
  frame,
  player,
  playing,
  restart,
  runLength,
  seek,
  speed,
  step,
  stepBy,
  stepSeconds,
  togglePlaying,
} from '../state/run.js';
import { report } from '../state/scenario.js';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 64];

export function Transport() {
  return (
    <section class="transport" aria-label="Playback">
      <fieldset class="transport-buttons" disabled={!player.value}>
        <IconButton icon="restart" label="Restart" onClick={restart} />
        <IconButton icon="stepBack" label="Step back" onClick={() => stepBy(-1)} />
        <IconButton
          primary
          icon={playing.value ? 'pause' : 'play'}
          label={playing.value ? 'Pause' : 'Play'}
          onClick={togglePlaying}
        />
        <IconButton icon="stepForward" label="Step forward" onClick={() => stepBy(1)} />
      </fieldset>
      <Speed />
      <Timeline />
      <Readouts />
    </section>
  );
}

function Speed() {
  return (
    <select
      class="speed"
      aria-label="Speed"
      title="Speed"
      value={speed.value}
      onChange={({ currentTarget }) => {
        speed.value = Number(currentTarget.value);
      }}
    >
      {SPEEDS.map((times) => (
        <option key={times} value={times}>
          {times}×
        </option>
      ))}
    </select>
  );
}

function Timeline() {
  const last = runLength.value ?? step.value;
  return (
    <input
      class="timeline"
      type="range"
      aria-label="Timeline"
      aria-valuetext={`${formatSeconds(step.value * stepSeconds.value)}, step ${step.value}`}
      aria-busy={runLength.value === null}
      disabled={!player.value}
      min={0}
      max={last}
      value={step.value}
      style={{ '--filled': step.value / Math.max(last, 1) }}
      onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
    />
  );
}

function Readouts() {
  const { steps = 0, evacuated = 0 } = frame.value?.result ?? {};
  return (
    <dl class="readouts">
      <div class="clock">
        <dt>Time</dt>
        <dd>{formatClock(steps * stepSeconds.value)}</dd>
      </div>
      <div class="people-out">
        <dt>Out</dt>
        <dd>
          {formatCount(evacuated)} <small>of {formatCount(report.value.people)}</small>
        </dd>
      </div>
    </dl>
  );
}
