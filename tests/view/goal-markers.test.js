import assert from 'node:assert/strict';
import { test } from 'node:test';
import { currentPinCell } from '../../web/view/plan/goal-markers.js';
import { engine } from '../engine/drills.js';

function litPin(rest, steps = 0) {
  const map = ['E.......E', 'E..L....E', 'E.......E', 'E.......E'];
  const sim = engine.open(JSON.stringify({ map, ...rest }));
  sim.step(steps);
  const scene = { report: sim.report, roster: sim.classes(), routes: sim.routes() };
  const cell = currentPinCell(scene, { ...scene.roster[0], group: 0 });
  sim.close();
  return cell;
}

test('the lit pin of a wide exit stands where the route ends, or on the cell that is named', () => {
  assert.deepEqual(litPin({}), [0, 2]);
  assert.deepEqual(litPin({ goals: ['exit 0 0'] }), [0, 0]);
  assert.deepEqual(litPin({ goals: ['gather 2 1'] }), [2, 1]);
});

test('the lit pin follows the route when a closure sends the class to another exit', () => {
  const closed = { places: { west: [0, 0] }, closures: [{ at: 0.4, exit: 'west' }] };
  assert.deepEqual(litPin(closed, 3), [8, 2]);
  assert.deepEqual(litPin({ ...closed, goals: ['exit west'] }, 3), [8, 2]);
});
