// Tells drawing from panning and zooming, for mouse, pen and fingers alike.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Pixel } from '../../view/camera.js' */
/** @import { PointerInput } from './tools/tool.js' */

import { legendPixels, pointer, shownCamera } from '../state/camera.js';
import { tool } from './active-tool.js';
import { withEditor } from './loader.js';
import { moveView } from './view-commands.js';

/** A press that strays no farther is a click or a tap. */
const SLOP_PIXELS = { mouse: 3, touch: 8 };
/** Of scrolling, to double the scale. A pinch on a touchpad comes as much smaller steps. */
const DOUBLING_PIXELS = { wheel: 350, pinch: 70 };
/** By `WheelEvent.deltaMode`. */
const PIXELS_PER_DELTA = [1, 33, 400];
const PRIMARY_BUTTON = 0;

/**
 * @param {HTMLElement} layer
 * @returns {() => void} Stops listening.
 */
export function listenToPointers(layer) {
  /** @type {Map<number, Pixel>} Those that are down, by id. */
  const pressed = new Map();
  /** @type {Pixel} */
  let origin = { x: 0, y: 0 };
  let isDrawing = false;
  let hasMoved = false;

  /**
   * @param {MouseEvent} event
   * @returns {Pixel}
   */
  function pixelOf({ clientX, clientY }) {
    const { left, top } = layer.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function legendTop() {
    return layer.clientHeight - legendPixels.peek();
  }

  /** @param {PointerEvent} event */
  function isOnLegend(event) {
    return pixelOf(event).y >= legendTop();
  }

  /**
   * @param {'press' | 'drag' | 'hover'} action
   * @param {PointerEvent} event
   */
  function send(action, event) {
    const camera = shownCamera.peek();
    if (!camera) return;
    const pixel = pixelOf(event);
    // A stroke stops at the legend, where that hides part of the map.
    if (camera.bottom > legendTop()) pixel.y = Math.min(pixel.y, legendTop() - 1);
    /** @type {PointerInput} */
    const input = {
      pixel,
      point: camera.pointAt(pixel.x, pixel.y),
      cell: camera.cellAt(pixel.x, pixel.y),
      hasMoved: action === 'drag' && hasMoved,
      isTouch: event.pointerType === 'touch',
      shift: event.shiftKey,
      alt: event.altKey,
    };
    withEditor((editor) => editor[action](input));
  }

  /** @param {PointerEvent} event */
  function pointAt(event) {
    const { x, y } = pixelOf(event);
    pointer.value = isOnLegend(event) ? null : (shownCamera.peek()?.pointAt(x, y) ?? null);
  }

  /** @param {PointerEvent} event */
  function down(event) {
    // A field commits what was typed into it before the gesture starts, and gives up the keys.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (pressed.size === 0 && isOnLegend(event)) return;
    layer.setPointerCapture(event.pointerId);
    origin = pixelOf(event);
    pressed.set(event.pointerId, origin);
    hasMoved = pressed.size > 1;
    if (isDrawing) withEditor((editor) => editor.cancel());
    isDrawing = pressed.size === 1 && event.button === PRIMARY_BUTTON && tool.peek() !== 'pan';
    if (isDrawing) send('press', event);
  }

  /** @param {PointerEvent} event */
  function move(event) {
    const last = pressed.get(event.pointerId);
    if (!last) {
      pointAt(event);
      if (isOnLegend(event)) withEditor((editor) => editor.hover(null));
      else send('hover', event);
      return;
    }
    const now = pixelOf(event);
    hasMoved ||=
      distance(origin, now) > SLOP_PIXELS[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    if (!hasMoved) return;
    pressed.set(event.pointerId, now);
    pointer.value = null;
    if (isDrawing) {
      // A fast curve passes through more points than there are frames.
      const passed = event.getCoalescedEvents?.().slice(0, -1) ?? [];
      for (const each of [...passed, event]) send('drag', each);
    } else {
      navigate(last, now, [...pressed].find(([id]) => id !== event.pointerId)?.[1]);
    }
  }

  /** @param {PointerEvent} event */
  function up(event) {
    if (!pressed.delete(event.pointerId)) return;
    const isDone = event.type === 'pointerup';
    if (isDrawing) withEditor((editor) => (isDone ? editor.release() : editor.cancel()));
    if (isDone && !hasMoved) pointAt(event);
    isDrawing = false;
  }

  /** @param {PointerEvent} event */
  function leave({ pointerType }) {
    // A finger leaves whenever it lifts, and what it tapped stays pointed at.
    if (pointerType === 'touch') return;
    pointer.value = null;
    withEditor((editor) => editor.hover(null));
  }

  /** @param {WheelEvent} event */
  function wheel(event) {
    event.preventDefault();
    const unit = PIXELS_PER_DELTA[event.deltaMode];
    const [across, along] = [event.deltaX * unit, event.deltaY * unit];
    const { x, y } = pixelOf(event);
    const doubling = DOUBLING_PIXELS[event.ctrlKey && Math.abs(along) < 50 ? 'pinch' : 'wheel'];
    const pans = event.shiftKey || Math.abs(across) > Math.abs(along);
    moveView((view) =>
      pans ? view.panned(-across, -along) : view.zoomed(2 ** (-along / doubling), x, y),
    );
    pointer.value = null;
  }

  const stopped = new AbortController();
  const options = { signal: stopped.signal, passive: false };
  layer.addEventListener('pointerdown', down, options);
  layer.addEventListener('pointermove', move, options);
  layer.addEventListener('pointerup', up, options);
  layer.addEventListener('pointercancel', up, options);
  layer.addEventListener('pointerleave', leave, options);
  layer.addEventListener('wheel', wheel, options);
  layer.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  return () => stopped.abort();
}

/**
 * Keeps the map under the pointer that moved, and under the other finger of a pinch.
 * @param {Pixel} from
 * @param {Pixel} to
 * @param {Pixel} [other]
 */
function navigate(from, to, other) {
  const [right, down] = [to.x - from.x, to.y - from.y];
  if (!other) {
    moveView((view) => view.panned(right, down));
    return;
  }
  const factor = Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1);
  moveView((view) =>
    view.panned(right / 2, down / 2).zoomed(factor, (to.x + other.x) / 2, (to.y + other.y) / 2),
  );
}

/**
 * @param {Pixel} a
 * @param {Pixel} b
 * @returns {Pixels}
 */
function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
