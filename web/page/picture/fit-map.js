// Makes room on the map for a picture whose scale has been given.

/** @import { Cells, Metres } from '../../lib/units.js' */
/** @import { Mark, Placement } from '../state/draft-store.js' */
/** @import { Picture } from './read.js' */

import { computed, signal } from '@preact/signals';
import { formatScenario } from '../../lib/scenario-text.js';
import { cellMetresOf, toCells } from '../../lib/units.js';
import { resizeMap } from '../editor/edits/areas.js';
import { FLOOR } from '../editor/edits/cells.js';
import { sizeOf } from '../editor/edits/shapes.js';
import { editable } from '../editor/selection.js';
import { fitCamera } from '../state/camera.js';
import { openText } from '../state/documents.js';
import { engine } from '../state/engine.js';
import { edits, loads, placement, placePicture, report } from '../state/scenario.js';
import { backgroundImage, idFor } from './background-image.js';
import { formatSize } from './scale.js';

/** @typedef {{ pixelMetres: Metres, marks: Mark[] }} Scale */

const lastNote = signal({ when: '', text: '' });
const now = computed(() => `${loads.value} ${edits.value}`);

/** What the last change of scale did to the map, until the next edit. */
export const resizeNote = computed(() =>
  lastNote.value.when === now.value ? lastNote.value.text : '',
);

/**
 * @param {Picture} picture
 * @param {Scale} scale
 * @throws {RangeError} If the map would be too large, here and below. Nothing has changed then.
 */
export function startPlan(picture, scale) {
  const { scenario, params, errors } = engine.check(JSON.stringify({ map: ['.E'] }));
  if (!scenario) throw new RangeError(errors[0].message);
  const at = { ...scale, right: 0, down: 0 };
  const { width, height } = mapFor(picture, at, cellMetresOf({ params }));
  const map = Array(height).fill(FLOOR.repeat(width));
  openText(formatScenario({ ...scenario, map }), picture.file.name);
  placePicture({ ...at, id: idFor(picture) });
}

/**
 * The map grows to hold the picture, and one that is still bare also shrinks to it.
 * @param {Picture} picture One that is placed already keeps its corner.
 * @param {Scale} scale
 */
export function placeUnderPlan(picture, scale) {
  const old = backgroundImage.value?.picture === picture ? placement.value : undefined;
  const at = { right: 0, down: 0, ...old, ...scale };
  const plan = editable.value;
  if (!plan) return placePicture({ ...at, id: idFor(picture) });

  const { scenario, goals, bounds, items } = plan;
  const isBare = items.length === 0 && !/[^. ]/.test(scenario.map.join(''));
  const size = sizeOf(bounds);
  const cellMetres = cellMetresOf(report.value);
  const { width, height } = mapFor(picture, at, cellMetres, isBare ? undefined : size);
  const isResized = width !== size.width || height !== size.height;
  const frame = { ...bounds, x1: width - 1, y0: size.height - height };
  const text = isResized ? formatScenario(resizeMap(scenario, goals, frame)) : undefined;
  placePicture({ ...at, id: idFor(picture) }, text);
  fitCamera();

  const notes = [
    `The picture is ${formatSize(picture, at.pixelMetres)}.`,
    isResized && `The map is now ${width} × ${height} cells, to hold it.`,
    !isBare &&
      old &&
      Math.abs(at.pixelMetres - old.pixelMetres) * picture.width > cellMetres / 2 &&
      'What you drew has kept its size, so it no longer lies on the picture. ' +
        'To trace again, clear the map with Ctrl+A and Delete.',
  ];
  lastNote.value = { when: now.value, text: notes.filter(Boolean).join(' ') };
}

/**
 * @param {Picture} picture
 * @param {Omit<Placement, 'id'>} at
 * @param {Metres} cellMetres
 * @param {{ width: Cells, height: Cells }} [min]
 */
function mapFor(picture, { pixelMetres, right, down }, cellMetres, min = { width: 1, height: 1 }) {
  const width = Math.max(
    min.width,
    Math.ceil(toCells(right + picture.width * pixelMetres, cellMetres)),
  );
  const height = Math.max(
    min.height,
    Math.ceil(toCells(down + picture.height * pixelMetres, cellMetres)),
  );
  if (width * height > engine.limits.cells) {
    throw new RangeError(
      `That makes a map of ${width} × ${height} cells, and the limit is ${engine.limits.cells}. ` +
        'Check that the length is in metres.',
    );
  }
  return { width, height };
}
