// Firefox takes seconds to start, so all its tests are here. Chromium takes the same journeys in
// the file of each topic.

import { describe } from 'node:test';
import { useBrowser } from './browser.js';
import { useHost } from './host.js';
import { draftJourneys } from './journeys/drafts.js';
import { drawingJourneys } from './journeys/drawing.js';
import { embeddingJourneys } from './journeys/embedding.js';
import { goalJourneys } from './journeys/goals.js';
import { keyJourneys } from './journeys/keys.js';
import { sameResultJourneys } from './journeys/same-result.js';
import { sharingJourneys } from './journeys/sharing.js';

describe('Firefox', () => {
  const openPage = useBrowser('firefox');
  sameResultJourneys(openPage);
  drawingJourneys(openPage);
  goalJourneys(openPage);
  keyJourneys(openPage);
  draftJourneys(openPage);
  sharingJourneys(openPage);
  embeddingJourneys(useHost(openPage));
});
