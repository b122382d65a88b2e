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

const some = (values) => fc.record(values, { requiredKeys: [] });
const ofCells = {
  kS: fc.integer({ min: 2, max: 8 }),
  kO: fraction,
  kD: fraction.map((value) => value * 0.9),
  friction: fraction.map((value) => value * 0.8),
  exitFriction: fraction.map((value) => value * 0.8),
  aggressiveness: fraction,
};
const ofClasses = {
  penalty: fraction,
  cornerFactor: fraction,
  followerDuration: fc.integer({ min: 1, max: 5 }),
  leader: fc.boolean(),
  overlookResting: fc.boolean(),
  startMode: fc.constantFrom('front', 'back'),
  choice: fc.constantFrom('attraction', 'mixture', 'prediction'),
};
const ofWalkers = {
  cycles: fc.constantFrom('rotate', 'wait'),
  choice: fc.constantFrom('attraction', 'mixture', 'prediction'),
};
const ofEvents = { period: fc.constantFrom(0.3, 1, 1.7), diagonalTime: fc.constantFrom(1, 1.4) };
const ofCosts = {
  cellsPerStep: fc.constantFrom(0.1, 0.75, 1),
  personWeight: fc.constantFrom(0, 0.5, 2),
  spacing: fc.boolean(),
  wait: fc.boolean(),
};

const ofSpeeds = {
  kS: fc.integer({ min: 4, max: 20 }),
  speed: fc.constantFrom(0.4, 0.8, 1.1),
  timeGap: fraction,
  delay: fc.nat(5),
  friction: ofCells.friction,
  leader: ofClasses.leader,
  startMode: ofClasses.startMode,
};

const PARAMS = {
  preschool: some(ofSpeeds),
  adults: some(ofSpeeds),
  design: some(ofSpeeds),
  'suty-2023': some({ ...ofCells, ...ofClasses }),
  'hotlib-2023': some({ ...ofCells, ...ofWalkers }),
  'hrabak-2013': some({ ...ofCells, ...ofWalkers, ...ofEvents }),
  'evac-sim': some(ofCosts),
};

export const PRESETS = Object.keys(PARAMS);

const goal = fc.record({
  verb: fc.constantFrom('gather', 'guard'),
  at: spot,
  ending: fc.constantFrom('', 'front', 'back', 'wait 5'),
});

const side = fc.constantFrom('north', 'east', 'south', 'west');

function parts(preset) {
  const hasClasses = ['preschool', 'adults', 'design', 'suty-2023'].includes(preset);
  return fc.record({
    width: fc.integer({ min: 4, max: 14 }),
    cells: fc.array(symbol, { minLength: 42, maxLength: 170, size: 'max' }),
    exits: fc.array(spot, { minLength: 1, maxLength: 3 }),
    leaders: fc.array(spot, { maxLength: hasClasses ? 2 : 0 }),
    goals: fc.array(goal, { maxLength: hasClasses ? 2 : 0 }),
    walls: fc.array(fc.tuple(spot, side), {
      maxLength: preset === 'evac-sim' ? 0 : 30,
      size: 'max',
    }),
    boldness: fc.option(fraction, { freq: 2 }),
    params: PARAMS[preset],
    seed: fc.nat(),
  });
}

/** Some have a goal that a teacher cannot reach, or no room for their crowd, and are refused. */
export function randomScenario(preset) {
  return parts(preset).map(({ width, cells, exits, leaders, goals, walls, boldness, ...rest }) => {
    const height = Math.floor(cells.length / width);
    const size = width * height;
    const grid = cells.slice(0, size);
    for (const { at } of goals) grid[at % size] = '.';
    for (const at of leaders) grid[at % size] = 'L';
    for (const at of exits) grid[at % size] = 'E';
    const row = (y) => grid.slice(y * width, (y + 1) * width).join('');
    const cell = (at) => [at % width, Math.floor((at % size) / width)];
    const hasCrowd = boldness !== null && preset !== 'evac-sim';
    return {
      preset,
      map: Array.from({ length: height }, (_, y) => row(y)).reverse(),
      thinWalls: walls.map(([at, side]) => [...cell(at), side]),
      goals: goals.map(({ verb, at, ending }) => `${verb} ${cell(at).join(' ')} ${ending}`),
      crowds: hasCrowd
        ? [{ count: 5, params: { aggressiveness: { uniform: [0, boldness] } } }]
        : [],
      ...rest,
    };
  });
}
