// What `check` passes, `run`, `link` and `plan` take too.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink, readLink } from '../../web/lib/index.js';
import { planSpace } from '../../web/lib/planning/search-space.js';
import { writePlan } from '../../web/lib/planning/write-plan.js';
import { engine } from '../engine/drills.js';
import { firedrill } from './in-process.js';

const TWO_CLASSES = {
  map: ['#######', '#L.#L.#', '#D.#D.#', 'E.....E', '#######'],
};
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

for (const [slip, text] of Object.entries({
  'a leading zero': '{"map":["A..E"],"params":{"kS":03}}',
  'a point with no digit after it': '{"map":["A..E"],"params":{"kS":3.,"speed":1.e0}}',
  'a point with no digit before it': '{"map":["A..E"],"seed":-.0}',
  'a tab and a line break in a string': '{"title":"a\tb\nc","map":["A..E"]}',
  'control characters for blanks': '{\f"map":\v["A..E"]}\x1a',
  'a byte-order mark': '\ufeff{"map":["A..E"]}',
  'a text map': '#####\n#A..E\n#####',
})) {
  test(`a scenario with ${slip} makes a link that runs as it does`, async () => {
    assert.throws(() => JSON.parse(text));
    const json = await readLink(await createLink(text), engine.limits.textBytes);
    assert.deepEqual(engine.run(json), engine.run(text));
    assert.equal(json, JSON.stringify(JSON.parse(engine.convert(text))));
  });
}

test('a link to what is no scenario is refused in the words of check', async () => {
  await assert.rejects(createLink('{"map":["A..E"],}'), /no comma before a closing bracket/);
});

test('JSON with a slip still gets the note on its version', async () => {
  const input = '{"engine":"0.0.1","map":["A..E"],"seed":03}';
  assert.match((await firedrill(['check', '-'], { input })).stderr, /made with firedrill 0\.0\.1/);
});

test('a scenario that would outgrow the limits in a link is refused at once', async () => {
  const escaped = (count) => `{"map":["A..E"],"title":"${'\x01'.repeat(count)}"}`;
  for (const text of [escaped(3e6), `AE\n${'..\n'.repeat(5e5)}`]) {
    assert.match(engine.check(text).errors[0].message, /^as JSON, the scenario is larger/);
  }
  assert.deepEqual(engine.check(engine.convert(escaped(2.79e6))).errors, []);
});

const named = (name) => ({ places: { [name]: [0, 1] } });

for (const [oddity, more] of Object.entries({
  'a line break in the name of a place': named('a\nb'),
  'a quote in the name of a place': named('the "big" door'),
  'a very long name': named('ř'.repeat(200)),
  'a place with no name': named(''),
  'a place named like a number': named('12'),
  'as many places as are allowed': {
    places: Object.fromEntries(many(engine.limits.places, (i) => [`p${i}`, [2, 3]])),
  },
  'as many goals as are allowed': {
    preset: 'suty-2023',
    goals: many(engine.limits.goals, () => 'gather 2 1'),
  },
  'the longest delay': {
    params: { delay: engine.parameters.find(({ name }) => name === 'delay').max },
  },
  "a class that has another's default name": { classes: [{ name: 'class 1', teacher: [4, 3] }] },
})) {
  test(`a scenario with ${oddity} has only plans that the engine takes`, async () => {
    const space = await planSpace(engine, JSON.stringify({ ...TWO_CLASSES, ...more }));
    for (const script of [0, 1, space.classes[0].scripts.length - 1]) {
      const plan = space.classes.map(() => ({ script, hold: space.holds.at(-1) }));
      assert.deepEqual(engine.check(writePlan(space, plan).text).errors, []);
    }
  });
}

test('plan finds its own name for an exit whose name no goal can hold', async () => {
  const input = JSON.stringify({ ...TWO_CLASSES, ...named('a\nb'), goals: ['exit 6 1'] });
  const args = 'plan - --budget 200 --jobs 1 -o -'.split(' ');
  const { status, stdout } = await firedrill(args, { input });
  assert.equal(status, 0);
  assert.deepEqual(JSON.parse(stdout).places['a\nb'], [0, 1]);
  assert.match(stdout, /exit \\"way out/);
});

test('the largest map runs with the most closures, and has room for its measures', () => {
  const row = `${'.'.repeat(1999)}E`;
  const sim = engine.open(
    JSON.stringify({
      map: [`${'.'.repeat(1993)}DD.L..E`, ...many(1999, () => row)],
      closures: many(8, (i) => ({ at: i + 1, area: [i, 0, i, 0] })),
    }),
    { measures: ['heat'] },
  );
  assert.equal(sim.step(Infinity), 'evacuated');
  sim.close();
});
