// Runs whose every position is pinned. A change of the rules changes these; nothing else may.

export const PINNED = [
  { example: 'classroom', hash: 363953063 },
  { example: 'suty-2023/map23', hash: 1204201493 },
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
