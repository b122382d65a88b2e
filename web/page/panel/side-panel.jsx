import { Tabs } from '../controls/tabs.jsx';
import { StudyTab } from '../study/loader.jsx';
import { Goals } from './goals.jsx';
import { Results } from './results.jsx';
import { ScenarioText } from './scenario-text.jsx';
import { Settings } from './settings.jsx';

const TABS = [
  { name: 'Goals', Content: Goals },
  { name: 'Settings', Content: Settings },
  { name: 'Results', Content: Results },
  { name: 'Study', Content: StudyTab },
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
