/**
 * The west exit is the nearer, but its corridor shuts at both ends while the class is in it. The
 * script goes east, after a needless wait.
 */
export const TRAP = {
  map: [
    '##########################################',
    '############.DD..#########################',
    'E.............L..........................E',
    '############.DD..#########################',
    '##########################################',
  ],
  places: { west: [0, 2], east: [41, 2] },
  goals: ['gather 16 2 wait 20s', 'exit east'],
  params: { delay: 0 },
  closures: [
    { at: 4, area: [1, 2, 1, 2] },
    { at: 4, area: [11, 2, 11, 2] },
  ],
};
