import './styles/index.css';
import { render } from 'preact';
import { App } from './app.jsx';
import { listenForShortcuts } from './shortcuts.js';
import { startEngine } from './state/engine.js';
import { followScenario } from './state/run.js';
import { applyTheme } from './state/theme.js';

applyTheme();
startEngine().then(
  () => {
    followScenario();
    listenForShortcuts();
    render(<App />, document.body);
  },
  (error) => {
    const message = `firedrill could not start its engine in this browser: ${error.message}`;
    render(<p role="alert">{message}</p>, document.body);
  },
);
