// What a tool is. It knows nothing of events, signals or the canvas.

/** @import { Cell, Report, Scenario, Teacher } from '../../../lib/index.js' */
/** @import { Area, Offset, Position } from '../../../view/area.js' */
/** @import { Camera, Pixel } from '../../../view/camera.js' */
/** @import { Palette } from '../../../view/palette.js' */
/** @import { ScriptGoal as Goal } from '../edits/goals.js' */
/** @import { Item } from '../edits/items.js' */
/** @import { Piece } from '../edits/pieces.js' */
/** @import { Brush } from '../toolbox.js' */

/**
 * @typedef {object} PointerInput
 * @property {Pixel} pixel
 * @property {Position} point
 * @property {Cell} cell It may lie beyond the map.
 * @property {boolean} hasMoved Whether the press has become a drag.
 * @property {boolean} isTouch
 * @property {boolean} shift
 * @property {boolean} alt
 */

/** @typedef {[x: number, y: number]} Handle Named by the sides that it moves: -1, 0 or 1. */

/** @typedef {Item | { type: 'cells', area: Area }} Selection */

/**
 * The editor's state when the pointer is pressed.
 * @typedef {object} ToolContext
 * @property {Scenario} scenario
 * @property {Report} report Of that scenario.
 * @property {Goal[]} goals Of every script.
 * @property {Teacher} [chosenClass] The one that edits of goals are for.
 * @property {number} [owner] Its entry, if it has a script of its own already.
 * @property {{ cell: Cell, number: number, teacher: Teacher }[]} exitPins Those that are shown
 *   at exits which no goal names.
 * @property {boolean} isRepeat Whether the last click was on the same cell.
 * @property {Item[]} items
 * @property {Area} bounds
 * @property {number} maxCells That a map may have.
 * @property {Camera} camera
 * @property {Selection | null} selection
 * @property {Brush} brush
 * @property {'child' | 'adult'} crowdKind
 * @property {string} goalWord
 * @property {'draw' | 'erase'} strokeMode
 */

/**
 * @typedef {{ style: 'paint', areas: Area[], colour: keyof Palette, offset?: Offset }
 *   | { style: 'thinWalls', walls: Piece[], erases?: boolean }
 *   | { style: 'frame', area: Area, handles?: Handle[] }
 *   | { style: 'size' | 'gate', area: Area }
 *   | { style: 'pin', cell: Cell, number: number }} Mark
 */

/**
 * @typedef {object} EditResult
 * @property {Scenario} [scenario]
 * @property {Pick<Item, 'type' | 'key'> | { type: 'cells', area: Area }} [select]
 * @property {string} [note] What the user must be told besides what was removed.
 * @property {boolean} [refit] Whether to bring the whole map into view.
 */

/**
 * What letting go now would do. It is made at each move of the pointer, so work in proportion to
 * the map belongs in `finish`.
 * @typedef {{ marks: Mark[], cursor?: string, finish: () => EditResult }} Preview
 */

/**
 * Called at the press. Its result is called with that press and then with each move.
 * @typedef {(context: ToolContext, start: PointerInput) => (input: PointerInput) => Preview} Tool
 */

export {};
