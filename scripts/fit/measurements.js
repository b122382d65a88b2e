// The measured figures that the presets are fitted to, and the same experiments in the engine.
// docs/models/real-people.md gives their sources.

/** @import { Engine, Options } from '../../web/lib/index.js' */

const CELL_METRES = 0.4;

/** Adults' flows in persons a second, by the door's width in metres. */
export const DOOR_FLOWS = new Map([
  [0.8, [1.288, 1.42, 1.737]],
  [1, [1.9, 1.854, 1.832, 2.65]],
  [1.2, [2.29, 2.364, 2.144, 2.312, 2.582, 2.751]],
]);

/** The Hermes runs in a corridor 1.8 m wide: the widths of its ends, and what was measured. */
export const CORRIDOR_RUNS = [
  { entrance: 0.5, exit: 1.8, density: 0.5, speed: 1.34 },
  { entrance: 0.6, exit: 1.8, density: 0.55, speed: 1.38 },
  { entrance: 0.7, exit: 1.8, density: 0.67, speed: 1.34 },
  { entrance: 1, exit: 1.8, density: 1.14, speed: 1.2 },
  { entrance: 1.45, exit: 1.8, density: 1.56, speed: 0.99 },
  { entrance: 1.8, exit: 1.8, density: 1.68, speed: 0.96 },
  { entrance: 1.8, exit: 1.2, density: 2.06, speed: 0.65 },
  { entrance: 1.8, exit: 0.95, density: 2.46, speed: 0.42 },
  { entrance: 1.8, exit: 0.7, density: 3.06, speed: 0.32 },
];

/** Persons a metre a second. */
export const CHILDREN_DOOR_FLOW = { min: 0.65, mean: 1.78, max: 4.17 };
export const DESIGN_DOOR_FLOW = 1.33;

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * A wall at `x` with a door in it, in the middle of some rows.
 * @param {number} metres
 * @param {number} x
 * @param {number} rows
 */
function doorIn(metres, x, rows) {
  const cells = Math.ceil(metres / CELL_METRES - 1e-9);
  const low = (rows - cells) >> 1;
  const gate = { name: `x${x}`, from: [x, low], to: [x, low + cells - 1], metres };
  return { gate, symbol: (/** @type {number} */ y) => (y >= low && y < low + cells ? '.' : '#') };
}

/**
 * Each run's flow, in persons a second, of a crowd that stands ready before a door.
 * @param {Engine} engine
 * @param {number} metres
 * @param {Options} options With `preschool`, the crowd is a class behind its teacher.
 */
export function doorFlows(engine, metres, options) {
  const isClass = options.preset === 'preschool';
  const rows = 12 + 4 * Math.ceil(metres / CELL_METRES);
  const { gate, symbol } = doorIn(metres, 20, rows);
  const map = Array.from({ length: rows }, (_, y) => {
    const teacher = isClass && y === gate.from[1] ? 'L' : '.';
    return `${'.'.repeat(19)}${teacher}${symbol(y)},,,,,E`;
  }).reverse();
  const crowd = isClass
    ? { kind: 'child', count: 22, area: [13, (rows >> 1) - 4, 19, (rows >> 1) + 3] }
    : { count: Math.round(100 * metres), area: [0, 0, 19, rows - 1] };
  const text = JSON.stringify({ map, crowds: [crowd], gates: [gate] });
  return engine.run(text, { ...options, runs: 20 }).runs.map((run) => run.gates.x20.flow ?? 0);
}

/**
 * The density and speed midway along a corridor 8 m long, once they are steady. Cells cannot draw
 * 1.8 m, so the corridor is `lanes` cells wide and its ends are scaled to match.
 * @param {Engine} engine
 * @param {{ entrance: number, exit: number }} widths
 * @param {number} lanes
 * @param {Options} options
 */
export function corridorState(engine, { entrance, exit }, lanes, options) {
  const scale = (lanes * CELL_METRES) / 1.8;
  const [way, end] = [doorIn(entrance * scale, 25, 21), doorIn(exit * scale, 46, 21)];
  const walls = doorIn(lanes * CELL_METRES, 0, 21);
  const row = (/** @type {number} */ y) =>
    `${'.'.repeat(25)}${way.symbol(y)}${walls.symbol(y).repeat(20)}${end.symbol(y)},,,,,E`;
  const map = Array.from({ length: 21 }, (_, y) => row(20 - y));
  const crowds = [{ count: 400, area: [0, 0, 24, 20] }];
  const sim = engine.open(JSON.stringify({ map, crowds, gates: [way.gate, end.gate] }), options);
  const [first, last, seconds] = [34, 38, 50];
  let [heads, cells] = [0, 0];
  sim.step(3 * 50);
  for (let second = 0; second < seconds; second++) {
    const { id, x } = sim.agents();
    const before = new Map(Array.from(id, (who, i) => [who, x[i]]));
    sim.step(3);
    const after = sim.agents();
    after.id.forEach((who, i) => {
      const from = before.get(who) ?? 0;
      if (from < first || from > last) return;
      heads++;
      cells += after.x[i] - from;
    });
  }
  sim.close();
  const area = (last - first + 1) * lanes * CELL_METRES ** 2;
  return { density: heads / seconds / area, speed: (cells * CELL_METRES) / heads };
}

/**
 * The measured speed at a density, along straight lines between the runs.
 * @param {number} density
 */
export function measuredSpeed(density) {
  const index = CORRIDOR_RUNS.findIndex((run) => run.density >= density);
  if (index <= 0) return CORRIDOR_RUNS[index < 0 ? CORRIDOR_RUNS.length - 1 : 0].speed;
  const [low, high] = [CORRIDOR_RUNS[index - 1], CORRIDOR_RUNS[index]];
  const share = (density - low.density) / (high.density - low.density);
  return low.speed + share * (high.speed - low.speed);
}
