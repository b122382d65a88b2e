/** @import { Example } from 'firedrill:examples' */

import { examples } from 'firedrill:examples';
import { useSignal } from '@preact/signals';
import { Dialog } from '../controls/dialog.jsx';
import { Chips } from '../controls/inputs.jsx';
import { openText } from '../state/documents.js';

/** @type {Record<string, string>} Any other collection goes by the name of its folder. */
const HEADINGS = {
  '': 'Start here',
  'ways-of-leaving': 'Ways of leaving',
  combined: 'Models combined',
  'suty-2023': 'Šutý (2023)',
  'hotlib-2023': 'Hotlib (2023)',
  'hrabak-2013': 'Hrabák (2013)',
  'evac-sim': 'Evac Sim',
  verification: 'Verification',
};

const COLLECTIONS = [
  ...new Set([...Object.keys(HEADINGS), ...examples.map(({ collection }) => collection)]),
].filter((name) => examples.some(({ collection }) => collection === name));

/** @param {string} collection */
const headingOf = (collection) => HEADINGS[collection] ?? collection;

/** @type {[string | null, string][]} */
const FILTERS = [null, ...COLLECTIONS].map((name) => [
  name,
  name === null ? 'All' : headingOf(name),
]);

/**
 * @param {Example} example
 * @param {string} search Each of its words must occur, with or without accents.
 */
function matches({ name, collection, title, description }, search) {
  /** @param {string} text */
  const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const text = plain(`${name} ${headingOf(collection)} ${title} ${description}`);
  return plain(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** @param {{ onClose: () => void }} props */
export function ExamplesDialog({ onClose }) {
  const failed = useSignal(/** @type {Example | null} */ (null));
  const search = useSignal('');
  const only = useSignal(/** @type {string | null} */ (null));
  const found = examples.filter(
    (example) =>
      (only.value ?? example.collection) === example.collection && matches(example, search.value),
  );

  /** @param {Example} example */
  async function open(example) {
    const text = await example.load().catch(() => null);
    if (text === null) {
      failed.value = example;
      return;
    }
    openText(text);
    onClose();
  }

  return (
    <Dialog title="Examples" onClose={onClose}>
      <div class="example-filters">
        <input
          type="search"
          aria-label="Search the examples"
          placeholder="Search"
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
        <Chips label="Collection" options={FILTERS} chosen={only} />
      </div>
      {found.length === 0 && <p class="hint">No example here has all of these words.</p>}
      {COLLECTIONS.filter((name) => found.some(({ collection }) => collection === name)).map(
        (collection) => (
          <section key={collection}>
            <h3 class="heading">{headingOf(collection)}</h3>
            <ul class="examples">
              {found
                .filter((example) => example.collection === collection)
                .map((example) => (
                  <li key={example.name}>
                    <ExampleCard
                      example={example}
                      failed={failed.value === example}
                      onOpen={open}
                    />
                  </li>
                ))}
            </ul>
          </section>
        ),
      )}
    </Dialog>
  );
}

/** @param {{ example: Example, failed: boolean, onOpen: (example: Example) => void }} props */
function ExampleCard({ example, failed, onOpen }) {
  return (
    <>
      <button type="button" class="example" value={example.name} onClick={() => onOpen(example)}>
        <strong>{example.title}</strong>
        <span>{example.description}</span>
      </button>
      {failed && (
        <p class="field-error" role="alert">
          This example could not be fetched. Check your connection and reload the page.
        </p>
      )}
    </>
  );
}
