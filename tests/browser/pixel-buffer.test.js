import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { serveFolder } from '../../cli/static-server.js';
import { launch } from '../../scripts/browsers.js';
import { ROOT } from '../../scripts/project.js';

/** Runs in the page. The same crowd is dense on a small canvas and sparse on a large one. */
async function drawBothWays(folder, pixelRatio) {
  const { Camera } = await import(`${folder}camera.js`);
  const { PALETTES } = await import(`${folder}palette.js`);
  const { drawCrowd } = await import(`${folder}people/crowd.js`);
  const { Poses } = await import(`${folder}playback/poses.js`);
  const poses = new Poses(400);
  poses.ids = Int32Array.from({ length: 400 }, (_, id) => id);
  poses.crowd.fill(-1);
  for (const id of poses.ids) {
    // Some stand across each edge of the small canvas, and some beyond it.
    poses.x[id] = ((id * 7.3) % 70) - 5;
    poses.y[id] = ((id * 3.7) % 70) - 5;
    poses.group[id] = id % 3 === 0 ? 0 : -1;
  }
  const camera = new Camera({ width: 60, height: 60, pixelRatio }, 4, -20, 80);
  const style = { looks: [], classes: [{ colour: 'tomato' }], overlap: false };
  return [60 * pixelRatio, 600].map((side) => {
    const context = new OffscreenCanvas(side, side).getContext('2d');
    let rectangles = 0;
    context.fillRect = (...rect) => {
      rectangles++;
      Object.getPrototypeOf(context).fillRect.apply(context, rect);
    };
    context.scale(pixelRatio, pixelRatio);
    drawCrowd({ context, camera, palette: PALETTES.light }, poses, style);
    const { data } = context.getImageData(0, 0, 60 * pixelRatio, 60 * pixelRatio);
    return { rectangles, pixels: [...new Uint32Array(data.buffer)] };
  });
}

test('a dense crowd, written as pixels, looks the same as one drawn in rectangles', async (t) => {
  const { server, url } = await serveFolder(join(ROOT, 'web'), 0);
  t.after(() => server.close());
  const browser = await launch('chromium');
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}view/index.js`);
  for (const pixelRatio of [1, 2]) {
    const [dense, sparse] = await page.evaluate(drawBothWays, `${url}view/`, pixelRatio);
    assert.deepEqual([dense.rectangles, sparse.rectangles], [0, 400]);
    assert.equal(new Set(sparse.pixels).size, 3, 'two colours and the clear ground');
    assert.deepEqual(dense.pixels, sparse.pixels);
  }
});
