// The shapes that cross the engine's boundary. Cells are [x, y]: x runs right and y runs up from
// (0, 0) at the bottom left.

/** @import { CellArray, Cells, Metres } from './units.js' */

/** @typedef {[x: Cells, y: Cells]} Cell */
/** @typedef {[x0: Cells, y0: Cells, x1: Cells, y1: Cells]} Corners Both are included. */
/** @typedef {ThinWall[2]} Compass */
/** @typedef {'running' | 'evacuated' | 'trapped' | 'stalled'} Status */
/** @typedef {number | boolean | string} ParamValue */
/** @typedef {{ uniform: [number, number], levels?: number }} Distribution */
/** @typedef {[x: Cells, y: Cells, side: 'north' | 'east' | 'south' | 'west']} ThinWall */
/**
 * @typedef {'exitTimes' | 'heat' | 'occupancy' | 'leaderDistance' | 'gaps' | 'orientation'
 *   | 'headways' | 'outflow' | 'conflicts' | 'flow' | 'shareTimes' | 'queues'
 *   | 'supervision'} MeasureName
 */

/**
 * A scenario as it is stored in a JSON file.
 * @typedef {object} Scenario
 * @property {string} [$schema] Where an editor finds the JSON Schema.
 * @property {number} [version]
 * @property {string} [engine] The version of the engine that saved it.
 * @property {string} [title]
 * @property {string} [description]
 * @property {string} [preset]
 * @property {Record<string, ParamValue>} [params]
 * @property {number} [seed]
 * @property {string[]} map The first row is the top.
 * @property {ThinWall[]} [thinWalls]
 * @property {Cell[]} [doorways]
 * @property {Record<string, Cell>} [places]
 * @property {string[]} [goals] One line of the goal script each.
 * @property {ScenarioCrowd[]} [crowds]
 * @property {{ name?: string, from: Cell, to: Cell, metres?: Metres }[]} [gates]
 * @property {ScenarioClass[]} [classes]
 * @property {{ name?: string, area: Corners }[]} [floors]
 * @property {{ name?: string, area: Corners, down: Compass, continues?: Corners }[]} [stairs]
 * @property {{ at: number, area?: Corners, exit?: string }[]} [closures]
 */

/**
 * @typedef {object} ScenarioClass
 * @property {string} [name]
 * @property {string} [colour]
 * @property {Cell} teacher
 * @property {string[]} [goals] Without them, it follows the scenario's.
 * @property {Record<string, ParamValue | Distribution>} [params]
 */

/**
 * @typedef {object} ScenarioCrowd
 * @property {string} [name]
 * @property {'adult' | 'child'} [kind]
 * @property {number} count
 * @property {string} [class]
 * @property {string} [exit] The name of a place on it.
 * @property {Corners} [area] Two opposite corners, included.
 * @property {Record<string, ParamValue | Distribution>} [params]
 */

/**
 * Overrides of what the scenario's text says.
 * @typedef {object} Options
 * @property {string} [preset]
 * @property {number} [seed]
 * @property {Record<string, ParamValue>} [params] Also `CROWD.count`, `CROWD.PARAM`,
 *   `CROWD.PARAM.min` and `CROWD.PARAM.max`.
 * @property {MeasureName[]} [measures] What to record besides times and gate flows.
 */

/**
 * A row of the engine's parameter table.
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} label A few plain words for a form.
 * @property {'number' | 'integer' | 'switch' | 'choice'} type
 * @property {number} [min] Of a number or an integer.
 * @property {number} [max]
 * @property {[from: number, to: number, step: number]} [slider] The range worth exploring.
 * @property {string[]} [choices] Of a choice.
 * @property {string} unit Empty for a pure number.
 * @property {string} help
 * @property {boolean} personal Whether a crowd may have a value of its own.
 * @property {Record<string, ParamValue>} presets Its value under each preset.
 */

/**
 * What a model can do: the first seven are what a plan may hold. `speeds` means metres, seconds and
 * start delays, and `nominalTime` that its seconds are fitted to nothing. The rest name its rules.
 * @typedef {'classes' | 'thinWalls' | 'doorways' | 'stairs' | 'closures' | 'assignedExits'
 *   | 'trueWidths' | 'speeds' | 'queues' | 'nominalTime' | 'costField' | 'wholeCells'
 *   | 'floorField' | 'ruleOfChoice' | 'prediction' | 'eventTime' | 'bonds'} Feature
 */

