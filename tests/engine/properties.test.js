import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { drawnAt } from '../../web/page/editor/edits/cells.js';
import { engine, film } from './drills.js';
import { PRESETS, randomScenario } from './random-maps.js';

const STEPS = { north: [0, 1], east: [1, 0], south: [0, -1], west: [-1, 0] };
const ids = (people) => people.map(({ id }) => id).sort((a, b) => a - b);
const cellOf = ({ x, y }) => [Math.floor(x + 0.5), Math.floor(y + 0.5)];

function geometryOf({ map, thinWalls }) {
  const drawn = (cell) => drawnAt({ map }, cell);
  const edge = (a, b) => `${a[0] + b[0]} ${a[1] + b[1]}`;
  const walled = new Set(
    thinWalls.map(([x, y, side]) => edge([x, y], [x + STEPS[side][0], y + STEPS[side][1]])),
  );
  const isOpen = (a, b) => drawn(b) !== '#' && !walled.has(edge(a, b));
  /** Whether straight moves, none of them backwards, lead from one cell to the other. */
  const hasRoute = (from, to) =>
    `${from}` === `${to}` ||
    [0, 1].some((axis) => {
      const next = from.with(axis, from[axis] + Math.sign(to[axis] - from[axis]));
      return next[axis] !== from[axis] && isOpen(from, next) && hasRoute(next, to);
    });
  return { drawn, isOpen, hasRoute };
}

function assertConserved({ frames, result }, { drawn }) {
  frames.slice(1).forEach(({ people, leavers }, i) => {
    assert.deepEqual(ids([...people, ...leavers]), ids(frames[i].people));
    for (const leaver of leavers) assert.equal(drawn(cellOf(leaver)), 'E');
  });
  assert.equal(result.remaining, frames.at(-1).people.length);
  assert.equal(result.evacuated + result.remaining, frames[0].people.length);
}

function assertNoCellShared({ frames }) {
  for (const { people } of frames) {
    assert.equal(new Set(people.map((person) => `${cellOf(person)}`)).size, people.length);
  }
}

function assertNoWallCrossed({ frames }, { drawn, hasRoute }, movesOnceAStep) {
  frames.slice(1).forEach(({ people, leavers }, i) => {
    const before = new Map(frames[i].people.map((person) => [person.id, cellOf(person)]));
    for (const person of [...people, ...leavers]) {
      const [from, to] = [before.get(person.id), cellOf(person)];
      assert.notEqual(drawn(to), '#');
      if (!movesOnceAStep) continue;
      assert.ok(Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) <= 3);
      assert.ok(hasRoute(from, to), `from ${from} to ${to}`);
    }
  });
}

/** Returns how many children with a partner it saw. */
function assertPartnersTogether({ frames }, { isOpen }) {
  let seen = 0;
  for (const { people } of frames) {
    for (const child of people.filter(({ partner }) => partner >= 0)) {
      const other = people.find(({ id }) => id === child.partner);
      assert.deepEqual(
        [other.partner, other.group, other.facing],
        [child.id, child.group, child.facing],
      );
      const apart = [Math.abs(other.x - child.x), Math.abs(other.y - child.y)];
      assert.deepEqual(apart, child.facing % 2 ? [0, 1] : [1, 0]);
      assert.ok(isOpen(cellOf(child), cellOf(other)));
      seen++;
    }
  }
  return seen;
}

function assertEndsOpenly({ frames, result }) {
  const left = frames.at(-1).people.map((person) => ({ id: person.id, cell: cellOf(person) }));
  assert.deepEqual(result.inside?.map(({ id, cell }) => ({ id, cell })) ?? [], left);
  const isStuck = result.inside?.some(({ trapped }) => !trapped);
  assert.equal(result.status, isStuck ? 'stalled' : left.length > 0 ? 'trapped' : 'evacuated');
  assert.ok(result.steps <= 20000);
}

function forRandomDrills(preset, numRuns, check) {
  const property = fc.property(randomScenario(preset), (scenario) => {
    const text = JSON.stringify(scenario);
    fc.pre(engine.check(text).errors.length === 0);
    check(text, scenario);
  });
  fc.assert(property, { seed: 2023, numRuns });
}

test('there are random maps for every preset', () => {
  assert.deepEqual(PRESETS.toSorted(), engine.presets.map(({ name }) => name).sort());
});

for (const preset of PRESETS) {
  test(`${preset}: nobody is lost, shares a cell, crosses a wall or parts from a partner`, () => {
    let partners = 0;
    forRandomDrills(preset, 150, (text, scenario) => {
      const [drill, geometry] = [film(text), geometryOf(scenario)];
      const { params, inUse } = engine.check(text);
      assertConserved(drill, geometry);
      if (params.choice !== 'cheapest') assertNoCellShared(drill);
      // A bond can pull someone on before their time, and so twice in a step.
      const isTimed = inUse.includes('period');
      const isQuick = inUse.includes('speed') && params.speed > 1;
      assertNoWallCrossed(
        drill,
        geometry,
        isTimed ? params.period >= 1 && params.cycles === 'rotate' : !isQuick,
      );
      partners += assertPartnersTogether(drill, geometry);
      assertEndsOpenly(drill);
    });
    assert.equal(partners > 0, preset === 'preschool' || preset === 'suty-2023');
  });
}

test('under event time too, nobody gets out of a pen of thin walls', () => {
  const pen = [0, 1].flatMap((i) => [
    [i, 1, 'north'],
    [1, i, 'east'],
  ]);
  const scenario = { preset: 'hrabak-2013', map: ['...E', '.A..', 'A...'], thinWalls: pen };
  assert.equal(engine.run(JSON.stringify(scenario)).runs[0].remaining, 2);
  forRandomDrills('hrabak-2013', 150, (_text, { params, ...rest }) => {
    // With steps far shorter than a period, each frame shows one event at most.
    const slow = { ...rest, params: { ...params, period: 4, diagonalTime: 1.5, maxSteps: 200 } };
    assertNoWallCrossed(film(JSON.stringify(slow)), geometryOf(rest), true);
  });
});

test('without a teacher to stand guard in the way, a class that has a way out takes it', () => {
  forRandomDrills('suty-2023', 1000, (text, { goals, params }) => {
    // At kO = 1 nobody swaps cells, so two who meet in a narrow passage never get by.
    fc.pre(params.kO !== 1);
    fc.pre(!goals.some((goal) => goal.startsWith('guard')));
    assert.notEqual(engine.run(text).runs[0].status, 'stalled');
  });
});

test('real people never lock up, whatever the goals, and whatever closes', () => {
  forRandomDrills('preschool', 1500, (text, scenario) => {
    const [x, y] = [scenario.seed % 4, scenario.seed % 3];
    const closures = [{ at: scenario.seed % 7, area: [x, 0, x, y] }];
    for (const variant of [text, JSON.stringify({ ...scenario, closures })]) {
      assert.notEqual(engine.run(variant).runs[0].status, 'stalled');
    }
  });
});
