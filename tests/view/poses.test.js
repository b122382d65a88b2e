import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FACING, KIND, loadEngine } from '../../web/lib/index.js';
import { PRESENCE } from '../../web/view/playback/frame.js';
import { Poses } from '../../web/view/playback/poses.js';

const engine = await loadEngine();

/** The pose of one child who goes from `before` to `after`. */
function blend(before, after, progress, stairs) {
  const frame = ({ x = 0, y = 0, facing = FACING.north, presence = PRESENCE.inside }) => ({
    x: [x],
    y: [y],
    facing: [facing],
    presence: [presence],
    kind: [KIND.child],
    partner: [-1],
    crowd: [-1],
    group: [-1],
  });
  const poses = new Poses(1, stairs);
  poses.blend(frame(before), frame(after), progress);
  return poses;
}

test('people glide between cells at an even pace', () => {
  const { x, y } = blend({ x: 2, y: 5 }, { x: 3, y: 4 }, 0.25);
  assert.deepEqual([x[0], y[0]], [2.25, 4.75]);
});

test('people turn the shorter way round', () => {
  const halfway = (from, to) =>
    Math.round((blend({ facing: from }, { facing: to }, 0.5).heading[0] * 180) / Math.PI);
  assert.equal(halfway(FACING.north, FACING.west), -45);
  assert.equal(halfway(FACING.west, FACING.north), 315);
});

test('someone who leaves fades, and is gone at the end of the step', () => {
  const leaving = { presence: PRESENCE.leaving };
  const [opacity] = blend({}, leaving, 0.5).opacity;
  assert.ok(opacity > 0 && opacity < 1);
  assert.equal(blend({}, leaving, 1).ids.length, 0);
});

test('people glide along a stair, and never across its jump', () => {
  const stair = { area: [1, 1, 3, 2], down: 'east', continues: [20, 1, 22, 2] };
  const map = Array(3).fill(`....${'#'.repeat(16)}....E`);
  const { stairs } = engine.check(JSON.stringify({ map, stairs: [stair] }));
  const xAt = (from, to, progress) =>
    blend({ x: from, y: 1 }, { x: to, y: 1 }, progress, stairs).x[0];
  assert.deepEqual([xAt(3, 20, 0.25), xAt(3, 20, 0.75), xAt(20, 3, 0.75)], [3, 20, 3]);
  assert.equal(xAt(2, 3, 0.25), 2.25);
});

test('people who are drawn on a map can be shown though it cannot run', () => {
  const { grid, errors } = engine.check(JSON.stringify({ map: ['.L.', 'D.A'] }));
  assert.ok(errors.length > 0);
  const { ids, x, y, kind } = Poses.drawnOn(grid);
  assert.deepEqual(
    [...ids].map((id) => [x[id], y[id], kind[id]]),
    [
      [0, 0, KIND.child],
      [2, 0, KIND.adult],
      [1, 1, KIND.leader],
    ],
  );
});
