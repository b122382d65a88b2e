/** @import { Mark } from '../state/draft-store.js' */
/** @import { Picture } from './read.js' */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { contextOf } from '../../view/pen.js';
import { Dialog } from '../controls/dialog.jsx';
import { Row } from '../controls/fields.jsx';
import { placement } from '../state/scenario.js';
import { backgroundImage, pictureToScale } from './background-image.js';
import { placeUnderPlan, startPlan } from './fit-map.js';
import { formatSize, markedPixels, readScale } from './scale.js';

/** @param {{ picture: Picture }} props */
export function ScaleDialog({ picture }) {
  const [earlier] = useState(() => earlierScale(picture));
  const [marks, setMarks] = useState(earlier?.marks ?? []);
  const [length, setLength] = useState(earlier?.length ?? '');
  const [refusal, setRefusal] = useState('');
  const field = useRef(/** @type {HTMLInputElement | null} */ (null));
  const { pixelMetres, fault } = readScale(picture, marks, length);
  const close = () => {
    pictureToScale.value = null;
  };

  /** @param {Mark} mark */
  function addMark(mark) {
    setRefusal('');
    if (marks.length !== 1) return setMarks([mark]);
    setMarks([...marks, mark]);
    field.current?.focus();
    field.current?.select();
  }

  /** @param {typeof startPlan} place */
  function apply(place) {
    if (pixelMetres === undefined) return setRefusal(fault);
    try {
      place(picture, { pixelMetres, marks });
      close();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      setRefusal(error.message);
    }
  }

  const onNewPlan = { label: 'Start a new plan', place: startPlan };
  const [primary, other] = earlier
    ? [{ label: 'Change the scale', place: placeUnderPlan }, onNewPlan]
    : [onNewPlan, { label: 'Lay under this plan', place: placeUnderPlan }];
  return (
    <Dialog title="Set the picture’s scale" onClose={close}>
      <p class="hint">
        Click the two ends of a length that you know, or give the whole picture’s width.
      </p>
      <MarkedPicture picture={picture} marks={marks} onMark={addMark} />
      <form
        class="picture-row"
        onSubmit={(event) => {
          event.preventDefault();
          apply(primary.place);
        }}
      >
        <Row
          label={`${marks.length > 0 ? 'Marked length' : 'Picture’s width'} in metres`}
          class="inline-field"
        >
          {(id) => (
            <input
              ref={field}
              id={id}
              class="number-input"
              type="text"
              inputMode="decimal"
              autocomplete="off"
              // On a touch screen, the keyboard would cover the picture.
              autofocus={!matchMedia('(pointer: coarse)').matches}
              value={length}
              onInput={({ currentTarget }) => {
                setLength(currentTarget.value);
                setRefusal('');
              }}
            />
          )}
        </Row>
        <button type="submit" class="button filled">
          {primary.label}
        </button>
        <button type="button" class="button" onClick={() => apply(other.place)}>
          {other.label}
        </button>
        <output>
          {pixelMetres && `This makes the picture ${formatSize(picture, pixelMetres)}.`}
        </output>
      </form>
      <p class="field-error" role="alert">
        {refusal}
      </p>
    </Dialog>
  );
}

/**
 * @param {Picture} picture
 * @returns {{ marks: Mark[], length: string } | undefined} As given, if it is placed already.
 */
function earlierScale(picture) {
  const at = backgroundImage.value?.picture === picture && placement.value;
  if (!at) return undefined;
  const isMarked =
    Array.isArray(at.marks) && at.marks.every((mark) => Number.isFinite(mark?.x + mark?.y));
  const marks = (isMarked && at.marks) || [];
  const metres = markedPixels(picture, marks) * at.pixelMetres;
  return { marks, length: `${Number(metres.toPrecision(6))}` };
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
      onClick={({ currentTarget, clientX, clientY }) => {
        const box = currentTarget.getBoundingClientRect();
        const zoom = picture.width / box.width;
        onMark({ x: (clientX - box.left) * zoom, y: (clientY - box.top) * zoom });
      }}
    />
  );
}
