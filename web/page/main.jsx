import './styles/index.css';
import { render } from 'preact';
import { App } from './app.jsx';
import { listenForShortcuts } from './shortcuts.js';
import { followAddress } from './state/documents.js';
import { saveDraftsAsTyped } from './state/drafts.js';
import { startEngine } from './state/engine.js';
import { followScenario } from './state/run.js';
import { applyTheme } from './state/theme.js';

const root = /** @type {HTMLElement} */ (document.getElementById('root'));
// old-browser.js sets this, and explains unless it becomes "begun".
const { dataset } = document.documentElement;

if (dataset.start !== 'refused') {
  dataset.start = 'begun';
  start().catch((error) => {
    render(
      <p class="cannot-start" role="alert">
        firedrill cannot start: {error.message}
      </p>,
      root,
    );
  });
}

async function start() {
  applyTheme();
  await startEngine();
  saveDraftsAsTyped();
  await followAddress();
  followScenario();
  listenForShortcuts();
  render(<App />, root);
}
