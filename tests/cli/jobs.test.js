import assert from 'node:assert/strict';
import { test } from 'node:test';
import { showProgress } from '../../cli/progress.js';
import { firedrill } from './command.js';
import * as inProcess from './in-process.js';

test('runs and measures are the same bytes for 1, 2 and 5 jobs', async () => {
  const args = ['run', 'map23', '--runs', '37', '--json', '--measure', 'heat,leaderDistance,gaps'];
  const withJobs = (jobs) => inProcess.firedrill([...args, '--jobs', jobs]);
  const alone = await withJobs('1');
  const { runs, measures } = JSON.parse(alone.stdout);
  assert.deepEqual([runs.length, measures.runs], [37, 37]);
  for (const jobs of ['2', '5']) assert.deepEqual(await withJobs(jobs), alone);
});

test('Ctrl-C prints the drills that are finished', async () => {
  // The command interrupts itself once a worker has answered a few times.
  const interrupt = `let answers = 0;
    process.on('worker', (worker) => worker.on('message', () => {
      if (++answers === 5) process.kill(process.pid, 'SIGINT');
    }));`;
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(interrupt)}` };
  const { status, stdout, stderr } = firedrill(['run', '--runs', '1e6', '--csv'], { env });
  assert.equal(status, 130);
  const [, done] = stderr.match(/^Stopped after (\d+) of 1000000 drills\.\n$/);
  assert.equal(stdout, (await inProcess.firedrill(['run', '--runs', done, '--csv'])).stdout);
});

test('progress shows on a terminal, and nowhere else', (t) => {
  let now = 0;
  t.mock.method(performance, 'now', () => now);
  const [terminal, pipe] = [true, false].map((isTTY) => {
    let written = '';
    const line = showProgress('drills', { isTTY, write: (text) => (written += text) });
    now += 1000;
    line.update({ done: 50, total: 200, secondsLeft: 180 });
    line.clear();
    return written;
  });
  assert.deepEqual([terminal, pipe], ['\r\x1b[K50 of 200 drills (25%), 3 min left\r\x1b[K', '']);
});
