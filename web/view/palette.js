// The hues that carry meaning follow Okabe and Ito's set for colour-blind readers: blue children,
// a vermilion teacher, bluish-green exits and reddish-purple gates. Each has its own shape too.

/** @typedef {typeof LIGHT} Palette Every colour is #rrggbb. */
/** @typedef {keyof typeof PALETTES} Theme */

import { CHILD_COLOUR, CLASS_COLOURS } from '../lib/class-colours.js';

const LIGHT = {
  paper: '#f4f2ed',
  ink: '#262b35',
  faintInk: '#5d6472',
  floor: '#ffffff',
  gridLine: '#eeece7',
  outdoor: '#e6eadd',
  stipple: '#c2cbb2',
  sealed: '#eeebe4',
  hatch: '#d8d3c8',
  wall: '#2c323e',
  furniture: '#efe8da',
  furnitureEdge: '#b0a58e',
  exit: '#007f5f',
  gate: '#a8487f',
  closure: '#b3261e',
  child: CHILD_COLOUR,
  childHead: '#0b4a7a',
  adult: '#8b93a1',
  adultHead: '#333a47',
  ...CLASS_COLOURS,
  teacher: '#d55e00',
  teacherHead: '#ffffff',
  currentGoal: '#ffc93c',
  onCurrentGoal: '#262b35',
};

/** @type {Palette} */
const DARK = {
  paper: '#12161d',
  ink: '#e7eaf0',
  faintInk: '#a0a9b8',
  floor: '#1f2631',
  gridLine: '#272f3c',
  outdoor: '#151e1d',
  stipple: '#2c3d37',
  sealed: '#151a22',
  hatch: '#29313e',
  wall: '#aeb8c9',
  furniture: '#2f3846',
  furnitureEdge: '#5f6b7e',
  exit: '#2fcf9f',
  gate: '#e59cc5',
  closure: '#ff7a70',
  child: CHILD_COLOUR,
  childHead: '#d3ecff',
  adult: '#7f899a',
  adultHead: '#eef1f6',
  amber: '#f5cf4f',
  indigo: '#6f6bf2',
  rose: '#d9738a',
  cyan: '#8fe0f0',
  brown: '#9a6b2f',
  lilac: '#c9b3f5',
  teacher: '#ff8a3d',
  teacherHead: '#2a1303',
  currentGoal: '#ffd75e',
  onCurrentGoal: '#1b1f27',
};

export const PALETTES = { light: LIGHT, dark: DARK };

/** For crowds that must be told apart. Neighbours differ in lightness as well as in hue. */
export const CROWD_COLOURS = /** @type {const} */ ([
  'amber',
  'indigo',
  'rose',
  'cyan',
  'brown',
  'lilac',
]);
