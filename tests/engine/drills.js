// What the engine's tests share: an engine, and short ways to run and watch a drill.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { loadEngine } from '../../web/lib/index.js';

export const engine = await loadEngine();

const MAPS = new URL('../../maps/', import.meta.url);

/** Paths within maps/, without ".json". */
export const EXAMPLES = readdirSync(MAPS, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -'.json'.length).replaceAll('\\', '/'))
  .sort();

export const example = (name) => readFileSync(new URL(`${name}.json`, MAPS), 'utf8');

export const scenario = (map, rest = {}) => JSON.stringify({ preset: 'suty-2023', map, ...rest });

export const run = (map, rest) => engine.run(scenario(map, rest)).runs[0];

export function people(agents) {
  return Array.from({ length: agents.count }, (_, i) => ({
    id: agents.id[i],
    x: agents.x[i],
    y: agents.y[i],
    kind: agents.kind[i],
    facing: agents.facing[i],
    partner: agents.partner[i],
    group: agents.group[i],
  }));
}

/** The start of a run, and the state after each of its steps. */
export function film(text, options) {
  const sim = engine.open(text, options);
  const frame = () => ({
    people: people(sim.agents()),
    leavers: people(sim.leavers()),
    classes: sim.classes(),
  });
  const frames = [frame()];
  while (sim.status === 'running') {
    sim.step();
    frames.push(frame());
  }
  const result = sim.result();
  sim.close();
  return { frames, result };
}

export function assertNear(actual, expected, tolerance, what = 'the value') {
  const message = `${what} is ${actual}, not within ${tolerance} of ${expected}`;
  assert.ok(Math.abs(actual - expected) <= tolerance, message);
}

/** The share of `runs` seeds for which `holds(sim)` after `steps` steps. */
export function chance(text, holds, { steps = 1, runs = 4000 } = {}) {
  const sim = engine.open(text);
  let count = 0;
  for (let seed = 1; seed <= runs; seed++) {
    sim.restart(seed);
    sim.step(steps);
    if (holds(people(sim.agents()), sim)) count++;
  }
  sim.close();
  return count / runs;
}
