// The list of presets, which says what each would do to this plan before it is chosen.

import { useSignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { Select } from '../controls/inputs.jsx';
import { engine } from '../state/engine.js';
import { labelOfParameter } from '../state/problem-words.js';
import { editScenario, report, scenarioText } from '../state/scenario.js';
import { changePreset } from './preset-change.js';
import { Setting } from './setting.jsx';

/** A longer entry would not fit a phone's list. */
const MAX_NAMED = 2;

export function PresetField() {
  const { preset, scenario } = report.value;
  const lastChange = useSignal({ text: '', dropped: /** @type {string[]} */ ([]) });
  const { text, dropped } = lastChange.value;
  // The engine reads the whole plan under each preset, which is too slow to do at every edit.
  const isInUse = useSignal(false);
  const changes = useMemo(() => {
    const others = isInUse.value ? engine.presets.filter(({ name }) => name !== preset) : [];
    return new Map(
      others.map(({ name }) => [name, scenario && changePreset(engine, scenario, name)]),
    );
  }, [scenario, isInUse.value]);
  const names = engine.presets.map(({ name }) => name);

  /** @param {string} name */
  function choose(name) {
    if (!scenario) return;
    const change = changePreset(engine, scenario, name);
    editScenario(change.scenario);
    lastChange.value = { text: scenarioText.value, dropped: change.dropped };
  }

  /** @param {{ type: string }} event */
  function noteUse({ type }) {
    isInUse.value = type !== 'blur';
  }

  return (
    <Setting
      scenarioKey="preset"
      label="Preset"
      help={engine.presets.find(({ name }) => name === preset)?.description}
      control={(attributes) => (
        <Select
          {...attributes}
          class="presets"
          value={preset}
          options={names.map((name) => [name, name + describeChange(changes.get(name))])}
          refused={names.filter((name) => changes.get(name)?.refused.length)}
          onPointerDown={noteUse}
          onFocus={noteUse}
          onBlur={noteUse}
          onChange={choose}
        />
      )}
    >
      {dropped.length > 0 && text === scenarioText.value && (
        <p class="hint dropped">
          Removed, as this preset cannot use them: {dropped.map(labelOfParameter).join(', ')}. Undo
          brings them back.
        </p>
      )}
    </Setting>
  );
}

/** @param {{ refused: string[], dropped: string[] } | null} [change] */
function describeChange(change) {
  if (change?.refused.length) return ` – not with ${firstOf(change.refused)}`;
  if (change?.dropped.length) return ` – removes ${firstOf(change.dropped.map(labelOfParameter))}`;
  return '';
}

/** @param {string[]} words */
function firstOf(words) {
  const more = words.length - MAX_NAMED;
  return words.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
