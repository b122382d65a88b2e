/** @import { Agents, Cell, Simulation, Stair } from '../../lib/index.js' */
/** @import { Cells } from '../../lib/units.js' */
/** @import { Palette } from '../palette.js' */
/** @import { Pen } from '../pen.js' */
/** @import { Poses } from '../playback/poses.js' */
/** @import { OverlayImage, OverlaySource } from './index.js' */

import { changesFloor } from '../../lib/areas.js';
import { KIND } from '../../lib/codes.js';
import { PERSON } from '../../lib/wording.js';
import { clamp } from '../camera.js';
import { PALETTES } from '../palette.js';
import { runInSlices } from '../playback/run-length.js';

/** @typedef {{ kind: number, moves: { step: number, x: Cells, y: Cells }[] }} Trail */

/** More, or longer ones, would take too much of an animation frame. */
const MAX_TRAILS = 200;
const LONGEST_TRAIL_MOVES = 150;

/** @type {Record<number, { name: string, colour: keyof Palette, opacity: number }>} By kind. */
const LOOKS = {
  [KIND.adult]: { name: PERSON.adult, colour: 'adult', opacity: 0.45 },
  [KIND.child]: { name: PERSON.child, colour: 'child', opacity: 0.35 },
  [KIND.leader]: { name: PERSON.leader, colour: 'teacher', opacity: 0.9 },
};

/**
 * The way that each person has come. The whole run is recorded, so that the timeline can go back.
 * @param {OverlaySource} run
 * @returns {Promise<OverlayImage>}
 */
export async function prepareTrails({ open, signal }) {
  const sim = open();
  const trails = await recordTrails(sim, signal);
  const looks = [...new Set([...trails.values()].map(({ kind }) => LOOKS[kind]))];
  const { people, stairs } = sim.report;
  return {
    key: {
      title: trails.size < people ? `Ways of ${trails.size} of ${people} people` : 'Ways walked',
      names: looks.map(({ name }) => name),
      colours: {
        light: looks.map(({ colour }) => PALETTES.light[colour]),
        dark: looks.map(({ colour }) => PALETTES.dark[colour]),
      },
    },
    drawMoving(pen, step, poses) {
      pen.context.lineWidth = clamp(0.1 * pen.camera.scale, 1, 2.5);
      pen.context.lineJoin = 'round';
      for (const [id, trail] of trails) drawTrail(pen, id, trail, step, poses, stairs);
    },
  };
}

/**
 * @param {Simulation} sim At the start of its run.
 * @param {AbortSignal} signal
 * @returns {Promise<Map<number, Trail>>} By id: everyone, or an even sample of a large crowd.
 */
export async function recordTrails(sim, signal) {
  const stride = Math.ceil(sim.report.people / MAX_TRAILS);
  /** @type {Map<number, Trail>} */
  const trails = new Map();
  /** @type {(step: number, agents: Agents) => void} */
  const note = (step, { count, id, x, y, kind }) => {
    for (let index = 0; index < count; index++) {
      if (id[index] % stride !== 0) continue;
      const trail = trails.get(id[index]) ?? { kind: kind[index], moves: [] };
      trails.set(id[index], trail);
      const last = trail.moves.at(-1);
      if (last?.x === x[index] && last.y === y[index]) continue;
      trail.moves.push({ step, x: x[index], y: y[index] });
    }
  };
  note(0, sim.agents());
  await runInSlices(sim, signal, () => {
    note(sim.steps, sim.agents());
    note(sim.steps, sim.leavers());
  });
  return trails;
}

/**
 * @param {Pen} pen
 * @param {number} id
 * @param {Trail} trail
 * @param {number} now The last whole step.
 * @param {Poses} poses
 * @param {Stair[]} stairs
 */
function drawTrail({ context, camera, palette }, id, { kind, moves }, now, poses, stairs) {
  // Each keeps to a lane of its own within the cells, so that a busy way looks broad.
  const laneX = 0.4 * (((id * 0.618) % 1) - 0.5);
  const laneY = 0.4 * (((id * 0.755) % 1) - 0.5);
  const made = moves.findLastIndex(({ step }) => step <= now) + 1;
  /** @type {Cell | undefined} */
  let last;
  /** @type {(x: Cells, y: Cells) => void} */
  const reach = (x, y) => {
    const lifts = last && changesFloor(stairs, last, [x, y]);
    context[lifts ? 'moveTo' : 'lineTo'](camera.pixelX(x), camera.pixelY(y));
    last = [x, y];
  };
  context.beginPath();
  for (const { x, y } of moves.slice(Math.max(made - LONGEST_TRAIL_MOVES, 0), made)) {
    reach(x + laneX, y + laneY);
  }
  if (poses.opacity[id] > 0) reach(poses.x[id], poses.y[id]);
  context.strokeStyle = palette[LOOKS[kind].colour];
  context.globalAlpha = LOOKS[kind].opacity;
  context.stroke();
}
