// Opens a DXF or WKT drawing. Fetched with the parsers, when the first one is opened.

/** @import { Drawing } from '../../lib/drawings/drawing.js' */
/** @import { Choices } from '../../lib/drawings/index.js' */

import { useSignal } from '@preact/signals';
import { render } from 'preact';
import {
  convertDrawing,
  DrawingError,
  hasWalkableArea,
  listLayers,
  readDrawing,
  UNITS,
} from '../../lib/drawings/index.js';
import { Dialog } from '../controls/dialog.jsx';
import { engine } from '../state/engine.js';

/** @typedef {{ drawing: Drawing, open: (text: string) => void }} Job */

/**
 * JuPedSim's layers need no choice, so their plan opens at once.
 * @param {string} content
 * @param {Job['open']} open Shows a scenario.
 * @throws {DrawingError}
 */
export function openDrawing(content, open) {
  const job = { drawing: readDrawing(content, engine), open };
  const needsChoice = job.drawing.shapes.length > 0 && !hasWalkableArea(job.drawing);
  const outcome = needsChoice ? {} : attempt(job, {});
  if (outcome.fault && job.drawing.shapes.length === 0) throw new DrawingError(outcome.fault);
  if (outcome.notes?.length === 0) return;
  const host = document.body.appendChild(document.createElement('div'));
  const close = () => {
    render(null, host);
    host.remove();
  };
  render(<DrawingDialog job={job} first={outcome} onClose={close} />, host);
}

/** @typedef {{ notes?: string[], fault?: string }} Outcome */

/** @type {(job: Job, choices: Choices) => Outcome} */
function attempt({ drawing, open }, choices) {
  try {
    const { text, notes } = convertDrawing(drawing, engine, choices);
    open(text);
    return { notes };
  } catch (error) {
    if (!(error instanceof DrawingError)) throw error;
    return { fault: error.message };
  }
}

/** @param {{ job: Job, first: Outcome, onClose: () => void }} props */
function DrawingDialog({ job, first, onClose }) {
  const outcome = useSignal(first);
  const { notes, fault } = outcome.value;
  const own = Object.entries(UNITS).find(([, metres]) => metres === job.drawing.unitMetres)?.[0];

  /** @param {SubmitEvent} event */
  function submit(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const walls = form.getAll('walls').map(String);
    const units = /** @type {Choices['units']} */ (form.get('units') || undefined);
    const isChosen = walls.length > 0 || hasWalkableArea(job.drawing);
    outcome.value = isChosen ? attempt(job, { walls, units }) : { fault: 'tick a layer.' };
    if (outcome.value.notes?.length === 0) onClose();
  }

  return (
    <Dialog title={notes ? 'Notes on the drawing' : 'Open a drawing'} onClose={onClose}>
      {notes ? (
        <div class="drawing">
          <ul>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
          <button type="button" class="button filled" autofocus onClick={onClose}>
            Go to the plan
          </button>
        </div>
      ) : (
        <form class="drawing" onSubmit={submit}>
          <fieldset>
            <legend>Which layers are walls?</legend>
            {listLayers(job.drawing).map(({ name, count, seemsWall }) => (
              <label key={name}>
                <input type="checkbox" name="walls" value={name} defaultChecked={seemsWall} />
                {name} ({count})
              </label>
            ))}
          </fieldset>
          <label>
            Unit
            <select name="units">
              <option value="">
                {job.drawing.unitMetres ? `As drawn ${own ? `(${own})` : ''}` : 'Not given (m)'}
              </option>
              {Object.keys(UNITS).map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </select>
          </label>
          {fault && <p role="alert">Not opened: {fault}</p>}
          <button type="submit" class="button filled">
            Open
          </button>
        </form>
      )}
    </Dialog>
  );
}
