// The examples and drafts that a sweep runs beside the open scenario.

import { examples } from 'firedrill:examples';
import { IconButton } from '../controls/icon.jsx';
import { listDrafts } from '../state/draft-store.js';
import { currentDraft } from '../state/drafts.js';
import { change, form } from './form.js';

/**
 * @typedef {object} Other
 * @property {string} id
 * @property {string} title
 * @property {string} [example] Its name, if it is one.
 * @property {() => Promise<string>} load
 */

export function OtherScenarios() {
  const { others } = form.value;
  /** @type {Record<string, Other[]>} */
  const groups = {
    Drafts: listDrafts()
      .filter(({ id }) => id !== currentDraft.value?.id)
      .map(({ id, title, text }) => ({ id, title: title || 'Untitled', load: async () => text })),
    Examples: examples.map(({ name, title, load }) => ({ id: name, title, example: name, load })),
  };
  /** @param {Other[]} group */
  const unchosen = (group) => group.filter(({ id }) => !others.some((other) => other.id === id));

  /** @param {HTMLSelectElement} select */
  function add(select) {
    const chosen = Object.values(groups).flatMap((all) => all.filter((o) => o.id === select.value));
    select.value = '';
    change({ others: [...others, ...chosen] });
  }

  return (
    <>
      {others.map((other) => (
        <div key={other.id} class="field-row study-other">
          <span>Beside: {other.title}</span>
          <IconButton
            icon="close"
            label={`Remove ${other.title}`}
            onClick={() => change({ others: others.filter((each) => each !== other) })}
          />
        </div>
      ))}
      <select
        name="beside"
        aria-label="Add a scenario to compare"
        onChange={({ currentTarget }) => add(currentTarget)}
      >
        <option value="">Add a scenario to compare…</option>
        {Object.entries(groups).map(
          ([label, group]) =>
            unchosen(group).length > 0 && (
              <optgroup key={label} label={label}>
                {unchosen(group).map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </>
  );
}
