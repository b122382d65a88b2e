// The clock of speeds: walking, stairs, exits and closures.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CHILDREN_DOOR_FLOW, DESIGN_DOOR_FLOW, doorFlows } from '../../scripts/fit/measurements.js';
import { COMPARISONS } from '../../scripts/fit/misfits.js';
import { assertNear, engine, film, run, scenario } from './drills.js';

const adults = (rest) => ({ preset: 'adults', ...rest });
const line = (cells) => [`A${'.'.repeat(cells - 1)}E`];
const counts = ({ exits }) => exits.map(({ count }) => count);

// Someone is out as their last step begins, in rounds of 1/6 s.
test('a walk takes its length over the speed, after the time to get going', () => {
  for (const [speed, delay] of [
    [0.5, 0],
    [1.33, 7],
    [3, 0],
  ]) {
    const { seconds } = run(line(101), adults({ params: { speed, delay } }));
    assertNear(seconds, delay + 40 / speed, 0.25);
  }
});

test('a diagonal takes √2 times as long', () => {
  const map = Array.from(
    { length: 52 },
    (_, y) => '.'.repeat(52 - 1 - y) + (y === 0 ? 'E' : y === 51 ? 'A' : '.') + '.'.repeat(y),
  );
  assertNear(run(map, adults({ params: { speed: 1, kS: 100 } })).seconds, 20 * Math.SQRT2, 0.25);
});

test('stairs have their own speeds, down and up', () => {
  const seconds = (down) => {
    const params = { stairUp: 0.4, stairDown: 0.8 };
    return run(line(26), adults({ params, stairs: [{ area: [1, 0, 25, 0], down }] })).seconds;
  };
  assertNear(seconds('east'), 10 / 0.8, 0.25);
  assertNear(seconds('west'), 10 / 0.4, 0.25);
});

test('nobody is faster on a stair than on the level', () => {
  const params = { speed: 0.4, stairDown: 0.8 };
  const stairs = [{ area: [1, 0, 25, 0], down: 'east' }];
  assertNear(run(line(26), adults({ params, stairs })).seconds, 10 / 0.4, 1);
});

test('a long delay is no standstill', () => {
  const { status, seconds } = run(line(2), adults({ params: { delay: 60, stallSteps: 30 } }));
  assert.equal(status, 'evacuated');
  assertNear(seconds, 60.5, 0.5);
});

test('two who meet in a passage lose one time gap in changing places', () => {
  const seconds = (timeGap) => {
    const places = { west: [0, 0], east: [11, 0] };
    const crowds = [
      { count: 1, area: [5, 0, 5, 0], exit: 'east' },
      { count: 1, area: [6, 0, 6, 0], exit: 'west' },
    ];
    return run(['E..........E'], adults({ places, crowds, params: { timeGap } })).seconds;
  };
  assertNear(seconds(3) - seconds(1), 2, 0.2);
});

const TWO_FLOORS = {
  map: ['DD.L.....##.......E', 'DD.......##........'],
  stairs: [{ area: [6, 0, 8, 1], down: 'east', continues: [11, 0, 13, 1] }],
};

test('a flight leads from one floor to another, and children let go on it', () => {
  const { frames, result } = film(JSON.stringify(TWO_FLOORS));
  const seen = frames.flatMap(({ people }) => people);
  assert.equal(result.status, 'evacuated');
  assert.ok(seen.some(({ partner }) => partner >= 0));
  assert.ok(
    seen.every(({ x, partner }) => x !== 9 && x !== 10 && (x < 6 || x > 13 || partner < 0)),
  );
  assert.equal(run(TWO_FLOORS.map, { preset: 'preschool' }).status, 'trapped');
});

test('a single file passes at one person for each gap and step', () => {
  const params = { speed: 1, timeGap: 1.1, crowding: 0 };
  const flow = (metres) => {
    const gates = [{ name: 'door', from: [45, 0], to: [45, 0], metres }];
    return run([`${'A'.repeat(40)}..........E`], adults({ params, gates })).gates.door.flow;
  };
  assertNear(flow(0.4), 1 / 1.5, 0.01);
  assertNear(flow(0.2), 1 / 3, 0.01, 'the flow through a door of half its drawn width');
});

for (const [preset, compare] of Object.entries(COMPARISONS)) {
  test(`${preset} holds to what it was fitted to`, () => {
    for (const { what, ours, target, tolerance } of compare(engine, { preset })) {
      assertNear(ours, target, tolerance, what);
    }
  });
}

test("design's flow stays under its limit, and children's within the published range", () => {
  assert.ok(
    doorFlows(engine, 2, { preset: 'design' }).every((flow) => flow / 2 <= DESIGN_DOOR_FLOW),
  );
  const { min, max } = CHILDREN_DOOR_FLOW;
  assert.ok(
    doorFlows(engine, 0.4, { preset: 'preschool' }).every(
      (flow) => flow / 0.4 > min && flow / 0.4 < max,
    ),
  );
});

test('a lone walker midway between two exits never turns back', () => {
  const side = '.'.repeat(20);
  const ends = new Set();
  for (let seed = 1; seed <= 100; seed++) {
    const { frames } = film(scenario([`E${side}A${side}E`], adults({ seed })));
    const away = frames.slice(0, -1).map(({ people }) => Math.abs(people[0].x - 21));
    assert.deepEqual(
      away,
      away.toSorted((a, b) => a - b),
    );
    ends.add(frames.at(-1).leavers[0].x);
  }
  assert.equal(ends.size, 2);
});

