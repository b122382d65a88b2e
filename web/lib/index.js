// The public API of the firedrill package, the same in Node and in browsers.

export { FACING, KIND, SYMBOL } from './codes.js';
export * from './comparison.js';
export { csvLines } from './csv.js';
export { Engine, loadEngine } from './engine.js';
export { runEnsemble } from './ensemble.js';
export { createLink, isLink, LinkError, readLink } from './links.js';
export { WorkerError } from './pool/executors.js';
export * from './pool/index.js';
export { describeProblem, ScenarioError } from './problems.js';
export * from './progress.js';
export { decodeText, encodingDoubt } from './scenario-file.js';
export { formatScenario } from './scenario-text.js';
export { Simulation } from './simulation.js';
export { analyseRows, globalSensitivity, oneAtATime } from './studies/sensitivity.js';
export { checkSweep, runSweep, sweepLayout } from './studies/sweep.js';
export { parseAxis } from './studies/sweep-axes.js';
export { trajectoryFrames } from './trajectory.js';
export * from './types.js';
export { OutOfMemoryError } from './wasm.js';
