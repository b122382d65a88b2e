import { computed, effect } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Renderer } from '../../view/index.js';
import { Icon } from '../controls/icon.jsx';
import { frame, player, repaints } from '../state/run.js';
import { theme } from '../state/theme.js';
import { describeOutcome } from '../wording.js';
import { Problems } from './problems.jsx';

const finalResult = computed(() => {
  const result = frame.value?.result;
  return result?.status === 'running' ? undefined : result;
});

export function Stage() {
  return (
    <section class="stage" aria-label="The drill">
      <Plan />
      <div class="notices">
        <Problems />
        <Outcome />
      </div>
    </section>
  );
}

function Plan() {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  useLayoutEffect(() => {
    const renderer = new Renderer(/** @type {HTMLCanvasElement} */ (canvas.current));
    const stopDrawing = effect(() => {
      repaints.value;
      if (!player.value) return;
      const { report, poses, frame, ended } = player.value;
      renderer.draw({ report, theme: theme.value, poses, classes: ended ? [] : frame.classes });
    });
    return () => {
      stopDrawing();
      renderer.close();
    };
  }, []);
  return (
    <canvas ref={canvas} role="img" aria-label="A plan of the building and the people in it" />
  );
}

function Outcome() {
  const result = finalResult.value;
  const allOut = result?.status === 'evacuated';
  return (
    <div role="status">
      {result && (
        <p class={allOut ? 'notice success' : 'notice error'}>
          <Icon name={allOut ? 'check' : 'warning'} />
          <strong>{describeOutcome(result)}</strong>
        </p>
      )}
    </div>
  );
}
