// Which tools and brushes the model offers, and which are active.

/** @import { Feature } from '../../lib/index.js' */
/** @import { Brush, ToolListing, ToolName } from './toolbox.js' */

import { computed, signal } from '@preact/signals';
import { STOP_WORDS } from '../../lib/goal-kinds.js';
import { report } from '../state/scenario.js';
import { BRUSHES, TOOLS } from './toolbox.js';

/** @param {Feature} feature */
export function supports(feature) {
  return report.value.features.includes(feature);
}

const chosenTool = signal(/** @type {ToolName} */ ('select'));
const chosenBrush = signal(BRUSHES[0]);

export const tool = computed(() =>
  isOffered(TOOLS[chosenTool.value]) ? chosenTool.value : 'select',
);
export const brush = computed(() =>
  isOffered(chosenBrush.value) ? chosenBrush.value : BRUSHES[0],
);
export const crowdKind = signal(/** @type {'child' | 'adult'} */ ('child'));
export const goalWord = signal(STOP_WORDS[0]);
/** Of the tools for thin walls and doorways. */
export const strokeMode = signal(/** @type {'draw' | 'erase'} */ ('draw'));

/**
 * Thin walls and doorways keep their tools while the scenario has some to erase.
 * @param {ToolListing | Brush} listing
 */
export function isOffered({ needs }) {
  if (!needs || supports(needs)) return true;
  return (needs === 'thinWalls' || needs === 'doorways') && report.value[needs].length > 0;
}

/** @param {ToolName} name */
export function chooseTool(name) {
  if (isOffered(TOOLS[name])) chosenTool.value = name;
}

/**
 * Chooses the pencil too, unless the active tool paints.
 * @param {Brush} chosen
 */
export function chooseBrush(chosen) {
  if (!isOffered(chosen)) return;
  chosenBrush.value = chosen;
  if (!('paints' in TOOLS[tool.value])) chooseTool('pencil');
}
