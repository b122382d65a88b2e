import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { exampleText } from '../../cli/scenario/examples.js';
import { readExperiment } from '../../cli/studies/experiment-file.js';
import { createPool } from '../../web/lib/index.js';
import { checkCriteria } from '../../web/lib/studies/criteria.js';
import { CheckError, listChecks, runChecks } from '../../web/lib/studies/experiments.js';
import { follow } from '../../web/lib/studies/readings.js';
import { readTracks } from '../../web/lib/studies/track-readings.js';
import { engine } from '../engine/drills.js';
import { ROOT, scratchFolder } from './command.js';

const CHECK = { what: 'steps', scenario: 'map23', read: 'summary.steps.mean', above: 0 };

function experimentWith(changes) {
  const claims = [{ source: 'Fig. 1', claim: 'It ends', checks: [{ ...CHECK, ...changes }] }];
  return { title: 'A paper', note: 'In steps.', defaults: { runs: 1 }, claims };
}

test('an experiment file of the wrong shape is refused, with the place', (t) => {
  const read = (text) => readExperiment(join(scratchFolder(t, { 'a.json': text }), 'a.json'));
  assert.deepEqual(read(JSON.stringify(experimentWith({}))), experimentWith({}));
  const annotated = { ...experimentWith({ comment: 'Mine' }), note: '' };
  assert.deepEqual(read(JSON.stringify(annotated)), annotated);
  assert.throws(() => read('{'), /a\.json: .*JSON/);
  assert.throws(() => read('[]'), /a\.json: an experiment is a JSON object/);
  assert.throws(() => read('{}'), /needs "title".*\n.*needs "note"/);
  for (const [changes, message] of [
    [{ atleast: 1 }, /claims\[0\]\.checks\[0\]\.atleast is not a key\. Did you mean "atLeast"\?/],
    [{ near: 3 }, /near must be a list of numbers/],
    [{ runs: 0.5 }, /runs must be a whole number/],
    [{ reduce: 'median' }, /reduce must be one of mean, /],
    [{ vary: { kS: [1, 2], kO: [0] } }, /vary must be .* the same length/],
    [{ cases: [{}, { area: [1, 2] }] }, /cases\[1\]\.area must be four/],
    [{ minus: {}, over: {} }, /and not both/],
    [{ read: undefined }, /checks\[0\] needs "read"/],
    [{ read: 'grid.r2' }, /reads a "grid", but has none/],
    [{ above: undefined }, /needs a criterion/],
  ]) {
    assert.throws(() => read(JSON.stringify(experimentWith(changes))), message);
  }
});

test('a check that cannot be run or read is an error, even where a miss is known', async (t) => {
  const bench = { engine, pool: createPool({ jobs: 1 }), textOf: exampleText };
  t.after(bench.pool.close);
  for (const [changes, message] of [
    [{ scenario: 'clasroom' }, /Did you mean "classroom"/],
    [{ set: { kSS: 1 } }, /"kS"/],
    [{ read: 'summary.steps.maen' }, /"maen", where the results have mean, /],
    [{ read: 'summary.steps' }, /must lead to a number/],
    [{ read: 'tracks.sped' }, /Choose from .*speed/],
    [{ near: [1, 2] }, /2 numbers cannot be matched/],
  ]) {
    const checks = listChecks(experimentWith({ ...changes, unreproduced: 'It is known.' }));
    await assert.rejects(runChecks(checks, bench).next(), (error) => {
      assert.match(error.message, /^"It ends", "steps": /);
      assert.match(error.message, message);
      return error instanceof CheckError;
    });
  }
});

test('readings of drawn tracks agree with a calculation by hand', () => {
  const grid = { width: 5, height: 2, cells: Buffer.from('.......#..') };
  const report = { grid, params: { stepSeconds: 1, cellMetres: 0.5 } };
  const steady = { names: ['steady'], x: [0, 1, 2, 3, 4], y: [0, 0, 0, 0, 0], exitSeconds: 4 };
  const ghost = { names: ['ghost'], x: [1, 1, 1, 2, 4], y: [1, 1, 1, 1, 1], exitSeconds: 3.5 };
  const read = (name, query = {}) => readTracks(name, { report, runs: [[steady, ghost]] }, query);
  assert.deepEqual(read('startTimes'), [1, 3]);
  assert.deepEqual(read('wallCrossings'), [0, 2]);
  assert.deepEqual(read('walkedSpeeds', { who: ['steady'] }), [0.5]);
  assert.deepEqual(read('leftBy', { area: [4, 1, 4, 1] }), [1]);
  assert.deepEqual(read('exitSpread'), [0.5]);
  assert.deepEqual(read('density', { area: [0, 0, 3, 0] }), [1]);
  assert.deepEqual(read('speed', { area: [0, 0, 3, 0] }), [0.5]);
  assert.deepEqual(read('leftBy', { who: ['nobody'] }), [Number.NaN]);
});

test('a report needs a number, and only "never falling" allows a tie', () => {
  assert.equal(checkCriteria([[Number.NaN]], { report: true }).holds, false);
  assert.equal(checkCriteria([[1, 1]], { order: 'never falling' }).holds, true);
  assert.equal(checkCriteria([[2, 1]], { order: 'never falling' }).holds, false);
  assert.equal(checkCriteria([[0]], { above: 0 }).holds, false);
});

test('each criterion passes and fails where it should, and never passes a missing value', () => {
  for (const [criteria, good, bad] of [
    [{ near: [1, 2], within: [0.1, 0.5] }, [1, 2.4], [1.2, 2]],
    [{ published: [-10], withinPercent: 10 }, [-9.5, -11], [-10, -8.9]],
    [{ atLeast: 1, atMost: 2 }, [1, 2], [1, 2.1]],
    [{ below: 0 }, [-1, -2], [-1, 0]],
    [{ order: 'rising' }, [1, 2], [1, 1]],
    [{ order: 'falling' }, [2, 1], [1, 2]],
    [{ spread: 1 }, [1, 2], [1, 2.1]],
  ]) {
    const verdicts = [good, bad, [good[0], Number.NaN]].map(
      (row) => checkCriteria([row], criteria).holds,
    );
    assert.deepEqual(verdicts, [true, false, false], JSON.stringify(criteria));
  }
  assert.throws(() => checkCriteria([[1]], {}), /criterion/);
});

test('a path slices, selects and spreads', () => {
  const bins = [1, 2, 3].map((d) => ({ d, n: 10 * d }));
  const read = (path) => follow({ bins }, path.split('.'));
  assert.deepEqual(read('bins.*.n'), [10, 20, 30]);
  assert.deepEqual(read('bins.1:4.n'), [20, 30, Number.NaN]);
  assert.deepEqual(read('bins.d=3,1.n'), [30, 10]);
});

test('the manual has a row for every check', () => {
  const manual = readFileSync(join(ROOT, 'docs', 'reproduction.md'), 'utf8');
  for (const file of readdirSync(join(ROOT, 'experiments')).filter((name) =>
    name.endsWith('.json'),
  )) {
    const experiment = JSON.parse(readFileSync(join(ROOT, 'experiments', file), 'utf8'));
    for (const { what } of listChecks(experiment)) assert.ok(manual.includes(`| ${what} |`), what);
  }
});
