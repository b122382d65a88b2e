// Turns a plan into an ordinary scenario, and into words for each teacher.

/** @import { Cell, Goal } from '../types.js' */
/** @import { Step } from '../results/instructions.js' */
/** @import { Place } from './stops.js' */
/** @import { Plan, Script, SearchSpace } from './search-space.js' */

import { canSpellName } from '../goal-kinds.js';
import { instruct } from '../results/instructions.js';
import { formatScenario } from '../scenario-text.js';
import { settingOf } from '../traits.js';
import { distance } from './stops.js';

/** @typedef {{ class: string, sentences: string[] }} Advice */

/**
 * @param {SearchSpace} space
 * @param {Plan} plan
 * @returns {{ text: string, advice: Advice[] }}
 */
export function writePlan({ scenario: given, report, classes, maxPlaces }, plan) {
  const scenario = structuredClone(given);
  const places = new Map(Object.entries(scenario.places ?? {}));

  /**
   * @param {Place} place
   * @returns {string | null} None if the scenario has no room for another name.
   */
  function nameOf({ label, cell }) {
    for (const [name, known] of places) {
      if (distance(known, cell) === 0 && canSpellName(name)) return name;
    }
    if (places.size >= maxPlaces) return null;
    const taken = new Set([...places.keys()].map((name) => name.toLowerCase()));
    const stem = label === 'exit' ? 'way out' : label;
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`;
    places.set(name, cell);
    return name;
  }

  const advice = classes.map(({ name, teacher, entry, goals, traits, scripts }, index) => {
    const { script, hold } = plan[index];
    const steps = script === 0 ? goals : stepsOf(scripts[script], nameOf);
    if (script > 0 && classes.length === 1 && entry < 0) scenario.goals = steps.map(goalLine);
    else if (script > 0 || hold > 0) {
      scenario.classes ??= [];
      const own =
        scenario.classes[entry < 0 ? scenario.classes.push({ name, teacher }) - 1 : entry];
      if (script > 0) own.goals = steps.map(goalLine);
      if (hold > 0 && traits.delay) {
        own.params = { ...own.params, delay: settingOf(traits.delay, hold) };
      } else if (hold > 0) {
        const start = spell(nameOf({ label: 'starting place', cell: teacher }), teacher);
        own.goals = [`gather ${start} wait ${hold}s`, ...(own.goals ?? scenario.goals ?? [])];
      }
    }
    return { class: name, sentences: instruct(steps, { params: report.params, hold }) };
  });
  if (places.size > 0) scenario.places = Object.fromEntries(places);
  return { text: formatScenario(scenario), advice };
}

/**
 * @param {Script} script
 * @param {(place: Place) => string | null} nameOf
 * @returns {Step[]}
 */
function stepsOf({ via, gather, guard, exit, mode }, nameOf) {
  /** @type {(kind: Goal['kind'], at?: Place) => Step[]} */
  const step = (kind, at) => (at ? [{ kind, cell: at.cell, place: nameOf(at), mode: null }] : []);
  const stops = [gather, via]
    .filter((stop) => stop !== undefined)
    .sort((a, b) => a.along - b.along);
  const steps = [
    ...stops.flatMap((stop) => step('gather', stop)),
    ...step('guard', guard),
    ...step('exit', exit),
  ];
  steps[0].mode = mode ?? null;
  return steps;
}

/** @param {Step} step */
function goalLine({ kind, place, cell, mode }) {
  return [kind, spell(place, cell), mode].filter(Boolean).join(' ');
}

/**
 * @param {string | null} name
 * @param {Cell | null} cell
 */
function spell(name, cell) {
  return name === null ? cell?.join(' ') : `"${name}"`;
}
