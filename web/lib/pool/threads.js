// Web Workers and Node's worker threads behind one interface.

import source from '../../../dist/pool-worker-source.js';

/**
 * @typedef {object} Thread
 * @property {(message: unknown) => void} post
 * @property {(busy: boolean) => void} hold Whether it keeps the process alive.
 * @property {() => void} end
 */

/** @typedef {{ onMessage(message: any): void, onDeath(reason: string): void }} Listeners */

/** @type {string | undefined} */
let address;

/**
 * @param {Listeners} listeners
 * @returns {Promise<Thread>}
 */
export async function startThread(listeners) {
  return typeof Worker === 'function' ? startWebWorker(listeners) : startNodeWorker(listeners);
}

/** @returns {Promise<number>} */
export async function countCores() {
  if (globalThis.navigator?.hardwareConcurrency) return navigator.hardwareConcurrency;
  return nodeModule('os').then(
    (os) => os.availableParallelism(),
    () => 1,
  );
}

/**
 * A blob is the one kind of script that a file: page and a script from another origin can start.
 * @param {Listeners} listeners
 * @returns {Thread}
 */
function startWebWorker({ onMessage, onDeath }) {
  address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onmessageerror = () => onDeath('its answer could not be read');
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message ?? 'the browser gave no reason');
  };
  return {
    post: (message) => worker.postMessage(message),
    hold() {},
    end: () => worker.terminate(),
  };
}

/**
 * @param {Listeners} listeners
 * @returns {Promise<Thread>}
 */
async function startNodeWorker({ onMessage, onDeath }) {
  /** @type {typeof import('node:worker_threads')} */
  const threads = await nodeModule('worker_threads');
  // Written so that it runs whether Node takes the text for a script or for a module. The semicolon
  // keeps a "use strict" from coming first, where these parameters forbid it.
  const script = `import('node:worker_threads').then(({ parentPort: self }) => {;${source}\n})`;
  const worker = new threads.Worker(script, { eval: true });
  worker.on('message', onMessage);
  worker.on('messageerror', ({ message }) => onDeath(message));
  worker.on('error', ({ message }) => onDeath(message));
  worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
  return {
    post: (message) => worker.postMessage(message),
    hold: (busy) => (busy ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
}

/**
 * The name is put together at run time, so that a bundler for browsers does not look for it.
 * @param {string} name
 */
function nodeModule(name) {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ ['node', name].join(':'));
}
