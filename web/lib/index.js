// The public API of the firedrill package, the same in Node and in browsers.

export { FACING, KIND, SYMBOL } from './codes.js';
export { csvLines } from './csv.js';
export { Engine, loadEngine } from './engine.js';
export { createLink, isLink, LinkError, readLink } from './links.js';
export { describeProblem, ScenarioError } from './problems.js';
export { decodeText, formatScenario } from './scenario-text.js';
export { Simulation } from './simulation.js';
export { trajectoryFrames } from './trajectory.js';
export * from './types.js';
export { OutOfMemoryError } from './wasm.js';
