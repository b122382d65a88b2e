// Sends a class to the other exit when its own is jammed. Run it with: node examples/other-exit.js

import { loadEngine } from 'firedrill';

// A hall full of adults empties through the west door, which is also the class's nearest.
const hall = '.'.repeat(50);
const scenario = JSON.stringify({
  map: [
    ...Array(7).fill(`#${hall}#`),
    `E${'.'.repeat(17)}L${'.'.repeat(32)}E`,
    ...Array(7).fill(`#${hall}#`),
  ],
  places: { west: [0, 7], east: [51, 7] },
  goals: ['exit west'],
  crowds: [
    { count: 100, area: [1, 0, 10, 14], exit: 'west' },
    { kind: 'child', count: 16, area: [19, 4, 24, 10] },
  ],
});

const engine = await loadEngine();

/** @param {boolean} steered */
function secondsToLeave(steered) {
  const sim = engine.open(scenario);
  let jammedSteps = 0;
  while (sim.step() === 'running') {
    const [{ children, heldUp }] = sim.classes();
    if (heldUp <= children / 2) continue;
    if (steered && ++jammedSteps === 15) sim.setGoals(0, ['exit east']);
  }
  const { seconds } = sim.result();
  sim.close();
  return seconds;
}

console.log(`As planned: ${secondsToLeave(false).toFixed(0)} s`);
console.log(`Steered: ${secondsToLeave(true).toFixed(0)} s`);
