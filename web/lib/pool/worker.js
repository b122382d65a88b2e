// A worker of the pool. The build turns it into a string, dist/pool-worker-source.js, without the
// wasm: the first message is the compiled module, and each later one is a task.

import { Engine } from '../engine.js';
import { Wasm } from '../wasm.js';
import { createTaskRunner } from './tasks.js';

/** @type {ReturnType<typeof createTaskRunner> | undefined} */
let runner;
/** A task leaves its text out when it is the same as the last. */
let text = '';

self.onmessage = async ({ data }) => {
  try {
    if (runner) {
      text = data.text ?? text;
      const work = runner.perform({ ...data, text }, data.isWatched ? 'batches' : undefined);
      let step = work.next();
      for (; !step.done; step = work.next()) self.postMessage({ runsDone: step.value });
      self.postMessage({ result: step.value });
    } else {
      runner = createTaskRunner(new Engine(await Wasm.instantiate(data)));
      self.postMessage({});
    }
  } catch (error) {
    const { name, message, errors } = /** @type {import('../problems.js').ScenarioError} */ (error);
    self.postMessage({ error: { name, message, errors } });
  }
};
self.onmessageerror = () => {
  self.postMessage({ error: { name: 'Error', message: 'a message could not be read' } });
};
