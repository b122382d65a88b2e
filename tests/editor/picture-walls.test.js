import assert from 'node:assert/strict';
import { test } from 'node:test';
import { darkestByCell, detectWalls, greysOf } from '../../web/page/picture/walls.js';

function draw(width, height, greyAt) {
  const greys = new Uint8Array(width * height).map((_, at) =>
    greyAt(at % width, Math.floor(at / width)),
  );
  return { width, height, greys };
}

function wallsOf(picture, side, placing, threshold = 128) {
  const cells = darkestByCell(
    picture,
    { width: side, height: side },
    { right: 0, down: 0, ...placing },
  );
  return detectWalls(cells, threshold);
}

test('transparent pixels are paper', () => {
  assert.deepEqual([...greysOf([0, 0, 0, 0, 0, 0, 0, 255, 255, 0, 0, 255])], [255, 0, 76]);
});

test('a hairline is a wall once the threshold passes its grey, and moves with the picture', () => {
  const picture = draw(30, 30, (x) => (x === 14 ? 100 : 255));
  assert.equal(wallsOf(picture, 3, { cellPixels: 10 }, 100).join(''), '000000000');
  assert.equal(wallsOf(picture, 3, { cellPixels: 10 }, 101).join(''), '010010010');
  assert.equal(wallsOf(picture, 3, { cellPixels: 10, right: 1, down: 1 }).join(''), '000001001');
});

test('nobody steps through a thin line, at any slope or scale', () => {
  for (const cellPixels of [0.5, 1, 2.5, 4]) {
    for (const slope of [0.1, 0.37, 0.5, 0.8, 1]) {
      const picture = draw(40, 40, (x, y) => (y === Math.round(19 + slope * (x - 19)) ? 0 : 255));
      const side = 40 / cellPixels - 1;
      const walls = wallsOf(picture, side, { cellPixels });
      const [topRight, bottomLeft] = [side - 1, side * (side - 1)];
      const reached = new Set([topRight]);
      for (const cell of reached) {
        for (const across of [-1, 0, 1]) {
          const x = (cell % side) + across;
          for (const next of [-side, 0, side].map((down) => cell + down + across)) {
            if (x >= 0 && x < side && walls[next] === 0) reached.add(next);
          }
        }
      }
      assert.equal(walls[topRight] + walls[bottomLeft], 0);
      assert.ok(!reached.has(bottomLeft), `slope ${slope}, ${cellPixels} pixels a cell`);
    }
  }
});
