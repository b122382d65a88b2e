/** At this kS nobody strays, so the one adult takes four steps of half a second. */
export const CORRIDOR = {
  preset: 'suty-2023',
  map: ['######', '#A...E', '######'],
  params: { kS: 30, cellMetres: 0.5, stepSeconds: 0.5 },
};

export const ROOM = {
  title: 'A room',
  map: ['########', '#....#.#', '#......E', '#....#.#', '########'],
  crowds: [{ name: 'staff', count: 6, area: [1, 1, 4, 3] }],
  gates: [{ name: 'door', from: [5, 2], to: [5, 2] }],
};

/** The adult at (1, 1) is walled in. */
export const SEALED = { map: ['#######', '#A#A..E', '#######'] };

/** Thousands who wander at random, far from the one exit: a run outlasts any test. */
export const ENDLESS = {
  preset: 'hotlib-2023',
  params: { kS: 0, maxSteps: 1_000_000, stallSteps: 1_000_000 },
  map: [`E${'.'.repeat(299)}`, ...Array(299).fill('.'.repeat(300))],
  crowds: [{ count: 20_000 }],
};
