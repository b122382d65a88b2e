import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import { engine } from './drills.js';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const schema = JSON.parse(read('dist/scenario.schema.json'));
const validate = new Ajv().compile(schema);
const assertValid = (text, name) =>
  assert.ok(validate(JSON.parse(text)), `${name}: ${JSON.stringify(validate.errors)}`);

const ROOM = { map: ['L...E', '.....'], places: { door: [4, 1] } };
const errorsOf = (change) => engine.check(JSON.stringify({ ...ROOM, ...change })).errors;

test('every shipped map is valid, as it stands or as it converts', () => {
  const names = readdirSync(new URL('maps', ROOT), { recursive: true }).filter((name) =>
    /\.(json|txt|map)$/.test(name),
  );
  assert.ok(names.length > 20);
  for (const name of names) {
    const text = read(`maps/${name}`);
    assertValid(name.endsWith('.json') ? text : engine.convert(text), name);
  }
});

test('the parameters of every preset are valid', () => {
  for (const { name: preset } of engine.presets) {
    const params = Object.fromEntries(engine.parameters.map((p) => [p.name, p.presets[preset]]));
    assertValid(JSON.stringify({ ...ROOM, preset, params }), preset);
  }
});

test('"$schema" is accepted, and kept on converting', () => {
  const converted = engine.convert(JSON.stringify({ ...ROOM, $schema: 'scenario.schema.json' }));
  assert.equal(JSON.parse(converted).$schema, 'scenario.schema.json');
  assertValid(converted, 'converted');
});

test('the schema has just the keys that the engine offers in place of an unknown one', () => {
  const unknown = { qqqqqqqqqq: 1 };
  const assertKeys = (change, { properties }) => {
    const { message } = errorsOf(change).find((error) => error.message.includes('qqqqqqqqqq'));
    const offered = message.split('one of:')[1].match(/[$\w]+/g);
    assert.deepEqual(Object.keys(properties).sort(), offered.sort());
  };
  assertKeys(unknown, schema);
  for (const key of ['classes', 'crowds', 'gates', 'floors', 'stairs', 'closures']) {
    assertKeys({ [key]: [unknown] }, schema.properties[key].items);
  }
});

test('the schema and the engine refuse the same slips', () => {
  assert.deepEqual(errorsOf({}), []);
  assert.ok(validate(ROOM));
  for (const change of [
    { map: undefined },
    { map: ['A?E'] },
    { $schema: 7 },
    { preset: 'office' },
    { seed: 1.5 },
    { params: { ks: 3 } },
    { params: { speed: 99 } },
    { params: { pairs: 'true' } },
    { params: { speed: { uniform: [1, 2] } } },
    { places: { door: [4] } },
    { thinWalls: [[1, 1, 'up']] },
    { crowds: [{ kind: 'child' }] },
    { crowds: [{ count: 1, params: { cellMetres: 0.5 } }] },
    { crowds: [{ count: 1, params: { speed: { uniform: [1, 99] } } }] },
    { classes: [{ name: 'Owls' }] },
    { gates: [{ from: [1, 0], to: [1, 1], metres: 0 }] },
    { stairs: [{ area: [1, 0, 2, 1] }] },
    { closures: [{ at: 5, exit: 'door', area: [1, 0, 2, 1] }] },
  ]) {
    assert.equal(validate({ ...ROOM, ...change }), false, JSON.stringify(change));
    assert.notDeepEqual(errorsOf(change), [], JSON.stringify(change));
  }
});

test('the schema and the engine take the ends of each range, and nothing beyond them', () => {
  const changes = {
    seed: (seed) => ({ seed }),
    levels: (levels) => ({
      crowds: [{ count: 1, params: { speed: { uniform: [1, 2], levels } } }],
    }),
    gateMetres: (metres) => ({ gates: [{ from: [1, 0], to: [1, 1], metres }] }),
    closureSeconds: (at) => ({ closures: [{ at, area: [1, 0, 1, 0] }] }),
  };
  for (const [name, { min, max }] of Object.entries(engine.ranges)) {
    const step = name === 'seed' || name === 'levels' ? 1 : 0.001;
    const tried = [min - step, min, max, max + step].map(changes[name]);
    const expected = [false, true, true, false];
    assert.deepEqual(
      tried.map((change) => validate({ ...ROOM, ...change })),
      expected,
      name,
    );
    assert.deepEqual(
      tried.map((change) => errorsOf(change).length === 0),
      expected,
      name,
    );
  }
});
