import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND, loadEngine } from '../../web/lib/index.js';
import { describePerson } from '../../web/page/stage/person-facts.js';
import { Player } from '../../web/view/index.js';

const engine = await loadEngine();
const open = (scenario) => engine.open(JSON.stringify(scenario));

function factsAt(sim, x, y) {
  const player = new Player(sim, {});
  return describePerson(player, player.poses.nearest({ x, y }, 0.5), sim.field());
}

test('partners name each other', () => {
  const sim = open({ map: ['D.........', 'D.L......E'] });
  sim.step();
  const { x, y, kind } = sim.agents();
  const cells = [...kind.keys()].filter((i) => kind[i] === KIND.child).map((i) => [x[i], y[i]]);
  const [one, other] = cells.map((cell) => factsAt(sim, ...cell));
  assert.deepEqual([one.facts.Partner, other.facts.Partner], [other.name, one.name]);
});

test('someone who is walled in is said to have no way out', () => {
  assert.deepEqual(factsAt(open({ map: ['A#A.E'] }), 0, 0).facts, { State: 'No way out' });
});

test('a crowd is said to leave by its own exit only until that closes', () => {
  const goalAtTheAlarm = (at) => {
    const crowds = [{ count: 1, area: [1, 0, 1, 0], exit: 'east' }];
    const closures = [{ at, exit: 'east' }];
    return factsAt(open({ map: ['E..E'], places: { east: [3, 0] }, crowds, closures }), 1, 0).facts
      .Goal;
  };
  assert.deepEqual([9, 0].map(goalAtTheAlarm), ['Leave by east', 'Leave by the nearest exit']);
});

test('a crowd is not promised its own exit once an area has closed', () => {
  const sim = open({
    map: ['E....E'],
    places: { east: [5, 0] },
    crowds: [{ count: 1, area: [1, 0, 1, 0], exit: 'east' }],
    closures: [{ at: 0, area: [3, 0, 3, 0] }],
  });
  assert.match(factsAt(sim, 1, 0).facts.Goal, /east, or the nearest exit if that way is closed$/);
});
