// The controls that the attribute `sliders` asks for, made from the engine's table of parameters.

/** @import { Engine, Parameter, ParamValue, Report } from '../lib/index.js' */

import { create } from './dom.js';

/** @typedef {Pick<Parameter, 'label' | 'type' | 'unit' | 'help'> & Partial<Parameter>} Setting */

/**
 * @param {string[]} names
 * @param {Engine} engine
 * @param {Report} report
 * @param {(name: string, value: ParamValue) => void} onInput
 * @returns {HTMLElement[]}
 */
export function createSliders(names, engine, report, onInput) {
  return names.map((name) => {
    const found = findSetting(name, engine.parameters, report);
    if (found) {
      const field = createField(found.setting, found.value, (value) => onInput(name, value));
      field.dataset.parameter = found.setting.name ?? '';
      return field;
    }
    // The engine knows the nearest name.
    const [problem] = engine.check(JSON.stringify(report.scenario), {
      params: { [name]: 0 },
    }).errors;
    throw new Error(`sliders: ${problem?.message ?? `"${name}" cannot have a slider.`}`);
  });
}

/**
 * Disables those whose rule is not running, since the engine would refuse any other value.
 * @param {HTMLElement} sliders
 * @param {Report} report
 */
export function markUnused(sliders, { inUse }) {
  for (const field of sliders.querySelectorAll('label')) {
    const { parameter } = field.dataset;
    const unused = Boolean(parameter && !inUse.includes(parameter));
    field.classList.toggle('unused', unused);
    field.querySelector('input, select')?.toggleAttribute('disabled', unused);
  }
}

/**
 * @param {string} name A parameter, `CROWD.count` or `CROWD.PARAM`.
 * @param {Parameter[]} parameters
 * @param {Report} report
 * @returns {{ setting: Setting, value: ParamValue } | undefined}
 */
function findSetting(name, parameters, report) {
  const dot = name.lastIndexOf('.');
  const key = name.slice(dot + 1);
  const parameter = parameters.find((parameter) => parameter.name === key);
  if (dot < 0) return parameter && { setting: parameter, value: report.params[key] };

  const crowd = report.scenario?.crowds?.find((crowd) => crowd.name === name.slice(0, dot));
  if (crowd && key === 'count') {
    /** @type {Setting} */
    const setting = {
      label: `People in ${crowd.name}`,
      type: 'integer',
      unit: '',
      help: 'How many people this crowd has.',
      slider: [0, Math.max(2 * crowd.count, 10), 1],
    };
    return { setting, value: crowd.count };
  }
  const value = crowd?.params?.[key] ?? report.params[key];
  if (!crowd || !parameter?.personal || typeof value === 'object') return undefined;
  return { setting: { ...parameter, label: `${parameter.label} (${crowd.name})` }, value };
}

/**
 * @param {Setting} setting
 * @param {ParamValue} value
 * @param {(value: ParamValue) => void} onInput
 */
function createField(setting, value, onInput) {
  const { label, type, help, choices = [] } = setting;
  const field = create('label', { title: help }, create('span', {}, label));
  if (type === 'switch') {
    const box = create('input', { type: 'checkbox' });
    box.checked = value === true;
    box.onchange = () => onInput(box.checked);
    field.prepend(box);
  } else if (type === 'choice') {
    const list = create('select', {}, ...choices.map((choice) => create('option', {}, choice)));
    list.value = `${value}`;
    list.onchange = () => onInput(list.value);
    field.append(list);
  } else {
    field.classList.toggle('slider', Boolean(setting.slider));
    field.append(...createNumber(setting, Number(value), onInput));
  }
  return field;
}

/**
 * @param {Setting} setting
 * @param {number} value
 * @param {(value: number) => void} onInput
 */
function createNumber({ slider, unit }, value, onInput) {
  if (!slider) {
    const box = create('input', { type: 'number', step: 'any', value });
    box.onchange = () => {
      if (box.value !== '') onInput(box.valueAsNumber);
    };
    return [box, unit];
  }
  const [from, to, step] = slider;
  const [min, max] = [Math.min(from, value), Math.max(to, value)];
  const range = create('input', { type: 'range', min, max, step, value });
  const reading = create('span', { class: 'reading', 'aria-hidden': 'true' }, `${value} ${unit}`);
  range.oninput = () => {
    reading.textContent = `${range.value} ${unit}`;
    onInput(range.valueAsNumber);
  };
  return [range, reading];
}
