// npm run bench: times the wasm engine beside the yardstick, a textbook floor-field model in C,
// and weighs what browsers fetch.

import { cpus } from 'node:os';
import { buildYardstick, speedOf, yardstickSpeed } from './bench/timing.js';
import { WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main } from './commands.js';
import { ensureTools } from './setup/tools.js';

/** Odd, so that the median is a sample. */
const ROUNDS = 7;

await main(async () => {
  ensureTools([...WASM_TOOLS, 'cc', 'chromium']);
  await withBuildLock(buildProduct);
  await withBuildLock(buildYardstick);
  const { loadEngine } = await import('../web/lib/index.js');
  const { CASES } = await import('./bench/cases.js');
  const engine = await loadEngine();

  console.log(`${cpus()[0]?.model}, Node ${process.version}, one thread`);
  console.log(`Median (least to most) of ${ROUNDS} rounds, in CPU time`);
  for (const { name, target, work } of CASES) {
    const rounds = race(() => work(engine));
    const ratios = rounds.map(({ ours, yardstick }) => ours / yardstick);
    /** @param {'ours' | 'yardstick'} side */
    const speed = (side) => spread(rounds.map((round) => round[side] / 1e6));
    const verdict = median(ratios) >= target ? 'met' : 'MISSED';
    console.log(`\n${name}`);
    console.log(`  firedrill  ${speed('ours')} million person-steps a second`);
    console.log(`  yardstick  ${speed('yardstick')} million person-steps a second`);
    console.log(`  ratio      ${spread(ratios)} yardsticks; target ${target}, ${verdict}`);
  }

  const { timeJobs, TWO_JOBS } = await import('./bench/jobs.js');
  const times = await timeJobs(engine, ROUNDS);
  const gains = times.map(({ one, two }) => one / two);
  const outcome = median(gains) >= TWO_JOBS.target ? 'met' : 'MISSED';
  console.log(`\n${TWO_JOBS.name}, in wall time`);
  console.log(`  one job    ${spread(times.map(({ one }) => one))} s`);
  console.log(`  two jobs   ${spread(times.map(({ two }) => two))} s`);
  console.log(`  ratio      ${spread(gains)} times as fast; target ${TWO_JOBS.target}, ${outcome}`);

  const { measureSizes } = await import('./bench/sizes.js');
  console.log('\nGzipped, wasm included');
  for (const { name, bytes, limit } of await measureSizes()) {
    const size = `${(bytes / 1000).toFixed(1)} KB`.padStart(8);
    const verdict = bytes <= limit ? 'met' : 'MISSED';
    console.log(`  ${name.padEnd(32)} ${size}; limit ${limit / 1000} KB, ${verdict}`);
  }
});

/**
 * The two take turns, so that a busy moment on the machine slows both sides of a ratio.
 * @param {() => number} work
 */
function race(work) {
  // V8 optimises wasm in the background once it is hot, so the first sample is dropped.
  speedOf(work);
  return Array.from({ length: ROUNDS }, () => ({
    yardstick: yardstickSpeed(),
    ours: speedOf(work),
  }));
}

/** @param {number[]} values */
function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** @param {number[]} values */
function spread(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return `${median(values).toFixed(2)} (${least.toFixed(2)} to ${most.toFixed(2)})`;
}
