import assert from 'node:assert/strict';
import { test } from 'node:test';
import { greysOf, guessThinnestWall, inkOf, withoutFineLines } from '../../web/page/picture/ink.js';
import { detectWalls } from '../../web/page/picture/walls.js';

const CELL_METRES = 0.4;

function draw(width, height, greyAt) {
  const greys = new Uint8Array(width * height).map((_, at) =>
    greyAt(at % width, Math.floor(at / width)),
  );
  return { width, height, greys };
}

/** As the page finds them, before any slider is moved. */
function wallsOf(picture, side, { cellPixels, right = 0, down = 0 }, threshold = 128) {
  const ink = inkOf(picture, threshold);
  const thinnest = guessThinnestWall(ink, CELL_METRES / cellPixels);
  const grid = { width: side, height: side };
  return detectWalls(withoutFineLines(ink, thinnest), { grid, cellPixels, right, down });
}

/** The rows that hold a wall, from the first wall to the last. */
function cropped(walls, side) {
  const rows = walls.join('').match(new RegExp(`.{${side}}`, 'g'));
  const left = rows.find((row) => row.includes('1')).indexOf('1');
  const right = Math.max(...rows.map((row) => row.lastIndexOf('1')));
  return rows
    .filter((row) => row.includes('1'))
    .map((row) =>
      row
        .slice(left, right + 1)
        .replaceAll('1', '#')
        .replaceAll('0', '.'),
    );
}

/** A room of 4 x 2.4 m at 50 pixels a metre, with walls of 0.16 m and a door in the lower one. */
function room(doorMetres) {
  const [hinge, leaf] = [100, 50 * doorMetres];
  return draw(260, 240, (x, y) => {
    const box = (x0, y0, x1, y1) => x >= x0 && x < x1 && y >= y0 && y < y1;
    const isWall = box(26, 26, 234, 154) && !box(34, 34, 226, 146);
    const isOpening = box(hinge, 146, hinge + leaf, 154) || box(80, 27, 160, 33);
    const isSwing = x >= hinge && y > 150 && Math.abs(Math.hypot(x - hinge, y - 150) - leaf) < 1;
    const isLeaf = box(hinge - 1, 150, hinge + 1, 150 + leaf);
    const isLettering = box(90, 80, 170, 94) && (x % 9 < 2 || y % 6 < 2);
    const isDimension = box(30, 8, 230, 10);
    return (isWall && !isOpening) || isSwing || isLeaf || isLettering || isDimension ? 0 : 255;
  });
}

test('transparent pixels are paper', () => {
  assert.deepEqual([...greysOf([0, 0, 0, 0, 0, 0, 0, 255, 255, 0, 0, 255])], [255, 0, 76]);
});

test('a room keeps its size, its window and its door’s width, wherever the grid falls', () => {
  for (const [metres, cells] of [
    [0.7, 2],
    [0.9, 2],
    [1.1, 3],
    [1.2, 3],
  ]) {
    const picture = room(metres);
    for (let shift = 0; shift < 1; shift += 0.07) {
      const placing = { cellPixels: 20, right: shift, down: shift / 3 };
      const rows = cropped(wallsOf(picture, 14, placing), 14);
      const door = rows.pop();
      assert.deepEqual(rows, ['###########', ...Array(5).fill('#.........#')], `at ${shift}`);
      assert.match(door, new RegExp(`^#+\\.{${cells}}#+$`), `${metres} m at ${shift}`);
    }
  }
});

test('a block takes the cells whose centres it covers', () => {
  const picture = draw(50, 50, (x, y) => (x >= 8 && x < 42 && y >= 12 && y < 33 ? 0 : 255));
  assert.deepEqual(cropped(wallsOf(picture, 5, { cellPixels: 10 }), 5), ['###', '###']);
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
