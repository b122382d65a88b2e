import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { prepareField } from '../../web/view/overlays/field.js';
import { recordTrails } from '../../web/view/overlays/trails.js';

const engine = await loadEngine();
const { signal } = new AbortController();

function open(t, scenario) {
  const sim = engine.open(JSON.stringify(scenario));
  t.after(() => sim.close());
  return sim;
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
