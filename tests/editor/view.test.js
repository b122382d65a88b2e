import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Camera } from '../../web/view/camera.js';

const camera = new Camera({ width: 400, height: 300, pixelRatio: 1 }, 10, 50, 250);

test('zooming keeps what is under the pointer there, also at the limit', () => {
  for (const factor of [0.5, 2, 1000]) {
    assert.deepEqual(camera.zoomed(factor, 125, 215).pointAt(125, 215), { x: 7, y: 3 });
  }
  assert.equal(camera.zoomed(1000).scale, camera.zoomed(2000).scale);
});

test('the map cannot be panned out of sight', () => {
  const map = { width: 20, height: 20 };
  for (const pixels of [-9999, 9999]) {
    const { x0, y0, x1, y1 } = camera.panned(pixels, pixels).keeping(map).visibleArea(map);
    assert.ok(x0 < x1 && y0 < y1);
  }
});

test('a resized view keeps its middle', () => {
  const resized = camera.resized({ width: 200, height: 500, pixelRatio: 2 });
  assert.deepEqual(resized.pointAt(100, 250), camera.pointAt(200, 150));
});
