// Parts of the page whose code is fetched when it is first needed.

import { signal } from '@preact/signals';

/**
 * @template Part
 * @param {string} name What the user would call it, at the start of a sentence.
 * @param {() => Promise<Part>} load
 */
export function onDemand(name, load) {
  const part = signal(/** @type {Part | null} */ (null));
  /** Says that it did not arrive, or is empty. */
  const fault = signal('');
  /** @type {Promise<Part | null> | undefined} */
  let arrival;

  /** Resolves to null if it fails, and the next call tries again. */
  function fetch() {
    arrival ??= load().then(
      (loaded) => {
        part.value = loaded;
        return loaded;
      },
      () => {
        arrival = undefined;
        fault.value = `${name} could not be fetched. Check the connection and reload the page.`;
        return null;
      },
    );
    return arrival;
  }
  return { part, fault, fetch };
}
