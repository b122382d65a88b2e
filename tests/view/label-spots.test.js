import assert from 'node:assert/strict';
import { test } from 'node:test';
import { areaBetween } from '../../web/view/area.js';
import { Camera } from '../../web/view/camera.js';
import { LabelSpots } from '../../web/view/plan/label-spots.js';
import { planOf } from './plans.js';

const CORRIDOR = planOf(['#######', '#.....#', '#.....E', '#.....#', '#######']);

/** Cells of 10 pixels: the corridor covers 70 by 50 of them, within this margin. */
function placeLabels(margin, widths) {
  const viewport = { width: 70 + 2 * margin, height: 50 + 2 * margin, pixelRatio: 1 };
  const camera = new Camera(viewport, 10, margin, 50 + margin);
  const spots = new LabelSpots(camera, CORRIDOR, []);
  return widths.map((width) => spots.take(camera.box(areaBetween([3, 2])), width, 5)?.box);
}

test('labels go outside the building, and a second one takes the other side', () => {
  const [upper, lower] = placeLabels(100, [20, 20]).sort((a, b) => a.top - b.top);
  assert.ok(upper.top + upper.height <= 100);
  assert.ok(lower.top >= 150);
});

test('with no room outside, a label goes on the floor, but never on a wall', () => {
  const [short, long] = placeLabels(0, [20, 60]);
  assert.deepEqual(short, { left: 25, top: 34, width: 20, height: 5 });
  assert.equal(long, undefined);
});

test('beside a tiny plan, only cells of the map are looked at', (t) => {
  const at = t.mock.method(CORRIDOR, 'at');
  const camera = new Camera({ width: 200, height: 200, pixelRatio: 1 }, 0.1, 100, 100);
  assert.ok(new LabelSpots(camera, CORRIDOR, []).take(camera.box(areaBetween([3, 2])), 20, 5));
  assert.ok(at.mock.callCount() <= CORRIDOR.width * CORRIDOR.height);
});
