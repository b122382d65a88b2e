// Random scenarios for the property tests: small, cluttered, and often with sealed pockets.

import fc from 'fast-check';

const symbol = fc.oneof(
  { weight: 24, arbitrary: fc.constant('.') },
  { weight: 7, arbitrary: fc.constant('#') },
  { weight: 8, arbitrary: fc.constant('D') },
  { weight: 1, arbitrary: fc.constant('A') },
);
const fraction = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
const spot = fc.nat(10000);

const params = fc.record(
  {
    kS: fc.integer({ min: 2, max: 8 }),
    kO: fraction,
    kD: fraction.map((value) => value * 0.9),
    penalty: fraction,
    cornerFactor: fraction,
    followerDuration: fc.integer({ min: 1, max: 5 }),
    leader: fc.boolean(),
    overlookResting: fc.boolean(),
    startMode: fc.constantFrom('front', 'back'),
  },
  { requiredKeys: [] },
);

const goal = fc.record({
  verb: fc.constantFrom('gather', 'guard'),
  at: spot,
  ending: fc.constantFrom('', 'front', 'back', 'wait 5'),
});

const parts = fc.record({
  width: fc.integer({ min: 4, max: 14 }),
  cells: fc.array(symbol, { minLength: 42, maxLength: 170, size: 'max' }),
  exits: fc.array(spot, { minLength: 1, maxLength: 3 }),
  leaders: fc.array(spot, { maxLength: 2 }),
  goals: fc.array(goal, { maxLength: 2 }),
  params,
  seed: fc.nat(),
});

/** Some have a goal that a teacher cannot reach, and are refused. */
export const randomScenario = parts.map(({ width, cells, exits, leaders, goals, ...rest }) => {
  const height = Math.floor(cells.length / width);
  const size = width * height;
  const grid = cells.slice(0, size);
  for (const { at } of goals) grid[at % size] = '.';
  for (const at of leaders) grid[at % size] = 'L';
  for (const at of exits) grid[at % size] = 'E';
  const row = (y) => grid.slice(y * width, (y + 1) * width).join('');
  const place = (at) => `${at % width} ${Math.floor((at % size) / width)}`;
  return {
    preset: 'suty-2023',
    map: Array.from({ length: height }, (_, y) => row(y)).reverse(),
    goals: goals.map(({ verb, at, ending }) => `${verb} ${place(at)} ${ending}`),
    ...rest,
  };
});
