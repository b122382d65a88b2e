import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Camera } from '../../web/view/camera.js';

const VIEWPORT = { width: 400, height: 300, pixelRatio: 1 };

test('a fitted map fills the tighter side of its box, centred, with y running up', () => {
  const box = { left: 0, top: 0, width: 400, height: 300 };
  const camera = Camera.fit(VIEWPORT, { width: 20, height: 10 }, box);
  assert.deepEqual(camera.box({ x0: 0, y0: 0, x1: 19, y1: 9 }), { ...box, top: 50, height: 200 });
  assert.deepEqual([camera.pixelX(0), camera.pixelY(0)], [10, 240]);
  assert.deepEqual(camera.cellAt(399, 51), [19, 9]);
});

test('only the cells in view count as visible', () => {
  const camera = new Camera(VIEWPORT, 20, -110, 510);
  const area = camera.visibleArea({ width: 100, height: 20 });
  assert.deepEqual(area, { x0: 5, y0: 10, x1: 25, y1: 19 });
});
