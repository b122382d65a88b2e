/** @import { Example } from 'firedrill:examples' */

import { examples } from 'firedrill:examples';
import { useSignal } from '@preact/signals';
import { Dialog } from '../controls/dialog.jsx';
import { openText } from '../state/documents.js';

/** @type {Record<string, string>} Any other collection goes by the name of its folder. */
const HEADINGS = {
  '': 'Start here',
  'suty-2023': 'The experiments of Šutý (2023)',
};

const COLLECTIONS = [...new Set(examples.map(({ collection }) => collection))];

/** @param {{ onClose: () => void }} props */
export function ExamplesDialog({ onClose }) {
  const failed = useSignal(/** @type {Example | null} */ (null));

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
      {COLLECTIONS.map((collection) => (
        <section key={collection}>
          <h3 class="heading">{HEADINGS[collection] ?? collection}</h3>
          <ul class="examples">
            {examples
              .filter((example) => example.collection === collection)
              .map((example) => (
                <li key={example.name}>
                  <ExampleCard example={example} failed={failed.value === example} onOpen={open} />
                </li>
              ))}
          </ul>
        </section>
      ))}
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
