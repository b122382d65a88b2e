// Starts the browsers that are installed on this machine.

import puppeteer from 'puppeteer-core';
import { ScriptError } from './commands.js';
import { findTool } from './setup/tools.js';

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
    browser: /** @type {const} */ ('firefox'),
    extraPrefsFirefox: {
      'dom.ipc.processPrelaunch.enabled': false,
      'browser.newtab.preload': false,
    },
  },
};

/** @param {keyof typeof BROWSERS} name */
export function launch(name) {
  const executablePath = findTool(name);
  if (!executablePath) throw new ScriptError(`There is no ${name} on PATH. npm test installs it.`);
  return puppeteer.launch({ ...BROWSERS[name], executablePath });
}
