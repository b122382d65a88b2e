/** @import { ColourKey } from '../../view/overlays/index.js' */

import { useLayoutEffect } from 'preact/hooks';
import { Select, setterOf } from '../controls/inputs.jsx';
import { followOverlay, offeredOverlays, overlayName, picture } from '../state/overlay.js';
import { failure, player } from '../state/run.js';
import { theme } from '../state/theme.js';
import { FloorPicker } from './floor-picker.jsx';

export function OverlayPicker() {
  useLayoutEffect(followOverlay, []);
  const chosen = overlayName.value in offeredOverlays.value ? overlayName.value : '';
  const offered = Object.entries(offeredOverlays.value).map(([name, { label }]) => [name, label]);
  const waiting = player.value && chosen && !picture.value && !failure.value;
  return (
    <div class="overlay-picker">
      {picture.value && <OverlayKey of={picture.value.key} />}
      {waiting && <p class="overlay-key">Running the drill…</p>}
      <FloorPicker />
      {player.value && (
        <Select
          label="Overlay"
          value={chosen}
          options={[['', 'No overlay'], ...offered]}
          onChange={setterOf(overlayName)}
        />
      )}
    </div>
  );
}

/** @param {{ of: ColourKey }} props */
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
