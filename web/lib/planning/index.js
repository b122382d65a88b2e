// Comparing and planning what teachers do. The page loads this on first use.

export * from './planner.js';
export { rankStrategies } from './strategies.js';

/** @typedef {import('./trials.js').Judged} Judged */