/** @typedef {{ name: string, description: string, features: Feature[] }} Preset */
/** @typedef {{ min: number, max: number }} Range Both are included. */

/**
 * A stretch of text, in the units of JavaScript's strings.
 * @typedef {{ from: number, to: number }} Span
 */

/**
 * An error or a warning.
 * @typedef {object} Problem
 * @property {string} message What is wrong and what to do.
 * @property {'trapped' | 'exposed' | 'unused' | 'calibration'} [kind] Of a warning that bears on
 *   the result: people have no way out or start in a closed area, a value reaches nobody, or a
 *   setting is outside the calibration.
 * @property {string} [key] The part of the scenario, such as `goal 2`, `params.kS` or, for a
 *   class, `class "Owls", goal 2`.
 * @property {number} [class] The entry of `classes` that it is about.
 * @property {number} [line] In the text, from 1. Absent when the fault lies in the options.
 * @property {number} [column] From 1.
 * @property {Span} [span] In the text.
 * @property {Span & { index: number, class?: number }} [goal] The entry of `goals`, the scenario's
 *   or a class's, and the stretch within it.
 * @property {Cell} [cell] The place on the map.
 */

/**
 * @typedef {object} Goal
 * @property {import('./goal-kinds.js').GoalWord} kind
 * @property {number} index Its entry in the scenario's `goals`, where comments count too.
 * @property {Cell | null} cell Null for the nearest exit, or if the place could not be read.
 * @property {string | null} place The place's name, if it has one.
 * @property {'front' | 'back' | null} mode
 * @property {number} waitSteps
 * @property {Span} span The goal's line in the text.
 * @property {Span} placeSpan The place within the goal's line; empty where it would stand.
 */

/**
 * @typedef {object} Grid
 * @property {Cells} width
 * @property {Cells} height
 * @property {Uint8Array} cells One of `SYMBOL` for each cell, at `y * width + x`.
 */

/**
 * `nearestExit` gives each cell the index of the exit that is nearest on foot before any closure;
 * -1 in walls, and where there is no way out.
 * @typedef {Grid & { nearestExit: Int32Array }} GridWithExits
 */

/**
 * A teacher, and so a class, whether or not the scenario lists it and she has a way out.
 * @typedef {object} Teacher
 * @property {string} name Of her class: its own, or such as `class 2`.
 * @property {number} number No other class has it.
 * @property {Cell} cell
 * @property {number} index In the report's `classes`, or -1 if they do not list it.
 * @property {number[]} crowds Those in the report's `crowds` from which children can join her.
 * @property {boolean} trapped Whether she starts with no way out. Then no run lists her class.
 * @property {GroupTraits} traits Hers, and her children's unless their crowd has its own.
 */

/**
 * The values that the people of a class or a crowd can have, by each personal parameter in use.
 * `levels` is given if they draw from so many.
 * @typedef {Record<string, Range & { levels?: number }>} GroupTraits
 */

/**
 * @typedef {object} Crowd
 * @property {string} name
 * @property {'adult' | 'child'} kind
 * @property {number} count
 * @property {Corners} area
 * @property {string | null} class
 * @property {string | null} exit
 * @property {GroupTraits} traits Its own, else its classes', else the scenario's. Empty for nobody.
 */

/**
 * @typedef {object} Stair
 * @property {string} name
 * @property {Corners} area
 * @property {Compass} down
 * @property {Corners | null} continues Its lower half, on another floor.
 * @property {[dx: Cells, dy: Cells] | null} jump What is added to a step from the upper half to
 *   the lower. Null unless they are joined.
 */

/**
 * Its clear width is `metres`, where a gate gives that, and else as drawn.
 * @typedef {{ metres: Metres | null, drawnMetres: Metres }} Opening
 */

/**
 * Exit cells that are joined. Its name is that of a place on it, or such as `exit 2`.
 * @typedef {Opening & { name: string, number: number, cell: Cell }} Exit
 */

