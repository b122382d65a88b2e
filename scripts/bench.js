// npm run bench: times the wasm engine beside the yardstick, a textbook floor-field model in C,
// and weighs what browsers fetch.

/** @import { Row } from './bench/cases.js' */

import { cpus } from 'node:os';
import { percentile } from '../web/lib/statistics.js';
import { buildYardstick, yardstickSpeed } from './bench/timing.js';
import { WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main } from './commands.js';
import { ensureTools } from './setup/tools.js';

/** Odd, so that the median is a sample. */
const ROUNDS = 5;
const FRAME_MILLISECONDS = 16.7;

await main(async () => {
  ensureTools([...WASM_TOOLS, 'cc', 'chromium', 'firefox']);
  await withBuildLock(buildProduct);
  await withBuildLock(buildYardstick);
  const { loadEngine } = await import('../web/lib/index.js');
  const { AGAINST_YARDSTICK, atMost, jobsRow, memoryRows, speedRows } = await import(
    './bench/cases.js'
  );
  const { timeBrowsers, timePage } = await import('./bench/page.js');
  const { measureSizes } = await import('./bench/sizes.js');
  const engine = await loadEngine();

  console.log(`${cpus()[0]?.model}, Node ${process.version}; median (least to most)`);
  console.log(
    `The yardstick does ${(yardstickSpeed() / 1e6).toFixed(1)} million person-steps a second.`,
  );
  for (const row of speedRows(engine, ROUNDS)) print(row);
  // Every preset has to fit, not only the middle one.
  for (const row of await memoryRows()) print(row, Math.max(...row.samples));
  print(await jobsRow(engine, ROUNDS));

  const { frameMilliseconds, strokeMilliseconds } = await timePage();
  print(atMost('a frame of 20,000 people', 'ms', FRAME_MILLISECONDS, frameMilliseconds));
  print(atMost('a brush stroke on 500 x 500', 'ms', FRAME_MILLISECONDS, strokeMilliseconds));

  const browsers = await timeBrowsers(AGAINST_YARDSTICK.slice(0, 2));
  for (const [browser, speeds] of Object.entries(browsers)) {
    const yardstick = yardstickSpeed();
    for (const [name, samples] of Object.entries(speeds)) {
      const ratios = samples.map((speed) => speed / yardstick);
      console.log(`${`${name} in ${browser}`.padEnd(36)} ${spread(ratios)} yardsticks`);
    }
  }
  for (const { name, bytes, limit } of await measureSizes()) {
    print(atMost(name, 'KB gzipped', limit / 1000, [bytes / 1000]));
  }
});

/** @param {Row} row */
function print({ name, unit, target, bound, samples }, judged = median(samples)) {
  const isMet = bound === 'least' ? judged >= target : judged <= target;
  const verdict = `at ${bound} ${target}: ${isMet ? 'met' : 'MISSED'}`;
  console.log(`${name.padEnd(36)} ${spread(samples)} ${unit}; ${verdict}`);
}

/** @param {number[]} values */
function median(values) {
  return percentile(values, 50);
}

/** @param {number[]} values */
function spread(values) {
  const range = `(${Math.min(...values).toFixed(2)} to ${Math.max(...values).toFixed(2)})`;
  return `${median(values).toFixed(2)}${values.length > 1 ? ` ${range}` : ''}`;
}
