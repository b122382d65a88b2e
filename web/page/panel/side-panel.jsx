import { lazy } from '../controls/lazy.jsx';
import { Tabs } from '../controls/tabs.jsx';
import { Goals } from './goals.jsx';
import { Results } from './results.jsx';
import { ScenarioText } from './scenario-text.jsx';
import { Settings } from './settings.jsx';

const Study = lazy(
  'This tab',
  async () => (await import('../study/study.jsx')).Study,
  <p class="hint study" role="status">
    Loading…
  </p>,
);

const TABS = [
  { name: 'Goals', Content: Goals },
  { name: 'Settings', Content: Settings },
  { name: 'Results', Content: Results },
  { name: 'Study', Content: Study },
  { name: 'Text', Content: ScenarioText },
];

export function SidePanel() {
  return (
    <section class="side-panel" aria-label="Details">
      <Tabs label="Details" tabs={TABS} />
      <p class="caveat hint">
        A tool for study and comparison, not a substitute for an engineer’s assessment.
      </p>
    </section>
  );
}
