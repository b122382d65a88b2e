import { useLayoutEffect, useRef } from 'preact/hooks';
import { cellAtIndex } from '../../lib/cells.js';
import { SYMBOL } from '../../lib/codes.js';
import { areaBetween } from '../../view/area.js';
import { Camera } from '../../view/camera.js';
import { PALETTES } from '../../view/palette.js';
import { contextOf, rectOf } from '../../view/pen.js';
import { drawBuilding } from '../../view/plan/building.js';
import { drawCrowdAreas } from '../../view/plan/crowd-areas.js';
import { FloorPlan } from '../../view/plan/floor-plan.js';
import { drawThinWalls } from '../../view/plan/thin-walls.js';
import { engine } from '../state/engine.js';
import { theme } from '../state/theme.js';

const PIXELS = { width: 88, height: 60 };
const MARGIN_PIXELS = 3;
/** So that an exit or a teacher shows on a map of any size. */
const SMALLEST_MARK_PIXELS = 2;
/** @type {Record<number, 'exit' | 'teacher' | 'child' | 'adult'>} */
const MARKS = {
  [SYMBOL.exit]: 'exit',
  [SYMBOL.leader]: 'teacher',
  [SYMBOL.child]: 'child',
  [SYMBOL.adult]: 'adult',
};

/**
 * A scenario's plan, drawn once it is in view, since a large one takes a while to read.
 * @param {{ text: string }} props
 */
export function Thumbnail({ text }) {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  useLayoutEffect(() => {
    const element = /** @type {HTMLCanvasElement} */ (canvas.current);
    const visibility = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      visibility.disconnect();
      drawThumbnail(element, text);
    });
    visibility.observe(element);
    return () => visibility.disconnect();
  }, [text]);
  return (
    <canvas
      ref={canvas}
      class="thumbnail"
      style={{ width: `${PIXELS.width}px`, height: `${PIXELS.height}px` }}
    />
  );
}

/**
 * Text that holds no map leaves it blank.
 * @param {HTMLCanvasElement} canvas
 * @param {string} text
 */
function drawThumbnail(canvas, text) {
  const { grid, crowds, thinWalls } = engine.check(text);
  const { width, height } = PIXELS;
  const pixelRatio = devicePixelRatio;
  Object.assign(canvas, { width: width * pixelRatio, height: height * pixelRatio });
  if (!grid) return;

  const plan = new FloorPlan(grid);
  const camera = Camera.fit({ width, height, pixelRatio }, plan, {
    left: MARGIN_PIXELS,
    top: MARGIN_PIXELS,
    width: width - 2 * MARGIN_PIXELS,
    height: height - 2 * MARGIN_PIXELS,
  });
  const [context, palette] = [contextOf(canvas), PALETTES[theme.value]];
  const pen = { context, camera, palette };
  context.scale(pixelRatio, pixelRatio);
  drawBuilding(pen, plan);
  drawThinWalls(pen, thinWalls, palette.wall);
  drawCrowdAreas(pen, crowds);
  const margin = Math.max(0, (camera.toCells(SMALLEST_MARK_PIXELS) - 1) / 2);
  for (const [cell, symbol] of grid.cells.entries()) {
    if (!MARKS[symbol]) continue;
    const area = areaBetween(cellAtIndex(grid, cell));
    context.fillStyle = palette[MARKS[symbol]];
    context.fillRect(...rectOf(camera.box(area, margin)));
  }
}
