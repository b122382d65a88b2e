// The tab, with the studies and their charts, is fetched when it is first opened.

import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';

const loaded = signal(/** @type {typeof import('./study.jsx') | 'failed' | null} */ (null));

export function StudyTab() {
  useEffect(() => {
    import('./study.jsx').then(
      (module) => {
        loaded.value = module;
      },
      () => {
        loaded.value = 'failed';
      },
    );
  }, []);
  const module = loaded.value;
  if (module && module !== 'failed') return <module.Study />;
  return (
    <p class="hint study" role="status">
      {module ? 'This tab could not be fetched. Check the connection and reload.' : 'Loading…'}
    </p>
  );
}