/**
 * @typedef {object} TraitValues
 * @property {number} min The least that anyone can have.
 * @property {number} max
 * @property {boolean} someShare Whether anyone has the scenario's value.
 * @property {boolean} someOwn Whether anyone has a class's or a crowd's.
 */

/**
 * As much of a scenario as could be read, and all that is wrong with it.
 * @typedef {object} Report
 * @property {Problem[]} errors It can run only if there is none.
 * @property {Problem[]} warnings
 * @property {Scenario | null} scenario In JSON form with the options applied, naming its preset,
 *   seed and engine. Null if the text is in no format that we read. It holds whatever the text
 *   held, so trust its shape only when there is no error.
 * @property {string} title
 * @property {string} description
 * @property {string} preset
 * @property {number} seed
 * @property {Record<string, ParamValue>} params The value in force of every parameter.
 * @property {Feature[]} features Of the model that the parameters choose.
 * @property {string[]} inUse The parameters that matter under these rules and on this map.
 * @property {Record<string, TraitValues>} traits By each of those that people can have their own
 *   value of, if anyone is there to have it.
 * @property {number} people
 * @property {GridWithExits | null} grid
 * @property {ThinWall[]} thinWalls
 * @property {Cell[]} doorways
 * @property {Goal[]} goals
 * @property {{ name: string, cell: Cell }[]} places
 * @property {(Opening & { name: string, from: Cell, to: Cell })[]} gates
 * @property {Exit[]} exits As `nearestExit` and the results list them.
 * @property {Teacher[]} teachers As the map is read, from its top left.
 * @property {{ name: string, colour: string | null, teacher: Cell, goals: Goal[] | null }[]} classes
 * @property {{ name: string, area: Corners }[]} floors
 * @property {Stair[]} stairs
 * @property {{ at: number, area: Corners | null, cell: Cell | null }[]} closures In order of time.
 * @property {Crowd[]} crowds
 */

/**
 * People, one entry each. The arrays lie in the engine's memory: they are valid until the next
 * call into the engine.
 * @typedef {object} Agents
 * @property {number} count
 * @property {Int32Array} id Stable through a run, from 0.
 * @property {CellArray} x Whole numbers are cell centres.
 * @property {CellArray} y
 * @property {Uint8Array} kind One of `KIND`.
 * @property {Uint8Array} facing One of `FACING`.
 * @property {Int32Array} partner The partner's id, or -1.
 * @property {Int32Array} group The index of the person's class, or -1.
 * @property {CellArray} leaderDistance On foot; 0 without a leader.
 * @property {Int32Array} crowd The index of the person's crowd, or -1 if they are drawn on the map.
 */

/**
 * A leader with her children.
 * @typedef {object} ClassState
 * @property {string} name
 * @property {string | null} colour
 * @property {number} index In the report's `classes`, or -1 if they do not list it.
 * @property {number} leader Her id, or -1 if she has left or `leader` is off.
 * @property {number} children How many are still inside.
 * @property {number} heldUp How many of them want to move and cannot; 0 but under the clock of speeds.
 * @property {number} goal The current goal's index in its own or the report's `goals`. One past the end
 *   stands for the nearest exit, which ends a script that names none.
 * @property {Goal['kind']} kind Of the current goal.
 * @property {Cell} cell Of the current goal, or of the exit to which a closure has turned it.
 * @property {'front' | 'back'} mode
 * @property {Cell} guide The virtual leader.
 */

/**
 * @typedef {Pick<ClassState, 'name' | 'goal' | 'kind' | 'cell'> &
 *   { waitsFor: 'start' | 'way' | 'straggler' | 'gathering' | 'passing' | 'wait' }} StalledClass
 */

