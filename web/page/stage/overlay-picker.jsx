/** @import { Key } from '../../view/overlays/index.js' */

import { useLayoutEffect } from 'preact/hooks';
import { followOverlay, offeredOverlays, overlayName, picture } from '../state/overlay.js';
import { failure, player } from '../state/run.js';
import { theme } from '../state/theme.js';
import { FloorPicker } from './floor-picker.jsx';

export function OverlayPicker() {
  useLayoutEffect(followOverlay, []);
  if (!player.value)
    return (
      <div class="overlay-picker">
        <FloorPicker />
      </div>
    );
  const chosen = overlayName.value in offeredOverlays.value ? overlayName.value : '';
  const waiting = chosen && !picture.value && !failure.value;
  return (
    <div class="overlay-picker">
      {picture.value && <OverlayKey of={picture.value.key} />}
      {waiting && <p class="overlay-key">Running the drill…</p>}
      <FloorPicker />
      <select
        aria-label="Overlay"
        title="Overlay"
        value={chosen}
        onChange={({ currentTarget }) => {
          overlayName.value = currentTarget.value;
        }}
      >
        <option value="">No overlay</option>
        {Object.entries(offeredOverlays.value).map(([name, { label }]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** @param {{ of: Key }} props */
function OverlayKey({ of: key }) {
  const colours = key.colours[theme.value];
  const swatches = colours.map((colour) => <i key={colour} style={{ background: colour }} />);
  return (
    <figure class="overlay-key">
      <figcaption>{key.title}</figcaption>
      {'ticks' in key && <div class="overlay-scale">{swatches}</div>}
      <div class="overlay-labels">
        {('ticks' in key ? key.ticks : key.names).map((label, index) => (
          <span key={index}>
            {'names' in key && swatches[index]}
            {label}
          </span>
        ))}
      </div>
    </figure>
  );
}
