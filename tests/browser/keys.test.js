import { useBrowser } from './browser.js';
import { keyJourneys } from './journeys/keys.js';

keyJourneys(useBrowser('chromium'));
