import { NumberInput } from '../controls/number-input.jsx';
import {
  addWalls,
  detecting,
  laid,
  opacity,
  proposal,
  removePicture,
  threshold,
  unscaled,
} from './laid.js';
import { ScaleDialog } from './scale-dialog.jsx';

export function PictureControls() {
  return (
    <>
      {unscaled.value && <ScaleDialog picture={unscaled.value} />}
      {laid.value && (
        <details class="picture-card" open>
          <summary>Picture</summary>
          {detecting.value ? <Detection /> : <Adjustments shown={laid.value} />}
        </details>
      )}
    </>
  );
}

/** @param {{ shown: import('./laid.js').Laid }} props */
function Adjustments({ shown }) {
  return (
    <div class="picture-row">
      <Slider label="Opacity" value={opacity} max={1} step={0.05} />
      {
        /** @type {const} */ (['right', 'down']).map((way) => (
          <label key={way} for={`picture-${way}`}>
            Metres {way}
            <NumberInput
              id={`picture-${way}`}
              value={shown[way]}
              onCommit={(metres = 0) => {
                if (typeof metres === 'number') laid.value = { ...shown, [way]: metres };
              }}
            />
          </label>
        ))
      }
      <button
        type="button"
        class="button filled"
        onClick={() => {
          detecting.value = true;
        }}
      >
        Detect walls
      </button>
      <button
        type="button"
        class="button"
        onClick={() => {
          unscaled.value = shown.picture;
        }}
      >
        Set scale
      </button>
      <button type="button" class="button" onClick={removePicture}>
        Remove
      </button>
    </div>
  );
}

function Detection() {
  const count = proposal.value?.count;
  return (
    <div class="picture-row">
      <Slider label="Threshold" value={threshold} max={255} step={1} />
      <output>
        {count === undefined ? 'Mend the scenario’s text first.' : `New wall cells: ${count}`}
      </output>
      <button type="button" class="button filled" disabled={!count} onClick={addWalls}>
        Add walls
      </button>
      <button
        type="button"
        class="button"
        onClick={() => {
          detecting.value = false;
        }}
      >
        Cancel
      </button>
    </div>
  );
}

/**
 * @param {{ label: string, value: import('@preact/signals').Signal<number>, max: number,
 *   step: number }} props
 */
function Slider({ label, value, max, step }) {
  return (
    <label>
      {label}
      <input
        type="range"
        style={{ '--filled': value.value / max }}
        min={0}
        max={max}
        step={step}
        value={value.value}
        onInput={({ currentTarget }) => {
          value.value = currentTarget.valueAsNumber;
        }}
      />
    </label>
  );
}
