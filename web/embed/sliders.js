// The controls that the attribute `sliders` asks for, made from the engine's table of parameters.

/** @import { Engine, Parameter, ParamValue, Report } from '../lib/index.js' */

import { create } from './dom.js';

/** @typedef {Pick<Parameter, 'label' | 'type' | 'unit' | 'help'> & Partial<Parameter>} Setting */

/**
 * @param {string[]} names
 * @param {Engine} engine
 * @param {Report} report
 * @param {(name: string, value: ParamValue) => boolean} onInput If it refuses, the control goes back.
 * @returns {HTMLElement[]}
 */
export function createSliders(names, engine, report, onInput) {
  return names.map((name) => {
    const found = findSetting(name, engine, report);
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
 * Leaves out the values whose rule another slider has switched off.
 * @param {Engine} engine
 * @param {string} text
 * @param {Record<string, ParamValue>} params
 */
export function usableValues(engine, text, params) {
  const usable = ['count', ...engine.check(text, { params }).inUse];
  return Object.fromEntries(
    Object.entries(params).filter(([name]) => usable.includes(name.replace(/.*\./, ''))),
  );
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
 * @param {Engine} engine
 * @param {Report} report
 * @returns {{ setting: Setting, value: ParamValue } | undefined}
 */
function findSetting(name, engine, report) {
  const dot = name.lastIndexOf('.');
  const key = name.slice(dot + 1);
  const parameter = engine.parameters.find((parameter) => parameter.name === key);
  if (dot < 0) return parameter && { setting: parameter, value: report.params[key] };

  const index = report.crowds.findIndex((crowd) => crowd.name === name.slice(0, dot));
  const crowd = report.crowds[index];
  if (crowd && key === 'count') {
    /** @type {Setting} */
    const setting = {
      label: `People in ${crowd.name}`,
      type: 'integer',
      unit: '',
      help: 'How many people this crowd has.',
      slider: [0, largestCount(name, crowd.count, engine, report), 1],
    };
    return { setting, value: crowd.count };
  }
  const own = report.scenario?.crowds?.[index]?.params?.[key];
  const value = own ?? crowd?.traits[key]?.min ?? report.params[key];
  if (!crowd || !parameter?.personal || typeof value === 'object') return undefined;
  return { setting: { ...parameter, label: `${parameter.label} (${crowd.name})` }, value };
}

/**
 * Twice the crowd, or as many as the engine finds room for.
 * @param {string} name `CROWD.count`.
 * @param {number} count
 * @param {Engine} engine
 * @param {Report} report
 */
function largestCount(name, count, engine, { scenario }) {
  const text = JSON.stringify(scenario);
  let [fits, upper] = [count, Math.max(2 * count, 10)];
  for (let tried = upper; fits < upper; tried = Math.ceil((fits + upper) / 2)) {
    if (engine.check(text, { params: { [name]: tried } }).errors.length > 0) upper = tried - 1;
    else fits = tried;
  }
  return fits;
}

/**
 * @param {Setting} setting
 * @param {ParamValue} value
 * @param {(value: ParamValue) => boolean} onInput
 */
function createField(setting, value, onInput) {
  const { label, type, help, unit, slider } = setting;
  const control = createControl(setting, value);
  const reading = create('span', { class: 'reading', 'aria-hidden': 'true' });
  const field = create(
    'label',
    { title: help },
    create('span', {}, label),
    slider ? reading : unit,
  );
  const isSwitch = type === 'switch';
  field.insertBefore(control, isSwitch ? field.firstChild : field.lastChild);
  field.classList.toggle('slider', Boolean(slider));

  function show() {
    Object.assign(control, isSwitch ? { checked: value } : { value });
    reading.textContent = `${value} ${unit}`;
  }
  control.addEventListener(slider ? 'input' : 'change', () => {
    const chosen = isSwitch
      ? control.matches(':checked')
      : type === 'choice'
        ? control.value
        : Number(control.value);
    if (control.value !== '' && onInput(chosen)) value = chosen;
    show();
  });
  show();
  return field;
}

/**
 * @param {Setting} setting
 * @param {ParamValue} value A slider reaches at least so far.
 */
function createControl({ type, slider, choices = [] }, value) {
  if (type === 'switch') return create('input', { type: 'checkbox' });
  if (type === 'choice') {
    return create('select', {}, ...choices.map((choice) => create('option', {}, choice)));
  }
  if (!slider) return create('input', { type: 'number', step: 'any' });
  const [from, to, step] = slider;
  const [min, max] = [Math.min(from, Number(value)), Math.max(to, Number(value))];
  return create('input', { type: 'range', min, max, step });
}
