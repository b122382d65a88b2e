// Starts the browsers that are installed on this machine.

import puppeteer from 'puppeteer-core';
import { findProgram, ScriptError } from './commands.js';

const BROWSERS = {
  chromium: {
    setting: 'FIREDRILL_CHROMIUM',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    browser: /** @type {const} */ ('chrome'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    setting: 'FIREDRILL_FIREFOX',
    programs: ['firefox-esr', 'firefox'],
    browser: /** @type {const} */ ('firefox'),
    args: [],
  },
};

/** @param {keyof typeof BROWSERS} name */
export function launch(name) {
  const { setting, programs, browser, args } = BROWSERS[name];
  const executablePath = process.env[setting] || programs.map(findProgram).find(Boolean);
  if (!executablePath) {
    throw new ScriptError(`There is no ${name} on PATH. Name one in ${setting}.`);
  }
  return puppeteer.launch({ browser, executablePath, args });
}
