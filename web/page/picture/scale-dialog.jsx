/** @import { Typed } from '../controls/number-input.jsx' */
/** @import { Picture } from './read.js' */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatScenario } from '../../lib/scenario-text.js';
import { contextOf } from '../../view/pen.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberField } from '../controls/fields.jsx';
import { FLOOR } from '../editor/edits/cells.js';
import { openText } from '../state/documents.js';
import { engine } from '../state/engine.js';
import { layPicture, unscaled } from './laid.js';

/** @typedef {{ x: number, y: number }} Mark In the picture's pixels. */

/** @param {{ picture: Picture }} props */
export function ScaleDialog({ picture }) {
  const [marks, setMarks] = useState(/** @type {Mark[]} */ ([]));
  const [metres, setMetres] = useState(/** @type {Typed} */ (undefined));
  const [fault, setFault] = useState('');
  const close = () => {
    unscaled.value = null;
  };

  /** @param {boolean} onNewPlan */
  function lay(onNewPlan) {
    const [from, to] = marks;
    if (from && !to) return setFault('Mark the other end of the length.');
    const pixels = from ? Math.hypot(to.x - from.x, to.y - from.y) : picture.width;
    if (pixels < 2) return setFault('The marks are too close. Mark a longer length.');
    if (typeof metres !== 'number' || metres <= 0)
      return setFault('Give the length as a number of metres above 0.');
    const pixelMetres = metres / pixels;
    try {
      if (onNewPlan) openText(emptyPlan(picture.width * pixelMetres, picture.height * pixelMetres));
    } catch (error) {
      return setFault(/** @type {Error} */ (error).message);
    }
    layPicture(picture, pixelMetres);
    close();
  }

  return (
    <Dialog title="Set the picture’s scale" onClose={close}>
      <p class="hint">
        Click the two ends of a length that you know, or give the whole picture’s width.
      </p>
      <MarkedPicture
        picture={picture}
        marks={marks}
        onMark={(mark) => setMarks(marks.length === 1 ? [...marks, mark] : [mark])}
      />
      <div class="picture-row">
        <NumberField
          inline
          label={`${marks.length > 0 ? 'Marked length' : 'Picture’s width'} in metres`}
          value={metres}
          onCommit={setMetres}
        />
        <button type="button" class="button filled" onClick={() => lay(true)}>
          Start a new plan
        </button>
        <button type="button" class="button" onClick={() => lay(false)}>
          Lay under this plan
        </button>
      </div>
      <p class="field-error" role="alert">
        {fault}
      </p>
    </Dialog>
  );
}

/** @param {{ picture: Picture, marks: Mark[], onMark: (mark: Mark) => void }} props */
function MarkedPicture({ picture, marks, onMark }) {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const { width, height } = picture.light;
  useLayoutEffect(() => {
    const context = contextOf(/** @type {HTMLCanvasElement} */ (canvas.current));
    const shrink = width / picture.width;
    context.drawImage(picture.light, 0, 0);
    context.strokeStyle = '#e63c82';
    context.lineWidth = Math.max(width, height) / 250;
    const line = new Path2D();
    for (const { x, y } of marks) {
      line.lineTo(x * shrink, y * shrink);
      context.beginPath();
      context.arc(x * shrink, y * shrink, 3 * context.lineWidth, 0, 2 * Math.PI);
      context.stroke();
    }
    context.stroke(line);
  }, [picture, marks, width, height]);
  return (
    <canvas
      ref={canvas}
      class="picture-marks"
      width={width}
      height={height}
      role="img"
      aria-label={picture.file.name}
      style={{ width: `min(100%, ${(52 * width) / height}dvh)` }}
      onPointerUp={({ currentTarget, clientX, clientY }) => {
        const box = currentTarget.getBoundingClientRect();
        const zoom = picture.width / box.width;
        onMark({ x: (clientX - box.left) * zoom, y: (clientY - box.top) * zoom });
      }}
    />
  );
}

/**
 * @param {number} widthMetres
 * @param {number} heightMetres
 * @returns {string} A scenario of bare floor.
 */
function emptyPlan(widthMetres, heightMetres) {
  const { scenario, params, errors } = engine.check(JSON.stringify({ map: ['.E'] }));
  if (!scenario) throw new Error(errors[0].message);
  const [width, height] = [widthMetres, heightMetres].map((metres) =>
    Math.ceil(metres / Number(params.cellMetres)),
  );
  if (width * height > engine.limits.cells) {
    throw new Error(
      `That makes a map of ${width} × ${height} cells, and the limit is ${engine.limits.cells}. ` +
        'Check that the length is in metres.',
    );
  }
  return formatScenario({ ...scenario, map: Array(height).fill(FLOOR.repeat(width)) });
}
