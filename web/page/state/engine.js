/** @import { Engine } from '../../lib/index.js' */

import { loadEngine } from '../../lib/engine.js';

/** @type {Engine} The page's one engine. Nothing is rendered before it has started. */
export let engine;

export async function startEngine() {
  engine = await loadEngine();
}
