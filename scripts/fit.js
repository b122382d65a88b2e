// npm run fit: finds the timeGap and crowding that suit the presets for real buildings best, and
// prints the comparisons. The values in src/scenario/presets.c come from here.

import { withBuildLock } from './build/lock.js';
import { buildEngine } from './build/product.js';
import { main } from './commands.js';
import { COMPARISONS, misfit } from './fit/misfits.js';

await main(async () => {
  await withBuildLock(buildEngine);
  const { loadEngine } = await import('../web/lib/index.js');
  const engine = await loadEngine();
  // Adults come first: only they have corridor runs, and the others take over their `crowding`.
  let crowding = 0.2;
  for (const [preset, compare] of Object.entries(COMPARISONS)) {
    /** @param {{ timeGap: number, crowding: number }[]} candidates */
    const bestOf = (candidates) =>
      candidates
        .map((params) => ({ params, rows: compare(engine, { preset, params }) }))
        .reduce((best, next) => (misfit(next.rows) < misfit(best.rows) ? next : best));
    const rough = bestOf(hundredths(30, 180, 10).map((timeGap) => ({ timeGap, crowding })));
    const { timeGap: gap } = rough.params;
    if (preset === 'adults') {
      const shares = hundredths(0, 40, 5).map((share) => ({ timeGap: gap, crowding: share }));
      crowding = bestOf(shares).params.crowding;
    }
    const gaps = hundredths(Math.round(100 * gap) - 7, Math.round(100 * gap) + 7, 1);
    const { params, rows } = bestOf(gaps.map((timeGap) => ({ timeGap, crowding })));
    const share = misfit(rows).toFixed(2);
    console.log(`\n${preset}: ${JSON.stringify(params)}, at ${share} of the tolerance`);
    for (const { what, ours, target, tolerance } of rows) {
      console.log(
        `  ${what}: ${ours.toFixed(2)}, against ${target.toFixed(2)} ± ${tolerance.toFixed(2)}`,
      );
    }
  }
});

/**
 * @param {number} first
 * @param {number} last
 * @param {number} step
 */
function hundredths(first, last, step) {
  return Array.from({ length: (last - first) / step + 1 }, (_, i) => (first + i * step) / 100);
}
