/** @import { ComponentChild, ComponentType } from 'preact' */

import { useEffect } from 'preact/hooks';
import { showError } from '../state/notices.js';
import { onDemand } from '../state/on-demand.js';

/**
 * A component whose code is fetched when it is first shown. If that fails, a dialog closes and the
 * top bar says why; anything else says so in its own place.
 * @template {object} [Props={}]
 * @param {string} name What the user would call it, at the start of a sentence.
 * @param {() => Promise<ComponentType<Props>>} load
 * @param {ComponentChild} [fallback]
 */
export function lazy(name, load, fallback = null) {
  const { part, fault, fetch } = onDemand(name, load);
  return (/** @type {Props & { onClose?: () => void, key?: unknown }} */ props) => {
    useEffect(() => {
      fetch().then((loaded) => {
        if (loaded || !props.onClose) return;
        showError(fault.value);
        props.onClose();
      });
    }, []);
    const Loaded = part.value;
    if (Loaded) return <Loaded {...props} />;
    if (!fault.value || props.onClose) return fallback;
    return (
      <p class="field-error" role="alert">
        {fault.value}
      </p>
    );
  };
}
