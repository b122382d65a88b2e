import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clearArea, moveArea, resizeMap } from '../../web/page/editor/edits/areas.js';
import { paintCells, regionAt } from '../../web/page/editor/edits/cells.js';
import { listItems, reshapeItem } from '../../web/page/editor/edits/items.js';
import { addPieces, removePieces } from '../../web/page/editor/edits/pieces.js';
import { eraser } from '../../web/page/editor/tools/painting.js';
import { door, doorway, thinWall } from '../../web/page/editor/tools/thin-walls-and-doors.js';
import { area } from './plans.js';

const north = (y, ...xs) => xs.map((x) => [x, y, 'north']);

const YARD = { map: Array(4).fill('.....') };
const FENCED = { ...YARD, thinWalls: north(1, 1, 2, 3), doorways: [[2, 0]] };

/** The scenario after a drag between two points, in cells. */
function drag(tool, scenario, from, to, strokeMode = 'draw', features = ['thinWalls', 'doorways']) {
  const at = ([x, y]) => ({ point: { x, y }, cell: [Math.round(x), Math.round(y)], alt: false });
  const follow = tool(
    { scenario, bounds: area(0, 0, 4, 3), strokeMode, report: { features } },
    at(from),
  );
  return follow({ ...at(to), hasMoved: `${from}` !== `${to}` }).finish().scenario;
}

test('a drag follows its grid line from corner to corner, and a click takes the nearest edge', () => {
  assert.deepEqual(drag(thinWall, YARD, [0.45, 1.6], [3.55, 1.2]).thinWalls, north(1, 1, 2, 3));
  assert.deepEqual(drag(thinWall, YARD, [1.6, 2.1], [1.6, 2.1]).thinWalls, [[1, 2, 'east']]);
});

test('a thin wall at the edge of the map belongs to the cell inside', () => {
  assert.deepEqual(drag(thinWall, YARD, [-0.6, 2], [-0.6, 2]).thinWalls, [[0, 2, 'west']]);
});

test('a thin wall is the same one from either side', () => {
  assert.equal(addPieces(FENCED, 'thinWalls', [[2, 2, 'south']]), FENCED);
  assert.deepEqual(removePieces(FENCED, 'thinWalls', [[2, 2, 'south']]).thinWalls, north(1, 1, 3));
});

test('the tool erases along a wall, and the eraser across it', () => {
  assert.deepEqual(drag(thinWall, FENCED, [1.5, 1.5], [4, 1.5], 'erase').thinWalls, north(1, 1));
  const { thinWalls, doorways } = drag(eraser, FENCED, [2, 3], [2, 0]);
  assert.deepEqual([thinWalls, doorways], [north(1, 1, 3), undefined]);
});

test('a doorway opens a wall, and goes when it is walled up', () => {
  const opened = drag(doorway, { map: [...YARD.map.slice(1), '#####'] }, [1, 0], [2, 0]);
  assert.equal(opened.map[3], '#..##');
  assert.deepEqual(paintCells(opened, [area(1, 0, 1, 0)], { symbol: '#' }).doorways, [[2, 0]]);
});

test('where the rules refuse doorways, their tool only erases', () => {
  assert.equal(drag(doorway, FENCED, [0, 0], [4, 0], 'draw', ['thinWalls']).doorways, undefined);
});

test('a click makes a door of two cells through the whole wall, and no doorway', () => {
  const click = (map, cell) => drag(door, { map }, cell, cell);
  assert.deepEqual(click(['.....', '#####', '#####', '.....'], [1, 2]), {
    map: ['.....', '#..##', '#..##', '.....'],
  });
  assert.deepEqual(click(Array(4).fill('..#..'), [2, 3]).map, ['.....', '.....', '..#..', '..#..']);
  assert.deepEqual(drag(door, FENCED, [1, 1.4], [1, 1.4]).thinWalls, north(1, 3));
});

test('a door is as wide as the drag, and spares exits', () => {
  const map = ['.....', '###E#', '.....', '.....'];
  assert.equal(drag(door, { map }, [1, 2], [3, 2.4]).map[1], '#..E#');
});

test('a stretch of thin wall is moved and lengthened as one', () => {
  const [stretch] = listItems(FENCED, []);
  assert.deepEqual(stretch.area, area(1, 1, 3, 1));
  assert.deepEqual(
    reshapeItem(FENCED, [], stretch, area(0, 2, 3, 2)).thinWalls,
    north(2, 0, 1, 2, 3),
  );
});

test('a frame takes the thin walls and doorways of its cells, and leaves the rest', () => {
  const { thinWalls, doorways } = moveArea(FENCED, [], area(2, 0, 3, 1), [1, 1]);
  assert.deepEqual([thinWalls, doorways], [[...north(1, 1), ...north(2, 3, 4)], [[3, 1]]]);
  assert.deepEqual(clearArea(FENCED, [], area(0, 2, 1, 3)).thinWalls, north(1, 2, 3));
});

test('they follow the building when the map is grown or cropped', () => {
  const grown = resizeMap(FENCED, [], area(-1, -2, 4, 3));
  assert.deepEqual([grown.thinWalls, grown.doorways], [north(3, 2, 3, 4), [[3, 2]]]);
  const cropped = resizeMap(FENCED, [], area(3, 2, 4, 3));
  assert.deepEqual([cropped.thinWalls, cropped.doorways], [[[0, 0, 'south']], undefined]);
});

test('a fill stops at thin walls', () => {
  const cornered = { ...YARD, thinWalls: [...north(0, 0, 1), [1, 0, 'east']] };
  assert.deepEqual(regionAt(cornered, [0, 0]), [area(0, 0, 1, 0)]);
  const rest = regionAt(cornered, [4, 3]).reduce((sum, { x0, x1 }) => sum + x1 - x0 + 1, 0);
  assert.equal(rest, 18);
});

test('malformed entries survive an edit', () => {
  const thinWalls = [null, [1, 1, 'up']];
  assert.deepEqual(resizeMap({ ...YARD, thinWalls }, [], area(0, 0, 2, 2)).thinWalls, thinWalls);
});
