import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { engine, film } from './drills.js';
import { randomScenario } from './random-maps.js';

function forRandomDrills(check, numRuns = 400) {
  const property = fc.property(randomScenario, (scenario) => {
    const text = JSON.stringify(scenario);
    fc.pre(engine.check(text).errors.length === 0);
    const symbolAt = (x, y) => scenario.map[scenario.map.length - 1 - y]?.[x] ?? '#';
    check({ ...film(text), symbolAt });
  });
  fc.assert(property, { seed: 2023, numRuns });
}

const ids = (people) => people.map(({ id }) => id).sort((a, b) => a - b);

test('everyone is either inside or has left by an exit', () => {
  forRandomDrills(({ frames, result, symbolAt }) => {
    frames.slice(1).forEach(({ people, leavers }, i) => {
      assert.deepEqual(ids([...people, ...leavers]), ids(frames[i].people));
      for (const { x, y } of leavers) assert.equal(symbolAt(x, y), 'E');
    });
    assert.equal(result.remaining, frames.at(-1).people.length);
    assert.equal(result.evacuated + result.remaining, frames[0].people.length);
  });
});

test('nobody shares a cell, enters a wall or slips between two that touch', () => {
  forRandomDrills(({ frames, symbolAt }) => {
    frames.slice(1).forEach(({ people, leavers }, i) => {
      const everyone = [...people, ...leavers];
      assert.equal(new Set(everyone.map(({ x, y }) => `${x} ${y}`)).size, everyone.length);
      for (const { id, x, y } of everyone) {
        const from = frames[i].people.find((person) => person.id === id);
        assert.notEqual(symbolAt(x, y), '#');
        assert.ok(Math.abs(x - from.x) + Math.abs(y - from.y) <= 3);
        const isDiagonal = Math.abs(x - from.x) === 1 && Math.abs(y - from.y) === 1;
        assert.ok(!isDiagonal || symbolAt(x, from.y) !== '#' || symbolAt(from.x, y) !== '#');
      }
    });
  });
});

test('partners are of one class, side by side, and face the same way across their hands', () => {
  let pairs = 0;
  forRandomDrills(({ frames }) => {
    for (const { people } of frames) {
      for (const child of people.filter(({ partner }) => partner >= 0)) {
        const other = people.find(({ id }) => id === child.partner);
        assert.equal(other.partner, child.id);
        assert.equal(other.group, child.group);
        assert.equal(other.facing, child.facing);
        const apart = [Math.abs(other.x - child.x), Math.abs(other.y - child.y)];
        assert.deepEqual(apart, child.facing % 2 ? [0, 1] : [1, 0]);
        pairs++;
      }
    }
  });
  assert.ok(pairs > 1000);
});

test('every run ends, and says who is left where', () => {
  forRandomDrills(({ frames, result }) => {
    const left = frames.at(-1).people.map(({ id, x, y }) => ({ id, cell: [x, y] }));
    assert.deepEqual(result.inside?.map(({ id, cell }) => ({ id, cell })) ?? [], left);
    const isStuck = result.inside?.some(({ trapped }) => !trapped);
    assert.equal(result.status, isStuck ? 'stalled' : left.length > 0 ? 'trapped' : 'evacuated');
    assert.ok(result.steps < 20000);
  });
});

test('without a teacher to stand guard in the way, everyone who has a way out takes it', () => {
  forRandomDrills(({ frames, result }) => {
    fc.pre(frames.at(-1).classes.every(({ kind }) => kind !== 'guard'));
    assert.notEqual(result.status, 'stalled');
  }, 1000);
});
