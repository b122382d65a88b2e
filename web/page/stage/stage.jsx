import { computed, effect } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isPass } from '../../lib/statistics.js';
import { describeOutcome } from '../../lib/wording.js';
import { Renderer } from '../../view/index.js';
import { Icon } from '../controls/icon.jsx';
import { EditorLayer } from '../editor/editor-layer.jsx';
import { editor } from '../editor/loader.js';
import { legendPixels, shownCamera } from '../state/camera.js';
import { frame } from '../state/run.js';
import { scene } from '../state/scene.js';
import { underlay } from '../state/underlay.js';
import { Inspector } from './inspector.jsx';
import { OverlayPicker } from './overlay-picker.jsx';
import { Problems } from './problems.jsx';

const finalResult = computed(() => {
  const result = frame.value?.result;
  const hasPeople = result && result.evacuated + result.remaining > 0;
  return hasPeople && result.status !== 'running' ? result : undefined;
});

export function Stage() {
  const { PictureControls, TracingSteps, lacksOnlyExit } = underlay.part.value ?? {};
  const { Announcement, areErrorsAnnounced } = editor.value ?? {};
  return (
    <section class="stage" aria-label="The drill">
      <div class="plan">
        <Plan />
        <EditorLayer />
        <Inspector />
      </div>
      <div class="over-plan">
        <OverlayPicker />
        <div class="notices">
          {TracingSteps && <TracingSteps />}
          {!lacksOnlyExit?.value && !areErrorsAnnounced?.value && <Problems />}
          <div aria-live="polite">{Announcement && <Announcement />}</div>
          <Outcome />
        </div>
      </div>
      {PictureControls && <PictureControls />}
    </section>
  );
}

function Plan() {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  useLayoutEffect(() => {
    const shareCamera = () => {
      shownCamera.value = renderer.camera;
      legendPixels.value = renderer.legendPixels;
    };
    const renderer = new Renderer(/** @type {HTMLCanvasElement} */ (canvas.current), shareCamera);
    const stopDrawing = effect(() => {
      renderer.draw(scene.value);
      shareCamera();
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
  const passed = result && isPass(result);
  return (
    <div role="status">
      {result && (
        <p class={`card notice ${passed ? 'success' : 'error'}`}>
          <Icon name={passed ? 'check' : 'warning'} />
          <strong>{describeOutcome(result)}</strong>
        </p>
      )}
    </div>
  );
}
