// What the plan shows: the run, or the scenario as it is drawn while that cannot run.

/** @import { Report } from '../../lib/index.js' */
/** @import { Pen } from '../../view/pen.js' */
/** @import { Scene } from '../../view/renderer.js' */

import { computed } from '@preact/signals';
import { drawCrowdAreas } from '../../view/plan/crowd-areas.js';
import { occupiedBoxes } from '../../view/plan/label-obstacles.js';
import { Poses } from '../../view/playback/poses.js';
import { camera } from './camera.js';
import { isChosen, pinnedGoals } from './chosen-class.js';
import { picture } from './overlay.js';
import { player, repaints, routes } from './run.js';
import { loads, report } from './scenario.js';
import { theme } from './theme.js';
import { underlay } from './underlay.js';

/** @type {{ load: number, report: Report } | undefined} */
let lastWithMap;

/** Half-typed text may hold no map. The plan then keeps this document's last one. */
const drawnReport = computed(() => {
  if (report.value.grid || lastWithMap?.load !== loads.value) {
    lastWithMap = { load: loads.value, report: report.value };
  }
  return lastWithMap.report;
});

const peopleAsDrawn = computed(() => {
  const { grid, crowds } = drawnReport.value;
  const withoutCrowds = { report: { ...drawnReport.value, crowds: [] } };
  const drawUnder = underlay.part.value?.drawPicture.value;
  return {
    poses: grid ? Poses.drawnOn(grid) : undefined,
    onFloor: (/** @type {Pen} */ pen) => {
      drawUnder?.(pen);
      drawCrowdAreas(pen, crowds, occupiedBoxes(pen.camera, withoutCrowds, 0));
    },
  };
});

const onFloor = computed(() => {
  const [draw, shownTheme] = [picture.value?.drawStill, theme.value];
  const drawUnder = underlay.part.value?.drawPicture.value;
  return (/** @type {Pen} */ pen) => {
    drawUnder?.(pen);
    draw?.(pen, shownTheme);
  };
});

/** By group. Those of classes that are not chosen have no legs. */
export const shownRoutes = computed(() => {
  const roster = player.value?.roster ?? [];
  return routes.value?.map((legs, group) => (roster[group] && isChosen(roster[group]) ? legs : []));
});

export const scene = computed(
  /** @returns {Scene} */
  () => {
    repaints.value;
    const setting = {
      report: drawnReport.value,
      theme: theme.value,
      camera: camera.value,
      goals: report.value.grid ? pinnedGoals.value : undefined,
    };
    if (!player.value) return { ...setting, ...peopleAsDrawn.value };
    const { poses, frame, step, ended, roster, seconds } = player.value;
    const drawMoving = picture.value?.drawMoving;
    return {
      ...setting,
      poses,
      roster,
      seconds,
      classes: ended ? [] : frame.classes.filter(isChosen),
      routes: shownRoutes.value,
      onFloor: onFloor.value,
      underPeople: (pen) => drawMoving?.(pen, step, poses),
    };
  },
);
