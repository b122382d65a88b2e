// A worker thread of ensemble.js. It keeps one simulation open, and with it the cached fields.

import { parentPort, workerData } from 'node:worker_threads';
import { loadEngine } from '../web/lib/index.js';

const engine = await loadEngine();
const sim = engine.open(workerData.text, workerData.options);

parentPort?.on('message', ({ runs, seed }) => parentPort?.postMessage(sim.runBatch(runs, seed)));
