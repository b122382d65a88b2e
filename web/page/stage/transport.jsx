// The controls under the plan.

import { formatClock, formatCount, formatSeconds } from '../../lib/wording.js';
import { IconButton } from '../controls/icon.jsx';
import { Select, Slider } from '../controls/inputs.jsx';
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

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 64].map((times) => [times, `${times}×`]);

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
      <Select
        class="speed"
        label="Speed"
        value={speed.value}
        options={SPEEDS}
        onChange={(to) => {
          speed.value = Number(to);
        }}
      />
      <Timeline />
      <Readouts />
    </section>
  );
}

function Timeline() {
  // The last step may end early, as the last person leaves.
  const hasEnded = frame.value?.result.status === 'evacuated';
  const seconds = (hasEnded && player.value?.seconds) || step.value * stepSeconds.value;
  return (
    <Slider
      class="timeline"
      aria-label="Timeline"
      aria-valuetext={`${formatSeconds(seconds)}, step ${step.value}`}
      aria-busy={runLength.value === null}
      disabled={!player.value}
      max={runLength.value ?? step.value}
      value={step.value}
      onDrag={seek}
    />
  );
}

function Readouts() {
  const { evacuated = 0 } = frame.value?.result ?? {};
  return (
    <dl class="readouts">
      <div class="clock">
        <dt>Time</dt>
        <dd>{formatClock(player.value?.seconds ?? 0)}</dd>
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
