// A card about the person who is pointed at. It stays with them until the pointer moves.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Camera } from '../../view/index.js' */
/** @import { Poses } from '../../view/playback/poses.js' */

import { computed, useSignal, useSignalEffect } from '@preact/signals';
import { pointer, shownCamera } from '../state/camera.js';
import { frame, player, repaints, simulation } from '../state/run.js';
import { describePerson } from './person-facts.js';

/** How near the pointer must be: whichever of these is more. */
const REACH = { cells: 0.65, pixels: 10 };
const CARD_PIXELS = { width: 220, height: 130, margin: 6 };

const exitField = computed(() => {
  const sim = simulation.value;
  // A field of costs changes with each step.
  if (sim?.report.features.includes('costField')) frame.value;
  return sim?.field();
});

export function Inspector() {
  const picked = useSignal(/** @type {{ id: number, poses: Poses } | null} */ (null));
  useSignalEffect(() => {
    const [point, poses, camera] = [pointer.value, player.peek()?.poses, shownCamera.peek()];
    picked.value = null;
    if (!point || !poses || !camera) return;
    const id = poses.nearest(point, Math.max(REACH.cells, camera.toCells(REACH.pixels)));
    if (id >= 0) picked.value = { id, poses };
  });
  // An id means nothing in another run.
  if (!picked.value || picked.value.poses !== player.value?.poses) return null;
  return <Card id={picked.value.id} />;
}

/** @param {{ id: number }} props */
function Card({ id }) {
  repaints.value;
  const camera = shownCamera.value;
  if (!player.value?.poses.opacity[id] || !camera || !exitField.value) return null;
  const { poses } = player.value;
  const { name, facts } = describePerson(player.value, id, exitField.value);
  const ring = ringAround(camera, poses, id);
  const partner = poses.partner[id];
  return (
    <>
      {poses.opacity[partner] > 0 && (
        <div class="inspector-ring partner" style={inPixels(ringAround(camera, poses, partner))} />
      )}
      <div class="inspector-ring" style={inPixels(ring)} />
      <div class="card inspector" role="tooltip" style={inPixels(cardBeside(ring, camera))}>
        <strong>{name}</strong>
        <dl>
          {Object.entries(facts).map(([term, fact]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{fact}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}

/**
 * @param {Camera} camera
 * @param {Poses} poses
 * @param {number} id
 */
function ringAround(camera, { x, y }, id) {
  const width = Math.max(1.35 * camera.scale, 14);
  return { left: camera.pixelX(x[id]) - width / 2, top: camera.pixelY(y[id]) - width / 2, width };
}

/**
 * Below the ring, or above it where there is more room, and clear of a partner either way.
 * @param {ReturnType<typeof ringAround>} ring
 * @param {Camera} camera
 * @returns {Record<string, Pixels>}
 */
function cardBeside(ring, { viewport }) {
  const { width, height, margin } = CARD_PIXELS;
  const centred = ring.left + (ring.width - width) / 2;
  const left = Math.max(Math.min(centred, viewport.width - width - margin), margin);
  const below = ring.top + 2 * ring.width;
  if (below + height <= viewport.height || ring.top < viewport.height / 2) {
    return { left, width, top: below };
  }
  return { left, width, bottom: viewport.height - ring.top + ring.width };
}

/** @param {Record<string, Pixels>} lengths */
function inPixels(lengths) {
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));
}
