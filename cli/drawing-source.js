// A DXF or WKT drawing in the place of a scenario.

import { Option } from 'commander';
import { DrawingError, UNITS } from '../web/lib/drawings/drawing.js';
import { InputError } from './exit-status.js';
import { engineOptions } from './options.js';
import { tell } from './terminal.js';

/** @import { Command } from 'commander' */
/** @import { Choices } from '../web/lib/drawings/index.js' */
/** @import { Engine } from '../web/lib/index.js' */

const WITHOUT_SCENARIO = ['merge', 'params', 'reproduce', 'serve', 'verify'];

/** @type {Choices} Those of the one command that this process runs. */
let choices = {};

/** @param {Command} program With all its subcommands. */
export function addDrawingOptions(program) {
  for (const command of program.commands) {
    if (WITHOUT_SCENARIO.includes(command.name())) continue;
    command
      .option('--walls <LAYERS>', "a drawing's wall layers, with commas between", addLayers)
      .addOption(new Option('--units <UNIT>', "a drawing's unit").choices(Object.keys(UNITS)))
      .hook('preAction', () => {
        const flags = command.opts();
        choices = { ...engineOptions(flags), walls: flags.walls, units: flags.units };
      });
  }
}

/** @type {(text: string, earlier?: string[]) => string[]} */
const addLayers = (text, earlier = []) => [...earlier, ...text.split(',').map((s) => s.trim())];

/**
 * Prints the conversion's notes.
 * @param {{ name: string, text: string }} source
 * @param {Engine} engine
 * @throws {InputError}
 */
export async function convertDrawingSource({ name, text }, engine) {
  const { convertDrawing, readDrawing } = await import('../web/lib/drawings/index.js');
  try {
    const { notes, ...converted } = convertDrawing(readDrawing(text, engine), engine, choices);
    for (const note of notes) tell(`note: ${note}`);
    return { ...converted, isDrawing: true };
  } catch (error) {
    throw error instanceof DrawingError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
