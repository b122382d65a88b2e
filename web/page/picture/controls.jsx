/** @import { Placement } from '../state/draft-store.js' */
/** @import { Picture } from './read.js' */

import { NumberField, Row } from '../controls/fields.jsx';
import { Slider, setterOf } from '../controls/inputs.jsx';
import { placement, placePicture } from '../state/scenario.js';
import { backgroundImage, pictureToScale } from './background-image.js';
import { addWalls, chosenThinnest, detecting, proposal, thinnest, threshold } from './detection.js';
import { opacity } from './drawing.js';
import { resizeNote } from './fit-map.js';
import { ScaleDialog } from './scale-dialog.jsx';

const WAYS = /** @type {const} */ (['right', 'down']);
const MAX_THINNEST_METRES = 0.3;

export function PictureControls() {
  return (
    <>
      {pictureToScale.value && <ScaleDialog picture={pictureToScale.value} />}
      {backgroundImage.value && placement.value && (
        <details class="picture-card" open>
          <summary>Picture</summary>
          <div class="picture-row">
            {detecting.value ? (
              <Detection at={placement.value} />
            ) : (
              <Adjustments picture={backgroundImage.value.picture} at={placement.value} />
            )}
          </div>
        </details>
      )}
    </>
  );
}

/** @param {{ picture: Picture | undefined, at: Placement }} props */
function Adjustments({ picture, at }) {
  const remove = (
    <button type="button" class="button" onClick={() => placePicture(undefined)}>
      Remove
    </button>
  );
  if (!picture) {
    return (
      <>
        <span>This browser no longer has the picture. Drop it again to go on tracing.</span>
        {remove}
      </>
    );
  }
  return (
    <>
      <Row label="Opacity" class="inline-field">
        {(id) => (
          <Slider id={id} max={1} step={0.05} value={opacity.value} onDrag={setterOf(opacity)} />
        )}
      </Row>
      {WAYS.map((way) => (
        <NumberField
          inline
          key={way}
          label={`Metres ${way}`}
          unit="m"
          value={at[way]}
          onCommit={(metres = 0) =>
            typeof metres === 'number' && placePicture({ ...at, [way]: metres })
          }
        />
      ))}
      <button type="button" class="button filled" onClick={() => setterOf(detecting)(true)}>
        Detect walls
      </button>
      <button type="button" class="button" onClick={() => setterOf(pictureToScale)(picture)}>
        Set scale
      </button>
      {remove}
      <p role="status">{resizeNote.value}</p>
    </>
  );
}

/** @param {{ at: Placement }} props */
function Detection({ at: { pixelMetres } }) {
  const count = proposal.value?.count;
  const centimetres = Number((100 * thinnest.value * pixelMetres).toPrecision(2));
  return (
    <>
      <Row label="Threshold" class="inline-field">
        {(id) => <Slider id={id} max={255} value={threshold.value} onDrag={setterOf(threshold)} />}
      </Row>
      <Row label="Thinnest wall" class="inline-field">
        {(id) => (
          <Slider
            id={id}
            min={1}
            max={Math.max(2, Math.ceil(MAX_THINNEST_METRES / pixelMetres))}
            value={thinnest.value}
            onDrag={setterOf(chosenThinnest)}
          />
        )}
      </Row>
      <output>
        {count === undefined ? 'Mend the scenario’s text first.' : `New wall cells: ${count}`}
      </output>
      <button type="button" class="button filled" disabled={!count} onClick={addWalls}>
        Add walls
      </button>
      <button type="button" class="button" onClick={() => setterOf(detecting)(false)}>
        Cancel
      </button>
      <p class="hint">
        Lines under {centimetres} cm are left out. Raise that if lettering is pink, and lower it if
        walls are missing. If windows are open, raise the threshold.
      </p>
    </>
  );
}
