// The tools and the brushes. The toolbar, the keys and the help are all made from these tables.
// What a tool does is in tools/, which loads on first use.

/** @import { Feature } from '../../lib/index.js' */
/** @import { Palette } from '../../view/palette.js' */
/** @import { Paint } from './edits/cells.js' */

/**
 * @typedef {object} ToolListing
 * @property {string} label
 * @property {string} key
 * @property {string} hint
 * @property {string} icon A path in a square of 24, to be stroked.
 * @property {boolean} [paints] Whether it uses the brush.
 * @property {Feature} [needs] A model without it has no such tool.
 * @property {boolean} [startsGroup]
 */

/** @typedef {Paint & { label: string, colour: keyof Palette, round?: boolean,
 *   needs?: Feature }} Brush */
/** @typedef {keyof typeof TOOLS} ToolName */

/** @satisfies {Record<string, ToolListing>} */
export const TOOLS = {
  select: {
    label: 'Select',
    key: 'V',
    hint: 'Drag a goal, a person or a place, or frame some cells.',
    icon: 'M6 4l12.5 7.5-5.6 1.6-2.6 5.9z',
  },
  pan: {
    label: 'Pan',
    key: 'H',
    hint: 'Drag to look around. Scroll or pinch to zoom.',
    icon: `M8 13V6.5a1.4 1.4 0 0 1 2.8 0V11V5a1.4 1.4 0 0 1 2.8 0v6V6.2a1.4 1.4 0 0 1 2.8 0V11.5V9
      a1.3 1.3 0 0 1 2.6 0v5.5a6 6 0 0 1-11 3.3L4.5 13a1.4 1.4 0 0 1 2.2-1.6z`,
  },
  pencil: {
    label: 'Pencil',
    key: 'P',
    hint: 'Click or drag.',
    icon: 'M4.5 19.5l1-4.5L16 4.5 19.5 8 9 18.5zM13.5 7l3.5 3.5',
    paints: true,
    startsGroup: true,
  },
  line: {
    label: 'Line',
    key: 'L',
    hint: 'Shift keeps it straight.',
    icon: 'M5 19 19 5',
    paints: true,
  },
  block: {
    label: 'Block',
    key: 'B',
    hint: 'Drag from corner to corner.',
    icon: 'M5 6h14v12H5zM5 12l6-6M6 18 18 6M13 18l6-6',
    paints: true,
  },
  fill: {
    label: 'Fill',
    key: 'F',
    hint: 'Click an enclosed area.',
    icon: 'M8 3.5l8.5 8.5-6.5 6.5L3.5 12 10 5.5M3.5 12h13M19 15.5c-2.5 3.5-1 4.5 0 4.5s2.5-1 0-4.5z',
    paints: true,
  },
  room: {
    label: 'Room',
    key: 'R',
    hint: 'Drag from corner to corner, then open it with the Door tool.',
    icon: 'M10 19H4.5V5h15v14H15',
  },
  thinWall: {
    label: 'Thin wall',
    key: 'W',
    hint: 'Click the edge of a cell, or drag along a grid line.',
    icon: 'M4 12h16M4 11.2h16M7 5v2M12 5v2M17 5v2M7 16.5v2M12 16.5v2M17 16.5v2',
    needs: 'thinWalls',
  },
  door: {
    label: 'Door',
    key: 'D',
    hint: 'A door is a gap in a wall. Click a wall to open two cells, or drag along it.',
    icon: 'M3.5 20h17M7 20V4h10v16M14 12.5h.1',
  },
  doorway: {
    label: 'Doorway',
    key: 'U',
    hint: 'Whoever steps here counts as out. Put outdoor ground and an exit beyond it.',
    icon: 'M10 4v3M10 17v3M4 12h16M16 8l4 4-4 4',
    needs: 'doorways',
  },
  eraser: {
    label: 'Eraser',
    key: 'E',
    hint: 'Turns cells into floor.',
    icon: 'M19.5 19.5H8.5L4 15 14 5l6 6-8.5 8.5M9 10l6 6',
  },
  crowd: {
    label: 'Crowd',
    key: 'C',
    hint: 'Drag the area in which they start.',
    icon: `M9 6a2.8 2.8 0 1 0 0 5.6A2.8 2.8 0 0 0 9 6zM3.5 19a5.5 4.5 0 0 1 11 0
      M15.5 6.2a2.8 2.8 0 0 1 0 5.2M17.5 14.8a4.5 4.5 0 0 1 3 4.2`,
    startsGroup: true,
  },
  goal: {
    label: 'Goal',
    key: 'G',
    hint: 'Click where the teacher goes next, or on her exit.',
    icon: 'M12 21c-4-4.5-6.5-7.5-6.5-11a6.5 6.5 0 0 1 13 0c0 3.5-2.5 6.5-6.5 11zM10.8 8.5l1.5-1v5',
    needs: 'classes',
  },
  place: {
    label: 'Place',
    key: 'N',
    hint: 'Click a cell to give it a name that goals can use.',
    icon: 'M4.5 4.5h7l8.5 8.5-7 7-8.5-8.5zM8.5 8.5h.1',
  },
  gate: {
    label: 'Gate',
    key: 'T',
    hint: 'Drag across a door or a corridor, to count who passes.',
    icon: 'M4 7v10M20 7v10M7.5 12h2.5M14 12h2.5',
  },
  floor: {
    label: 'Storey',
    key: 'O',
    hint: 'Drag around one floor of the building, to name it.',
    icon: 'M12 4l8 4.5-8 4.5-8-4.5zM4 14l8 4.5 8-4.5',
    startsGroup: true,
  },
  stair: {
    label: 'Stairs',
    key: 'S',
    hint: 'Drag from a corner at the top of the flight to the far corner at its foot.',
    icon: 'M4 5h4v4.7h4v4.6h4V19h4',
    needs: 'stairs',
  },
  closure: {
    label: 'Closure',
    key: 'X',
    hint: 'Drag an area, or click an exit, that closes during the drill.',
    icon: 'M5 5h14v14H5zM9 9l6 6M15 9l-6 6',
    needs: 'closures',
  },
  size: {
    label: 'Map size',
    key: 'M',
    hint: 'Or drag an edge of the map.',
    icon: 'M7 3v14h14M3 7h14v14',
    startsGroup: true,
  },
};

/** @type {Brush[]} Their keys are 1, 2, 3 and so on. People spare walls and exits. */
export const BRUSHES = [
  { label: 'Wall', symbol: '#', colour: 'wall' },
  { label: 'Exit', symbol: 'E', colour: 'exit' },
  { label: 'Teacher', symbol: 'L', spares: '#E', colour: 'teacher', round: true, needs: 'classes' },
  { label: 'Child', symbol: 'D', spares: '#E', colour: 'child', round: true },
  { label: 'Adult', symbol: 'A', spares: '#E', colour: 'adult', round: true },
  { label: 'Floor', symbol: '.', colour: 'floor' },
  { label: 'Outdoors', symbol: ',', colour: 'stipple' },
];

export const CROWD_KINDS = Object.entries({ child: 'Children', adult: 'Adults' });

/** @returns {[ToolName, ToolListing][]} */
export function listTools() {
  return /** @type {[ToolName, ToolListing][]} */ (Object.entries(TOOLS));
}
