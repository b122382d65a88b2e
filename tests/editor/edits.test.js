import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { addCrowd, addGate } from '../../web/page/editor/edits/additions.js';
import { clearArea, moveArea, resizeMap } from '../../web/page/editor/edits/areas.js';
import { drawRoom, paintCells, regionAt } from '../../web/page/editor/edits/cells.js';
import { addGoal } from '../../web/page/editor/edits/goals.js';
import { listItems, removeItems, reshapeItem } from '../../web/page/editor/edits/items.js';
import { renamePlace } from '../../web/page/editor/edits/places.js';
import { line } from '../../web/page/editor/edits/shapes.js';
import { engine } from '../engine/drills.js';
import { area, check } from './plans.js';

const SCHOOL = {
  map: ['#######', '#L....#', '#.....E', '#.....#', '#######'],
  places: { door: [5, 2] },
  goals: ['# first', 'gather 2 1 wait 3 # café', 'GUARD Door back', 'exit'],
  crowds: [{ count: 2, area: [1, 1, 3, 2], params: { kS: 2 } }, { count: 1 }],
  gates: [{ name: 'hall', from: [4, 1], to: [4, 3] }],
};
const { goals } = check(SCHOOL);
const item = (type, key) =>
  listItems(SCHOOL, goals).find((each) => each.type === type && each.key === key);

test('a line is cut off at the edge, and y runs up', () => {
  const { map } = paintCells({ map: ['...', '...', '...'] }, line([1, 0], [4, 3]), { symbol: '#' });
  assert.deepEqual(map, ['...', '..#', '.#.']);
});

test('a wall drawn from side to side at any slant lets nobody through', () => {
  const y = fc.integer({ min: 1, max: 10 });
  const map = ['E.......', ...Array(10).fill('........'), 'A.......'];
  fc.assert(
    fc.property(y, y, (left, right) => {
      const walled = paintCells({ map }, line([0, left], [7, right]), { symbol: '#' });
      assert.match(check(walled).warnings[0].message, /no way out/);
    }),
  );
});

test('people spare walls and exits, and painting nothing new is no edit', () => {
  const child = { symbol: 'D', spares: '#E' };
  const painted = paintCells({ map: ['#. E'] }, [area(0, 0, 3, 0)], child);
  assert.deepEqual(painted.map, ['#DDE']);
  assert.equal(paintCells(painted, [area(0, 0, 3, 0)], child), painted);
});

test('painting past the end of a short row lengthens it', () => {
  const { map } = paintCells({ map: ['....', '.'] }, [area(3, 0, 3, 0)], { symbol: 'E' });
  assert.deepEqual(map, ['....', '.##E']);
});

test('a room keeps its exit and its people, and floors outdoor ground', () => {
  const { map } = drawRoom({ map: [',,,,,', ',,LE,', ',,,,,'] }, area(0, 0, 3, 2));
  assert.deepEqual(map, ['####,', '#.LE,', '####,']);
});

test('a fill goes round corners, takes spaces for floor, and stops at a diagonal wall', () => {
  const scenario = { map: ['.#. #.', '.#.#..', '. .#..'] };
  const filled = paintCells(scenario, regionAt(scenario, [0, 2]), { symbol: 'A' });
  assert.deepEqual(filled.map, ['A#AA#.', 'A#A#..', 'AAA#..']);
  assert.deepEqual(regionAt(scenario, [-1, 0]), []);
});

test('moving a goal rewrites only its place, by name where there is one', () => {
  const move = (key, x, y) => reshapeItem(SCHOOL, goals, item('goal', key), area(x, y, x, y)).goals;
  assert.equal(move(1, 3, 3)[1], 'gather 3 3 wait 3 # café');
  assert.equal(move(1, 5, 2)[1], 'gather door wait 3 # café');
  assert.equal(move(2, 1, 1)[2], 'GUARD 1 1 back');
});

test('a new goal comes before the exit, and one on an exit cell chooses that exit', () => {
  assert.deepEqual(addGoal(SCHOOL, goals, 'guard', [3, 3]).goals.slice(3), ['guard 3 3', 'exit']);
  assert.deepEqual(addGoal(SCHOOL, goals, 'guard', [6, 2]).goals.slice(3), ['exit 6 2']);
  const short = { map: ['L..E'], goals: ['E 2 0 All'] };
  const added = addGoal(short, check(short).goals, 'gather', [3, 0]);
  assert.deepEqual(added.goals, ['exit 3 0', 'E 2 0 All']);
});

