import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { findRunLength, Player } from '../../web/view/index.js';

const engine = await loadEngine();
const CORRIDOR = JSON.stringify({
  params: { stepSeconds: 0.5 },
  map: ['#'.repeat(30), `#A${'.'.repeat(27)}E`, '#'.repeat(30)],
});

/** A player whose animation frames come when the test says so. */
function startPlayer(t, text = CORRIDOR) {
  let now = 0;
  let waiting;
  globalThis.requestAnimationFrame = (callback) => {
    waiting = callback;
    return 1;
  };
  globalThis.cancelAnimationFrame = () => {};
  // With the engine's time budget never spent, a busy machine cannot change the outcome.
  t.mock.method(performance, 'now', () => 0);
  const player = new Player(engine.open(text), { onChange() {}, onError: assert.ifError });
  t.after(() => player.close());

  function animate(frames, milliseconds = 125) {
    for (let frame = 0; frame < frames; frame++) {
      const callback = waiting;
      waiting = undefined;
      now += milliseconds;
      callback?.(now);
    }
  }
  return { player, animate };
}

test('it plays in real time, times the speed', (t) => {
  const { player, animate } = startPlayer(t);
  player.play();
  // The first frame only starts the clock.
  animate(1 + 8);
  assert.equal(player.frame.result.steps, 2);
  player.speed = 4;
  animate(8);
  assert.equal(player.frame.result.steps, 10);
});

test('a drill in a hidden tab takes up where it was', (t) => {
  const { player, animate } = startPlayer(t);
  player.play();
  animate(2, 60_000);
  assert.equal(player.step, 0);
});

test('seeking back shows what playing showed', (t) => {
  const { player, animate } = startPlayer(t);
  player.play();
  animate(1 + 20);
  const played = player.frame;
  animate(20);
  player.pause();
  player.seek(5);
  animate(1);
  assert.deepEqual(player.frame, played);
});

test('it stops at the end of the run, and Play then starts again', async (t) => {
  const length = await findRunLength(engine.open(CORRIDOR), new AbortController().signal);
  const { player, animate } = startPlayer(t);
  player.speed = 64;
  player.play();
  animate(50);
  assert.deepEqual([player.playing, player.ended, player.step], [false, true, length]);
  player.play();
  animate(1);
  assert.deepEqual([player.playing, player.ended, player.step], [true, false, 0]);
});

test('its clock stops at the time of the result, though that lies within a step', (t) => {
  const { player, animate } = startPlayer(t);
  player.speed = 64;
  player.play();
  animate(10);
  const { seconds, steps } = player.frame.result;
  assert.ok(player.ended && seconds < steps * 0.5);
  assert.equal(player.seconds, seconds);
});

test('a class that turns to another exit, well after a closure, gets a route to that exit', (t) => {
  // The closure sends her round by the top, and on that way she passes the west exit.
  const map = [
    `#${'.'.repeat(40)}#`,
    `E.${'#'.repeat(38)}.#`,
    `#${'.'.repeat(24)}L${'.'.repeat(15)}E`,
  ];
  const closures = [{ at: 0.5, area: [30, 0, 30, 0] }];
  const { player, animate } = startPlayer(
    t,
    JSON.stringify({ map, closures, goals: ['exit 41 0'] }),
  );
  const routeEndAt = (seconds) => {
    player.seek(Math.round(seconds / player.report.params.stepSeconds));
    animate(1);
    return player.frame.routes[0].flat().at(-1);
  };
  assert.deepEqual([0, 2, 3].map(routeEndAt), Array(3).fill([41, 0]));
  while (player.frame.classes[0].cell[0] === 41) routeEndAt(player.seconds + 0.5);
  assert.deepEqual(routeEndAt(player.seconds), [0, 1]);
  assert.deepEqual(routeEndAt(2), [41, 0]);
});