/**
 * @typedef {object} RunResult
 * @property {number} seed
 * @property {Status} status
 * @property {number} steps
 * @property {number} seconds The time of the last exit.
 * @property {number} evacuated
 * @property {number} remaining
 * @property {number} meanEscapeSteps Of those who are out; leaving in the first step counts 0.
 * @property {number} personSteps The sum of the people inside at the start of each step.
 * @property {Record<string, { count: number, flow: number | null }>} gates Flow in persons a second.
 * @property {{ id: number, kind: 'adult' | 'child' | 'leader', cell: Cell, trapped: boolean }[]} [inside]
 *   Who is where, after a run that ended as trapped or stalled.
 * @property {StalledClass[]} [stalled] After a run that stalled, the classes that are not out.
 * @property {{ people: number, personSeconds: number }} [exposure] In closed areas, if any closes.
 * @property {(number | null)[]} [exitTimes] Seconds by id, if measured; null for those inside.
 * @property {{ name: string, people: number, evacuated: number, seconds: number | null,
 *   queueSeconds: number }[]} [classes] Under the clock of speeds or with `classes`, like the next two.
 * @property {{ name: string, cell: Cell, count: number, first: number | null, last: number | null,
 *   flow: number | null }[]} [exits]
 * @property {{ meanSeconds: number, maxSeconds: number }} [queue] How long a person was held up.
 * @property {{ meanMetres: Metres, maxMetres: Metres, secondsAway: number }[]} [supervision] By
 *   class.
 * @property {(number | null)[]} [shareTimes] The seconds at which 5%, 10% and so on were out.
 */

/**
 * All null when no run finished.
 * @typedef {Record<'mean' | 'sd' | 'min' | 'p50' | 'p95' | 'max', number | null>} Statistics
 */

/** @typedef {{ unfinished: number, steps: Statistics, seconds: Statistics }} Summary */

/**
 * What was asked for in `measures`, averaged over the runs so far. Distances are in cells.
 * @typedef {object} Measures
 * @property {number} runs
 * @property {Float32Array} [heat] Steps for which each cell was occupied, at `y * width + x`.
 * @property {Record<string, number[]>} [occupancy] Persons a metre on each gate, by step.
 * @property {{ mean: Cells | null, byStep: (Cells | null)[],
 *   byChild: ({ id: number } & Record<'mean' | 'min' | 'q1' | 'median' | 'q3' | 'max', Cells>)[]
 *   }} [leaderDistance]
 * @property {Cells[]} [gaps] Between neighbouring pairs, rearmost first.
 * @property {{ distance: Cells, manoeuvres: number, wrongRatio: number }[]} [orientation]
 * @property {number[]} [headways] Seconds between departures, from the first and second on.
 * @property {number[]} [outflow] People who get out in each step.
 * @property {{ claimed: number, contested: number, blocked: number }} [conflicts] Cells in a run.
 * @property {Float32Array} [queues] Seconds for which someone was held up on each cell.
 * @property {Flow | null} [flow] Null if nobody got out.
 */

/**
 * A stretch of J(t), in persons a step.
 * @typedef {object} FlowStretch
 * @property {number} stationary Its mean, J_stac.
 * @property {number} slope Of a line through it. With `min` and `max`, that is J_lin.
 * @property {number} min
 * @property {number} max
 * @property {number} from A step, from 1.
 * @property {number} to
 */

/**
 * @typedef {object} BrokenLine
 * @property {{ at: number, low: number, high: number }[]} breakpoints With 95% intervals.
 * @property {[t: number, value: number][]} line Its ends and its bends.
 */

/** @typedef {BrokenLine & { rss: number }} SegmentedFit */

/**
 * The piece of the fit with the most people in it or, where no fit converges, the window.
 * @typedef {FlowStretch & BrokenLine & { method: 'segmented' | 'window',
 *   longest: FlowStretch | null, window: FlowStretch }} Flow
 */

/**
 * @typedef {object} Surrogate
 * @property {number} terms
 * @property {number} heldOut The points, 15% of all, that were left out of the fit.
 * @property {number | null} r2 On those; null if they are equal.
 * @property {number} mse On the same.
 * @property {number} mean Of the cubic over the ranges.
 * @property {number} sd
 * @property {number[]} first Sobol indices, by input.
 * @property {number[]} total
 * @property {number[][]} second
 * @property {number[]} predictions
 */

/**
 * @typedef {object} Ensemble
 * @property {number} people
 * @property {RunResult[]} runs
 * @property {Summary} summary
 * @property {Measures} [measures]
 */

export {};
