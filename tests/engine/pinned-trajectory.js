// Runs whose every position is pinned. A change of the rules changes these; nothing else may.

import { example } from './drills.js';

function pin(name, hash, changes = {}) {
  const scenario = { ...JSON.parse(example(name)), ...changes };
  const words = [name, scenario.preset, ...(changes.closures ? ['with closures'] : [])];
  return { name: words.join(', '), preset: scenario.preset, text: JSON.stringify(scenario), hash };
}

const CLOSURES = [
  { at: 30, area: [51, 6, 53, 14] },
  { at: 45, exit: 'main door' },
];

export const PINNED = [
  pin('classroom', 363953063),
  pin('kindergarten', 1334983319),
  pin('kindergarten', 2243749511, { preset: 'adults' }),
  pin('primary-school-stair-blocked', 2150556039, { preset: 'design' }),
  pin('verification/two-exits', 257864543),
  pin('verification/storeys', 4277683349, { preset: 'design' }),
  pin('suty-2023/map23', 1204201493),
  pin('hotlib-2023/exit-2', 1158574437),
  pin('hotlib-2023/two-groups-3', 1031009861),
  pin('hrabak-2013/room', 1568563455),
  pin('evac-sim/speed-mix', 2920036325),
  pin('combined/adults-and-class', 3739671879),
  pin('combined/jostling-class', 2488771845),
  pin('combined/partitions', 1517889901),
  pin('kindergarten', 3751810405, { closures: CLOSURES }),
];

/** FNV-1a over every frame. It uses nothing around it, so that a browser test can send it along. */
export function trajectoryHash(engine, text) {
  const sim = engine.open(text);
  let hash = 0x811c9dc5;
  do {
    const { id, x, y, facing, partner } = sim.agents();
    for (const values of [id, x, y, facing, partner]) {
      for (const value of values) hash = Math.imul(hash ^ (value * 1024), 0x01000193);
    }
  } while (sim.step() === 'running');
  sim.close();
  return hash >>> 0;
}
