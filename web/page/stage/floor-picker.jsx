import { useSignal } from '@preact/signals';
import { areaOf } from '../../view/area.js';
import { Camera } from '../../view/camera.js';
import { Select } from '../controls/inputs.jsx';
import { camera, fitCamera, legendPixels, shownCamera } from '../state/camera.js';
import { report } from '../state/scenario.js';

/** In pixels. The top one holds the pickers and the floor's name. */
const MARGIN = { side: 16, top: 64 };
/** A low plan cannot spare that much, and on a phone the pickers lie above it. */
const LARGEST_TOP_SHARE = 1 / 12;

export function FloorPicker() {
  const picked = useSignal({ index: -1, view: camera.peek() });
  const { floors } = report.value;
  if (floors.length === 0) return null;

  /** @param {number} index */
  function zoomTo(index) {
    const viewport = shownCamera.value?.viewport;
    if (index < 0 || !viewport) return fitCamera();
    const { x0, y0, x1, y1 } = areaOf(floors[index].area);
    const top = Math.min(MARGIN.top, LARGEST_TOP_SHARE * viewport.height);
    const fitted = Camera.fit(
      viewport,
      { width: x1 - x0 + 1, height: y1 - y0 + 1 },
      {
        left: MARGIN.side,
        top,
        width: Math.max(viewport.width - 2 * MARGIN.side, 1),
        height: Math.max(viewport.height - top - MARGIN.side - legendPixels.value, 1),
      },
    );
    camera.value = fitted.panned(-x0 * fitted.scale, y0 * fitted.scale);
    picked.value = { index, view: camera.value };
  }

  const { index, view } = picked.value;
  return (
    <Select
      label="Floor in view"
      value={view && view === camera.value ? index : -1}
      options={[
        [-1, 'All floors'],
        ...floors.map(({ name }, at) => [at, name || `Floor ${at + 1}`]),
      ]}
      onChange={(to) => zoomTo(Number(to))}
    />
  );
}