test('the goals still find a place after any renaming', () => {
  for (const name of ['main door', '12', '-3', 'front', '#1', 'Šatna', '__proto__', 'DOOR']) {
    const report = check(renamePlace(SCHOOL, goals, 'door', name));
    assert.deepEqual(report.errors, []);
    assert.deepEqual([report.goals[1].place, report.goals[1].mode], [name, 'back']);
  }
});

test('a name that would lose a place or a goal is refused', () => {
  const two = { ...SCHOOL, places: { door: [5, 2], desk: [1, 1] } };
  for (const name of ['', 'Desk', 'a "b"']) {
    assert.throws(() => renamePlace(two, goals, 'door', name), RangeError);
  }
});

test('the goals at a deleted place keep its cell', () => {
  const edited = removeItems(SCHOOL, goals, [item('place', 'door')]);
  assert.deepEqual([edited.places, edited.goals[2]], [{}, 'GUARD 5 2 back']);
});

test('new crowds and gates get free names, and a count that fits', () => {
  const once = addCrowd({ map: ['#....', '#...E'] }, area(0, 0, 4, 1), 'child').scenario;
  const twice = addCrowd(once, area(1, 1, 1, 1), 'child').scenario;
  assert.deepEqual(
    twice.crowds.map(({ name, count }) => `${name} ${count}`),
    ['children1 2', 'children2 1'],
  );
  const gated = addGate({ ...twice, gates: [{ from: [1, 0], to: [1, 1] }] }, [2, 0], [2, 1]);
  assert.deepEqual(check(gated.scenario).errors, []);
});

test('moved cells take along what lies wholly on them', () => {
  const moved = moveArea(SCHOOL, goals, area(1, 1, 3, 3), [1, 0]);
  assert.equal(moved.map[1], '#.L...#');
  assert.equal(moved.goals[1], 'gather 3 1 wait 3 # café');
  assert.deepEqual(moved.crowds, [{ ...SCHOOL.crowds[0], area: [2, 1, 4, 2] }, { count: 1 }]);
  assert.deepEqual([moved.gates, moved.places], [SCHOOL.gates, SCHOOL.places]);
});

test('clearing an area removes its items, but no goal', () => {
  const cleared = clearArea(SCHOOL, goals, area(1, 1, 5, 3));
  assert.deepEqual([cleared.places, cleared.gates, cleared.crowds], [{}, [], [{ count: 1 }]]);
  assert.equal(cleared.map[1], '#.....#');
  assert.equal(cleared.goals.length, 4);
});

test('growing the map shifts every coordinate, and cropping it again restores them', () => {
  const grown = resizeMap(SCHOOL, goals, area(-10, -1, 7, 4));
  assert.deepEqual(grown.places.door, [15, 3]);
  assert.deepEqual(grown.goals.slice(1, 3), ['gather 12 2 wait 3 # café', 'GUARD Door back']);
  assert.deepEqual(grown.crowds[0].area, [11, 2, 13, 3]);
  assert.deepEqual(grown.gates[0], { name: 'hall', from: [14, 2], to: [14, 4] });
  assert.deepEqual(resizeMap(grown, check(grown).goals, area(10, 1, 16, 5)), SCHOOL);
});

test('cropping trims crowds, drops gates outside, and pulls places in', () => {
  const cropped = resizeMap(SCHOOL, goals, area(0, 0, 2, 4));
  assert.deepEqual(cropped.map, ['###', '#L.', '#..', '#..', '###']);
  assert.deepEqual(cropped.crowds[0].area, [1, 1, 2, 2]);
  assert.deepEqual([cropped.gates, cropped.places], [[], { door: [2, 2] }]);
});

test('an impossible size is refused', () => {
  for (const x1 of [-1, 2.5, Number.NaN, 1e9]) {
    assert.throws(
      () => resizeMap(SCHOOL, goals, area(0, 0, x1, 4), engine.limits.cells),
      RangeError,
    );
  }
});

test('malformed items are passed over and kept', () => {
  const odd = { map: ['..'], places: { a: null }, crowds: [null, { area: 'x' }], gates: [7] };
  assert.deepEqual(resizeMap(odd, [], area(-1, 0, 1, 0)), { ...odd, map: ['...'] });
});

test('a goal at a place whose name no goal can hold gets its coordinates', () => {
  const odd = { ...SCHOOL, places: { ...SCHOOL.places, 'a\nb': [3, 3] } };
  assert.equal(addGoal(odd, goals, 'guard', [3, 3]).goals[3], 'guard 3 3');
});
