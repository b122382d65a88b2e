// A DXF or WKT drawing in the place of a scenario.

import { Option } from 'commander';
import { DrawingError, UNITS } from '../../web/lib/drawings/drawing.js';
import { InputError } from '../exit-status.js';
import { addNames, engineOptions } from '../options.js';
import { printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Choices } from '../../web/lib/drawings/index.js' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

/** @typedef {ScenarioFlags & Pick<Choices, 'walls' | 'units'>} DrawingFlags */

/** @param {Command} command */
export function addDrawingOptions(command) {
  command
    .option('--walls <LAYERS>', "a drawing's wall layers, with commas between", addNames)
    .addOption(new Option('--units <UNIT>', "a drawing's unit").choices(Object.keys(UNITS)));
}

/**
 * Prints the conversion's notes.
 * @param {{ name: string, text: string }} source
 * @param {Engine} engine
 * @param {DrawingFlags} flags
 * @throws {InputError}
 */
export async function convertDrawingSource({ name, text }, engine, flags) {
  const { convertDrawing, readDrawing } = await import('../../web/lib/drawings/index.js');
  const choices = { ...engineOptions(flags), walls: flags.walls, units: flags.units };
  try {
    const { notes, ...converted } = convertDrawing(readDrawing(text, engine), engine, choices);
    for (const note of notes) printMessage(`note: ${note}`);
    return { ...converted, isDrawing: true };
  } catch (error) {
    throw error instanceof DrawingError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
