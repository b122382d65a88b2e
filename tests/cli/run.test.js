import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { firedrill, onScenario } from './in-process.js';
import { CORRIDOR, ROOM, SEALED } from './scenarios.js';

const engine = await loadEngine();
const json = async (scenario, args = []) =>
  JSON.parse((await onScenario('run', scenario, ['--json', ...args])).stdout);

test('with no scenario, the built-in drill runs and is told in a few lines', async () => {
  const { status, stdout, stderr } = await firedrill(['run']);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.match(stdout, /^Everyone is out in \d+\.\d s \(\d+ steps\)\.$/m);
  assert.ok(stdout.split('\n').length < 9);
});

test('a walk of four cells takes four steps', async () => {
  assert.match((await onScenario('run', CORRIDOR)).stdout, /Everyone is out in 2\.0 s \(4 steps\)/);
});

test('the text says what is assumed of the start', async () => {
  const { stdout } = await onScenario('run', ROOM, ['--set', 'delay=30']);
  assert.match(stdout, /^People set off 30 s after the alarm/m);
});

test('an empty building gets no time, and no report', async () => {
  const empty = { map: ['...E'] };
  const { status, stdout } = await onScenario('run', empty, ['--runs', '3']);
  assert.equal(status, 0);
  assert.match(stdout, /^There is nobody in the building\. Add people[^\d]*$/);
  assert.equal((await json(empty)).runs[0].status, 'evacuated');
  const report = await onScenario('report', empty, ['-o', '-']);
  assert.deepEqual([report.status, report.stdout], [2, '']);
  assert.match(report.stderr, /Add people/);
});

test('--json gives what the library gives, with the options applied', async () => {
  const flags = ['--runs', '5', '--seed', '40', '--preset', 'suty-2023'];
  const sets = ['kS=2.5', 'pairs=false', 'startMode=back', 'staff.count=9'];
  const printed = await json(ROOM, [...flags, ...sets.flatMap((set) => ['--set', set])]);
  const params = { kS: 2.5, pairs: false, startMode: 'back', 'staff.count': 9 };
  const expected = engine.run(JSON.stringify(ROOM), {
    runs: 5,
    seed: 40,
    preset: 'suty-2023',
    params,
  });
  const { people, runs, summary } = printed;
  assert.deepEqual({ people, runs, summary }, expected);
  assert.deepEqual(
    [people, printed.preset, printed.seed, printed.params.startMode, printed.engine],
    [9, 'suty-2023', 40, 'back', engine.version],
  );
});

test('any run of an ensemble can be replayed alone, in whichever batch it fell', async () => {
  const { runs } = await json(ROOM, ['--runs', '503', '--seed', '10']);
  assert.equal(runs.length, 503);
  assert.deepEqual((await json(ROOM, ['--seed', '511'])).runs, [runs[501]]);
});

test('--csv has a row for each run, and quotes a name that needs it', async () => {
  const scenario = { ...ROOM, preset: 'suty-2023', gates: [{ ...ROOM.gates[0], name: '=a,"b"' }] };
  const [header, ...rows] = (await onScenario('run', scenario, ['--csv', '--runs', '3'])).stdout
    .trimEnd()
    .split('\n');
  assert.equal(
    header,
    'seed,status,steps,seconds,evacuated,remaining,personSteps,meanEscapeSteps,' +
      '"gate.=a,""b"".count","gate.=a,""b"".flow"',
  );
  const expected = (await json(scenario, ['--runs', '3'])).runs.map((run) => {
    const { flow } = run.gates['=a,"b"'];
    return `${run.seed},evacuated,${run.steps},${run.seconds},6,0,${run.personSteps},${run.meanEscapeSteps},6,${flow}`;
  });
  assert.deepEqual(rows, expected);
});

test('a flow that is not defined is an empty field', async () => {
  const scenario = { ...CORRIDOR, gates: [{ name: 'middle', from: [3, 1], to: [3, 1] }] };
  assert.match(
    (await onScenario('run', scenario, ['--csv'])).stdout,
    /\n1,evacuated,4,2,1,0,4,3,1,\n$/,
  );
});

test('--measure adds exit times, and a heat map laid out like the map', async () => {
  const scenario = { ...CORRIDOR, map: [...CORRIDOR.map, '######'] };
  const { runs, measures } = await json(scenario, ['--measure', 'heat,exitTimes', '--runs', '2']);
  assert.deepEqual(runs[1].exitTimes, [2]);
  assert.equal(measures.runs, 2);
  assert.deepEqual(
    measures.heat.map((row) => row[2]),
    [0, 1, 0, 0],
  );
});

test('someone walled in is warned of, and the run fails with their cell', async () => {
  const { status, stdout, stderr } = await onScenario('run', SEALED);
  assert.equal(status, 3);
  assert.match(stderr, /^warning: standard input.*\(1, 1\)/);
  assert.match(stdout, /failed.*trapped.*1 of 2 people/s);
  assert.match(stdout, /Adult \d at \(1, 1\), with no way out/);
  assert.doesNotMatch(stdout, /Everyone is out/);
});

test('an ensemble counts its stalled runs as failures, in every form of output', async () => {
  const { summary } = await json(ROOM, ['--runs', '40']);
  const args = ['--runs', '40', '--set', `maxSteps=${summary.steps.p50}`];
  const { unfinished } = (await json(ROOM, args)).summary;
  assert.ok(unfinished > 0 && unfinished < 40);

  const sentence = `${unfinished} of 40 drills failed: someone was left inside.\nOf those, 0 trapped, ${unfinished} stalled.`;
  const text = await onScenario('run', ROOM, args);
  const csv = await onScenario('run', ROOM, [...args, '--csv']);
  assert.deepEqual([text.status, csv.status], [3, 3]);
  assert.ok(text.stdout.includes(sentence));
  assert.ok(text.stdout.includes(`Without the failures, over ${40 - unfinished} drills`));
  assert.doesNotMatch(text.stdout, /within/, 'no time that counts the failures stands beside them');
  assert.match(text.stdout, /the limit maxSteps/);
  assert.ok(csv.stderr.includes(sentence));
});

test("a title's control characters do not reach the terminal", async () => {
  const { stdout } = await onScenario('run', { ...CORRIDOR, title: 'Třída\u001b[2J' });
  assert.equal(stdout.split('\n')[0], 'Třída\ufffd[2J');
});

test("Evac Sim's two times are told in ticks", async () => {
  const scenario = { preset: 'evac-sim', params: { cellsPerStep: 1 }, map: ['A...A.E'] };
  assert.match(
    (await onScenario('run', scenario)).stdout,
    /Total ticks: 6\. Mean escape time: 3\.0 ticks/,
  );
});

test('headways, outflow and conflicts are summed up without --json', async () => {
  const scenario = { preset: 'hotlib-2023', params: { kS: 50, stepSeconds: 1 }, map: ['A..A.E'] };
  const { stdout } = await onScenario('run', scenario, ['--measure', 'headways,outflow,conflicts']);
  assert.match(stdout, /Headway: 3\.000 s/);
  assert.match(stdout, /Outflow: at most 1\.00 people a step, in step 2\./);
  assert.match(stdout, /of 7\.0 cells claimed in a drill, 0\.0 were contested and 0\.0 blocked/);
});
