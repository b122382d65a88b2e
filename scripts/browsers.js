// Starts the browsers that are installed on this machine.

import puppeteer from 'puppeteer-core';
import { findProgram, ScriptError } from './commands.js';

/** Features of Chromium's own interface that start renderer processes for each new window. */
const IDLE_RENDERERS = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

const BROWSERS = {
  chromium: {
    setting: 'FIREDRILL_CHROMIUM',
    // The headless shell is the same engine with no window around it, so it starts much sooner.
    programs: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
    browser: /** @type {const} */ ('chrome'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--disable-features=${IDLE_RENDERERS.join(',')}`,
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    setting: 'FIREDRILL_FIREFOX',
    programs: ['firefox-esr', 'firefox'],
    browser: /** @type {const} */ ('firefox'),
    extraPrefsFirefox: {
      'dom.ipc.processPrelaunch.enabled': false,
      'browser.newtab.preload': false,
    },
  },
};

/** @param {keyof typeof BROWSERS} name */
export function launch(name) {
  const { setting, programs, ...options } = BROWSERS[name];
  const executablePath = process.env[setting] || programs.map(findProgram).find(Boolean);
  if (!executablePath) {
    throw new ScriptError(`There is no ${name} on PATH. Name one in ${setting}.`);
  }
  return puppeteer.launch({ ...options, executablePath });
}