const SIDE_BY_SIDE = {
  map: ['##########E###E#', ...Array(12).fill('.'.repeat(16))],
  places: { near: [10, 12], far: [14, 12] },
};
const crowdOf = (count, rest) => [{ count, area: [0, 0, 8, 11], ...rest }];

test('of two exits side by side, both are used once a queue forms', () => {
  const taken = (count, params) =>
    counts(run(SIDE_BY_SIDE.map, adults({ crowds: crowdOf(count), params })));
  assert.deepEqual(taken(2), [2, 0]);
  const [near, far] = taken(80);
  const [, pushedThere] = taken(80, { choosesExit: false });
  assert.ok(far > pushedThere + 5 && near >= far, `${near} and ${far}, against ${pushedThere}`);
});

test('those who turn to another exit never turn back', () => {
  // Everyone starts nearer to the west. A step east is a turn, and one west after that a second.
  const map = Array(5)
    .fill(`#${'.'.repeat(40)}#`)
    .with(2, `E${'.'.repeat(40)}E`);
  const crowds = [
    { count: 60, area: [1, 0, 15, 4] },
    { count: 50, area: [28, 0, 40, 4], params: { delay: 8 } },
  ];
  const { frames } = film(scenario(map, adults({ crowds })));
  const tracks = Array.from({ length: 60 }, (_, id) =>
    frames.flatMap(({ people }) => people.filter((one) => one.id === id).map(({ x }) => x)),
  );
  const turned = tracks.filter((xs) => xs.some((x, at) => x > Math.min(...xs.slice(0, at)) + 4));
  assert.ok(turned.length > 5, `${turned.length} turned`);
  assert.ok(turned.every((xs) => xs.at(-1) > 35));
});

test('an assigned exit is kept, queue or no queue', () => {
  const { exits } = run(
    SIDE_BY_SIDE.map,
    adults({ ...SIDE_BY_SIDE, crowds: crowdOf(60, { exit: 'far' }) }),
  );
  assert.deepEqual(
    exits.map(({ name, count }) => [name, count]),
    [
      ['near', 0],
      ['far', 60],
    ],
  );
});

test('when an exit closes, people and classes find another', () => {
  const rest = { places: { west: [0, 0] }, closures: [{ at: 1, exit: 'west' }] };
  assert.deepEqual(counts(run([`E.........A${'.'.repeat(30)}E`], adults(rest))), [0, 1]);
  const goals = ['gather 5 0', 'exit west'];
  const result = run([`E.........LDD${'.'.repeat(30)}E`], { ...rest, preset: 'preschool', goals });
  assert.deepEqual(counts(result), [0, 3]);
});

test('a closure traps those behind it, but lets out those who are in it', () => {
  const { status, inside } = run(
    ['A....A....E'],
    adults({ closures: [{ at: 0, area: [4, 0, 6, 0] }] }),
  );
  assert.equal(status, 'trapped');
  assert.deepEqual(inside, [{ id: 0, kind: 'adult', cell: [0, 0], trapped: true }]);
});

test('a closure is gone again in the next run', () => {
  const text = scenario(
    ['A........E'],
    adults({
      closures: [{ at: 9, area: [5, 0, 5, 0] }],
      crowds: [{ count: 1, area: [1, 0, 1, 0], params: { delay: 20 } }],
    }),
  );
  const { runs } = engine.run(text, { runs: 2 });
  assert.deepEqual(
    runs.map(({ status }) => status),
    ['trapped', 'trapped'],
  );
  assert.deepEqual(runs[1], engine.run(text, { seed: 2 }).runs[0]);
});

test('queueing is the time held up, and is marked where it happens', () => {
  assert.equal(run(line(20), adults({ params: { kS: 100 } })).queue.maxSeconds, 0);
  const params = { speed: 1, timeGap: 2, crowding: 0, kS: 100 };
  const { runs, measures } = engine.run(scenario(['AA.....E'], adults({ params })), {
    measures: ['queues'],
  });
  assertNear(runs[0].queue.maxSeconds, 2, 0.2);
  assertNear(measures.queues[0], 2, 0.4);
});

test('those whom a closure traps stop queueing, and put nobody off an exit', () => {
  // The upper room's passage closes. In the lower one, some turn from the right exit to the left.
  const map = [
    ...Array(10).fill(`${'.'.repeat(11)}#####`),
    `${'.'.repeat(15)}#`,
    `${'#'.repeat(14)}E#`,
    '################',
    ...Array(12).fill('.'.repeat(16)),
    `E${'#'.repeat(13)}E#`,
  ];
  const drill = (trapped) => {
    const crowds = [
      { count: 36, area: [13, 1, 15, 12], params: { delay: 5 } },
      { count: trapped, area: [0, 15, 10, 25] },
    ];
    const closures = [{ at: 1, area: [13, 15, 14, 15] }];
    return engine.run(scenario(map, adults({ crowds, closures })), {
      runs: 20,
      measures: ['queues'],
    });
  };
  const turned = ({ runs }) => runs.reduce((sum, { exits }) => sum + exits[0].count, 0) / 20;
  const [few, many] = [drill(1), drill(110)];
  assert.ok(turned(few) > 6);
  assertNear(turned(many), turned(few), 3, 'the mean count at the farther exit');
  assert.ok(Math.max(...many.measures.queues.slice(15 * 16)) <= 1);
});
