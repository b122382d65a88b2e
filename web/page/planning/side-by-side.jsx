/** @import { Signal } from '@preact/signals' */

import { effect, useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { OWN_NAME } from '../../lib/planning/strategies.js';
import { describeOutcome, formatClock, formatCount } from '../../lib/wording.js';
import { allowsMotion, Player, Renderer } from '../../view/index.js';
import { IconButton } from '../controls/icon.jsx';
import { Select, setterOf } from '../controls/inputs.jsx';
import { engine } from '../state/engine.js';
import { theme } from '../state/theme.js';

const SPEEDS = [1, 2, 4, 8, 16];

/**
 * Two scenarios playing on the same seed. Give it a new `key` when either changes.
 * @param {{ before: string, after: string, name: string }} props
 */
export function SideBySide({ before, after, name }) {
  const playing = useSignal(allowsMotion());
  const speed = useSignal(4);
  const restarts = useSignal(0);
  const ended = useRef(new Set());
  const controls = { playing, speed, restarts };

  const restart = () => {
    ended.current.clear();
    restarts.value++;
  };
  const toggle = () => {
    if (ended.current.size === 2) restart();
    playing.value = !playing.value;
  };
  const onEnd = (/** @type {string} */ side) => () => {
    if (ended.current.add(side).size === 2) playing.value = false;
  };
  return (
    <>
      <div class="side-by-side">
        <Drill text={before} name={OWN_NAME} onEnd={onEnd('before')} {...controls} />
        <Drill text={after} name={name} onEnd={onEnd('after')} {...controls} />
      </div>
      <div class="field-row">
        <IconButton
          icon={playing.value ? 'pause' : 'play'}
          label={playing.value ? 'Pause both' : 'Play both'}
          onClick={toggle}
        />
        <IconButton icon="restart" label="Restart both" onClick={restart} />
        <Select
          label="Speed of both"
          value={speed.value}
          options={SPEEDS.map((each) => [each, `${each}×`])}
          onChange={(value) => setterOf(speed)(Number(value))}
        />
        <p class="hint">One drill of each, on the same seed. A single drill can go either way.</p>
      </div>
    </>
  );
}

/**
 * @param {{ text: string, name: string, playing: Signal<boolean>, speed: Signal<number>,
 *   restarts: Signal<number>, onEnd: () => void }} props
 */
function Drill({ text, name, playing, speed, restarts, onEnd }) {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const status = useSignal('');
  useLayoutEffect(() => {
    const sim = engine.open(text);
    const renderer = new Renderer(/** @type {HTMLCanvasElement} */ (canvas.current));
    let fault = '';
    const draw = () => {
      const { seconds, ended, frame } = player;
      renderer.draw({ ...player.scene, theme: theme.value });
      const underWay = `${formatClock(seconds)} · ${formatCount(frame.result.remaining)} inside`;
      status.value = fault || (ended ? describeOutcome(frame.result) : underWay);
    };
    const player = new Player(sim, {
      onChange() {
        draw();
        if (player.ended) onEnd();
      },
      onError({ message }) {
        fault = message;
      },
    });
    let start = restarts.peek();
    const stopDrawing = effect(draw);
    const stopFollowing = effect(() => {
      if (start !== restarts.value) player.seek(0);
      start = restarts.value;
      player.speed = speed.value;
      // The first one out waits for the other.
      if (playing.value && !player.ended) player.play();
      else player.pause();
    });
    return () => {
      stopDrawing();
      stopFollowing();
      player.close();
      renderer.close();
    };
  }, [text]);
  return (
    <figure>
      <figcaption>
        <strong>{name}</strong> <span>{status}</span>
      </figcaption>
      <canvas ref={canvas} role="img" aria-label={`${name}, playing`} />
    </figure>
  );
}
