/** @import { Source } from './code/language.js' */

import { computed } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { report, scenarioText, setScenarioText } from '../state/scenario.js';
import { CodeField, codeMirror } from './code/code-field.jsx';
import { scenarioContents } from './code/contents.js';
import { scenarioTokens } from './code/scenario-language.js';

/** @type {Source} */
const WHOLE_TEXT = {
  label: 'The scenario as text',
  placeholder: 'Scenario JSON, or a text map',
  contents: computed(() => scenarioContents(scenarioText.value, report.value)),
  write: (text) => setScenarioText(text, { coalesce: 'text' }),
  tokens: scenarioTokens,
};

export function ScenarioText() {
  useLayoutEffect(() => {
    codeMirror.fetch();
  }, []);
  return (
    <div class="scenario-text">
      <CodeField source={WHOLE_TEXT} />
    </div>
  );
}
