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
  const spots = new LabelSpots(camera, CORRIDOR, {});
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

test('a label shuns people, other floors, and areas unless its thing lies deep in one', () => {
  const camera = new Camera({ width: 400, height: 400, pixelRatio: 1 }, 10, 0, 400);
  const hall = Array(40).fill('.'.repeat(40));
  const thing = camera.box(areaBetween([20, 20]));
  const topOf = (map, occupied, floors) =>
    new LabelSpots(camera, planOf(map), { occupied, floors }).take(thing, 20, 5).box.top;
  const [below, above] = [204, 181];
  assert.equal(topOf(hall, []), below);
  assert.equal(topOf(hall.with(20, 'D'.repeat(40)), []), above);
  assert.equal(topOf(hall, [camera.box(areaBetween([0, 0], [39, 19]))]), above);
  assert.equal(topOf(hall, [camera.box(areaBetween([0, 0], [39, 39]))]), below);
  const floors = [areaBetween([0, 0], [39, 19]), areaBetween([0, 20], [39, 39])];
  assert.equal(
    topOf(
      hall,
      [],
      floors.map((area) => camera.box(area)),
    ),
    above,
  );
});

test('no pointer crosses a label, and so no label lies behind another', () => {
  assert.equal(placeLabels(100, Array(6).fill(20)).filter(Boolean).length, 4);
});

test('beside a tiny plan, only cells of the map are looked at', (t) => {
  const at = t.mock.method(CORRIDOR, 'at');
  const camera = new Camera({ width: 200, height: 200, pixelRatio: 1 }, 0.1, 100, 100);
  assert.ok(new LabelSpots(camera, CORRIDOR, {}).take(camera.box(areaBetween([3, 2])), 20, 5));
  assert.ok(at.mock.callCount() <= CORRIDOR.width * CORRIDOR.height);
});
