import { effect, untracked } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { watchViewport } from '../../view/viewport.js';
import { camera } from '../state/camera.js';
import { report } from '../state/scenario.js';
import { tool } from './active-tool.js';
import { editor, withEditor } from './loader.js';
import { listenToPointers } from './pointers.js';

/** Lies over the plan, takes its pointer events, and shows previews, the selection and problems. */
export function EditorLayer() {
  const layer = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  useLayoutEffect(() => {
    const canvas = /** @type {HTMLCanvasElement} */ (layer.current);
    const stops = [
      listenToPointers(canvas),
      watchViewport(canvas, (viewport) => {
        camera.value = camera.peek()?.resized(viewport);
      }),
      effect(() => {
        const { errors, warnings } = report.value;
        const hasMarks = errors.length > 0 || warnings.some(({ cell }) => cell);
        if (tool.value !== 'select' || hasMarks) untracked(() => withEditor());
      }),
      effect(() => editor.value?.drawLayer(canvas)),
      effect(() => {
        canvas.style.cursor = editor.value?.cursor.value ?? '';
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return <canvas ref={layer} class="editor-layer" />;
}
