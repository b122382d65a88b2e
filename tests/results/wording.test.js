import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeDrills, keepUnits } from '../../web/lib/results/drills.js';
import { instruct } from '../../web/lib/results/instructions.js';
import { jamTable, whereIs, worstCells } from '../../web/lib/results/jams.js';
import { summariseRuns } from '../../web/lib/results/tables.js';

/** Drills of 1, 2, 3... seconds, of which the first `failed` stalled. */
function drills(count, failed) {
  return Array.from({ length: count }, (_, i) => ({
    status: i < failed ? 'stalled' : 'evacuated',
    seconds: i + 1,
    remaining: i < failed ? 1 : 0,
  }));
}

test('a failed drill ranks as slower than any that finished', () => {
  assert.equal(
    describeDrills(drills(100, 2)),
    '2 of 100 drills failed: 1 person was left inside. Half of all drills end within 52.0 s; 95 drills in 100 end within 97.0 s.',
  );
  assert.doesNotMatch(describeDrills(drills(100, 6)), /95 drills/);
  assert.equal(
    describeDrills(drills(100, 51)),
    '51 of 100 drills failed: 1 person was left inside.',
  );
});

test('a few drills make no claim about 95 in 100', () => {
  assert.equal(
    describeDrills(drills(5, 0)),
    'Everyone is out within 3.0 s in half of the drills, and within 5.0 s in all 5.',
  );
});

test('each time says how many drills it covers, and keeps its unit on its line', () => {
  assert.equal(
    keepUnits(describeDrills(drills(20, 0))),
    'Everyone is out within 10.0\u00a0s in half of the drills, and within 19.0\u00a0s in 95 of 100.',
  );
});

test('failures say how many people were trapped', () => {
  const trapped = (remaining) => ({ status: 'trapped', seconds: 1, remaining });
  assert.equal(
    describeDrills([trapped(21), trapped(3)]),
    '2 of 2 drills failed: 3 to 21 people were trapped, with no way out.',
  );
});

const BARE = { grid: { width: 12 }, floors: [], stairs: [], places: [], gates: [], teachers: [] };

test('neighbouring cells make one jam, and the worst comes first', () => {
  const cells = worstCells(BARE, [4, 0, 0, 0, 0, 0, 0, 2.5, 0, 0, 0, 3.5]);
  assert.deepEqual(jamTable(BARE, cells).rows, [
    ['cell (11, 0)', '6.0', '60%'],
    ['cell (0, 0)', '4.0', '40%'],
  ]);
});

test('a jam with less than a twentieth of the queuing is not listed', () => {
  const count = (seconds) => jamTable(BARE, worstCells(BARE, seconds)).rows.length;
  assert.equal(count([95, 0, 0, 0, 0, 5]), 2);
  assert.equal(count([96, 0, 0, 0, 0, 4]), 1);
});

test('a cell is not named after a place on another floor', () => {
  const report = {
    ...BARE,
    floors: [
      { name: 'Ground', area: [0, 0, 5, 0] },
      { name: 'Upstairs', area: [6, 0, 11, 0] },
    ],
    places: [
      { name: 'hall', cell: [1, 0] },
      { name: 'landing', cell: [6, 0] },
    ],
  };
  assert.equal(whereIs(report, [5, 0]), 'Ground, by hall, cell (5, 0)');
});

test('tables leave out the failed drills, unless there are no others', () => {
  const drill = (people, evacuated, seconds) => ({
    status: evacuated === people ? 'evacuated' : 'trapped',
    gates: {},
    classes: [{ name: 'Owls', people, evacuated, seconds, queueSeconds: seconds / 10 }],
  });
  const failed = drill(5, 2, 3);
  const { basis, classes } = summariseRuns(BARE, [drill(4, 4, 10), failed, drill(5, 5, 20)]);
  assert.equal(basis, 'Means over 2 finished drills.');
  assert.deepEqual(classes.rows, [['Owls', '4.5', '15.0', '1.5']]);
  assert.deepEqual(summariseRuns(BARE, [failed]).classes.rows, [['Owls', '2 of 5', '–', '0.3']]);
});

test('a teacher is told nothing past her exit, and is always told one', () => {
  const gather = { kind: 'gather', cell: [1, 2], place: 'door', mode: 'back' };
  const exit = { kind: 'exit', cell: [0, 0], place: null, mode: null };
  const told = (...script) => instruct(script, { params: { startMode: 'front' } }).join(' ');
  assert.equal(told(exit, gather), 'Walk in front of the class. Leave by (0, 0).');
  assert.equal(
    told(gather),
    'Walk behind the last child. Gather the class at "door" (1, 2), then leave by the nearest exit.',
  );
});
