import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND, loadEngine } from '../../web/lib/index.js';
import { describePerson } from '../../web/page/stage/person-facts.js';
import { Player } from '../../web/view/index.js';
import { prepareField } from '../../web/view/overlays/field.js';
import { recordTrails } from '../../web/view/overlays/trails.js';
import { Poses } from '../../web/view/playback/poses.js';

const engine = await loadEngine();
const { signal } = new AbortController();

function open(t, scenario) {
  const sim = engine.open(JSON.stringify(scenario));
  t.after(() => sim.close());
  return sim;
}

function factsAt(sim, x, y) {
  const player = new Player(sim, {});
  return describePerson(player, player.poses.nearest({ x, y }, 0.5), sim.field());
}

test("the field's key is in metres", (t) => {
  const sim = open(t, { params: { cellMetres: 0.5 }, map: ['A.......E'] });
  assert.deepEqual(prepareField({ sim, group: -1 }).key.ticks, ['0 m', '2 m', '4 m']);
});

test('a trail runs from the start to the exit', async (t) => {
  const [{ moves }] = (await recordTrails(open(t, { map: ['A....E'] }), signal)).values();
  assert.deepEqual([moves[0], moves.at(-1).x], [{ step: 0, x: 0, y: 0 }, 5]);
});

test('of a large crowd, a sample leaves trails', async (t) => {
  const sim = open(t, { map: Array(30).fill(`${'.'.repeat(30)}E`), crowds: [{ count: 600 }] });
  assert.equal((await recordTrails(sim, signal)).size, 200);
});

test('people who are drawn on a map can be shown though it cannot run', () => {
  const { grid, errors } = engine.check(JSON.stringify({ map: ['.L.', 'D.A'] }));
  assert.ok(errors.length > 0);
  const { ids, x, y, kind } = Poses.drawnOn(grid);
  assert.deepEqual(
    [...ids].map((id) => [x[id], y[id], kind[id]]),
    [
      [0, 0, KIND.child],
      [2, 0, KIND.adult],
      [1, 1, KIND.leader],
    ],
  );
});

test('partners name each other', (t) => {
  const sim = open(t, { map: ['D.........', 'D.L......E'] });
  sim.step();
  const { x, y, kind } = sim.agents();
  const cells = [...kind.keys()].filter((i) => kind[i] === KIND.child).map((i) => [x[i], y[i]]);
  const [one, other] = cells.map((cell) => factsAt(sim, ...cell));
  assert.deepEqual([one.facts.Partner, other.facts.Partner], [other.name, one.name]);
});

test('someone who is walled in is said to have no way out', (t) => {
  assert.deepEqual(factsAt(open(t, { map: ['A#A.E'] }), 0, 0).facts, { State: 'No way out' });
});
