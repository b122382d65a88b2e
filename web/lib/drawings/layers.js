// What each layer of a drawing stands for.

/** @import { Drawing, Shape } from './drawing.js' */

import { DrawingError, quoted } from './drawing.js';

/** @typedef {'floor' | 'obstacle' | 'exit' | 'start' | 'route' | 'wall'} Role */

/** @type {[RegExp, Role][]} JuPedSim's names. */
const NAMES = [
  [/walkable[ _-]?area/i, 'floor'],
  [/obstacles/i, 'obstacle'],
  [/exits/i, 'exit'],
  [/distributions/i, 'start'],
  [/waypoints|journeys/i, 'route'],
];

/** @param {string} layer */
const roleOf = (layer) => NAMES.find(([name]) => name.test(layer))?.[1];

/** @param {Drawing} drawing */
export const hasWalkableArea = ({ shapes }) => shapes.some((s) => roleOf(s.layer) === 'floor');

/**
 * The layers that hold any shape.
 * @param {Drawing} drawing
 */
export function listLayers({ shapes }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { layer } of shapes) counts.set(layer, (counts.get(layer) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({
    name,
    count,
    seemsWall: counts.size === 1 || /wall|obstacles/i.test(name),
  }));
}

/**
 * @param {Drawing} drawing
 * @param {string[] | undefined} walls
 * @param {string[]} notes To add to.
 * @returns {(role: Role) => Shape[]}
 */
export function assignRoles(drawing, walls, notes) {
  const layers = listLayers(drawing);
  if (layers.length === 0) throw new DrawingError('the drawing has no visible lines or outlines.');
  /** @param {string[]} names */
  const listed = (names) =>
    names.slice(0, 30).map(quoted).join(', ') + (names.length > 30 ? ' and more' : '');
  const known = `Its layers are ${listed(layers.map(({ name }) => name))}.`;
  let chosen = walls ?? [];
  if (chosen.length === 0 && !hasWalkableArea(drawing)) {
    chosen = layers.filter(({ seemsWall }) => seemsWall).map(({ name }) => name);
    if (chosen.length === 0) throw new DrawingError(`name the wall layers with --walls. ${known}`);
    notes.push(`The walls are taken from ${listed(chosen)}.`);
  }
  const present = new Set(layers.map(({ name }) => name.toLowerCase()));
  const missing = chosen.find((name) => !present.has(name.toLowerCase()));
  if (missing !== undefined) throw new DrawingError(`no layer is ${quoted(missing)}. ${known}`);
  const isWall = new Set(chosen.map((name) => name.toLowerCase()));
  const roles = new Map(
    layers.map(({ name }) => {
      const role = roleOf(name);
      const isOutline = role === 'floor' || role === 'obstacle';
      return [name, !isOutline && isWall.has(name.toLowerCase()) ? 'wall' : role];
    }),
  );
  return (role) => drawing.shapes.filter(({ layer }) => roles.get(layer) === role);
}
