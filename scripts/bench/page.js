// Times the page and the library in real browsers, in wall time.

/** @import { Page } from 'puppeteer-core' */
/** @import { Scenario } from '../../web/lib/index.js' */

import { createLink } from '../../web/lib/links.js';
import { visitSite } from '../visit-site.js';
import { example } from './scenarios.js';

/** Odd, so that the median is a sample. */
const FRAMES = 61;
const WARM_UP_FRAMES = 10;
const PEOPLE = 20_000;
/** More than can leave by twelve cells of exit while the frames are timed. */
const SPARE_PEOPLE = 1000;
const ROUNDS = 3;
const ROUND_MILLISECONDS = 250;

/** @typedef {{ name: string, text: string, runs: number }} Case */

/** @returns {Promise<{ frameMilliseconds: number[], strokeMilliseconds: number[] }>} */
export function timePage() {
  return visitSite(async (page, address) => {
    await page.setViewport({ width: 1280, height: 800 });
    // The page then opens paused.
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    // A hidden page starts no drills in workers, which would compete for the cores.
    await page.evaluateOnNewDocument(() => {
      Object.defineProperty(document, 'hidden', { value: true });
    });

    // At about the hall's density.
    const room = [
      `${'#'.repeat(154)}${'E'.repeat(12)}${'#'.repeat(154)}`,
      ...Array(250).fill('.'.repeat(320)),
    ];
    const crowds = [{ count: PEOPLE + SPARE_PEOPLE }];
    await open(page, address, { ...example('hall'), map: room, crowds });
    const frameMilliseconds = await timeSteps(page);
    const map = Array(500).fill(`${'.'.repeat(499)}E`);
    await open(page, address, { map, crowds: [{ count: 1000 }] });
    return { frameMilliseconds, strokeMilliseconds: await timeStroke(page) };
  });
}

/**
 * Person-steps a second, by browser and by case.
 * @param {Case[]} cases
 * @returns {Promise<Record<'chromium' | 'firefox', Record<string, number[]>>>}
 */
export async function timeBrowsers(cases) {
  /** @type {(page: Page, address: string) => Promise<Record<string, number[]>>} */
  const time = async (page, address) => {
    // Any document of the site will do that runs nothing itself.
    await page.goto(`${address}THIRD-PARTY-NOTICES.txt`);
    return page.evaluate(timeCases, `${address}firedrill.js`, cases, ROUNDS, ROUND_MILLISECONDS);
  };
  return { chromium: await visitSite(time), firefox: await visitSite(time, 'firefox') };
}

/**
 * Returns once the page has found the run's length, and is idle.
 * @param {Page} page
 * @param {string} address
 * @param {Scenario} scenario
 */
async function open(page, address, scenario) {
  await page.goto('about:blank');
  await page.goto(await createLink(JSON.stringify(scenario), address));
  await page.waitForFunction(
    (people) =>
      document.querySelector('.people-out small')?.textContent?.replace(/\D/g, '') === people &&
      document.querySelector('.timeline[aria-busy=false]'),
    {},
    `${scenario.crowds?.[0].count}`,
  );
}

/** @param {Page} page */
async function timeSteps(page) {
  const samples = await page.evaluate(timeFrames, false, WARM_UP_FRAMES + FRAMES);
  const reached = await page.$eval('input.timeline', (timeline) => timeline.valueAsNumber);
  if (reached !== samples.length) throw new Error(`The page stopped at step ${reached}.`);
  return samples.slice(WARM_UP_FRAMES);
}

/** @param {Page} page */
async function timeStroke(page) {
  await page.click('button[aria-label=Pencil]');
  await page.hover('.editor-layer');
  await page.waitForSelector('.editor-layer[style*=crosshair]');
  await page.mouse.down();
  const picture = () => page.$eval('canvas.editor-layer', (layer) => layer.toDataURL());
  const before = await picture();
  const samples = await page.evaluate(timeFrames, true, WARM_UP_FRAMES + FRAMES);
  if ((await picture()) === before) throw new Error('The stroke drew nothing.');
  return samples.slice(WARM_UP_FRAMES);
}

/**
 * Runs in the page. A sample lasts from the start of an animation frame until the canvas is
 * rasterised and the document is laid out and painted.
 * @param {boolean} strokes Otherwise it steps.
 * @param {number} count
 */
async function timeFrames(strokes, count) {
  const [plan, layer] = document.querySelectorAll(/** @type {'canvas'} */ ('.plan canvas'));
  const forward = /** @type {HTMLElement} */ (
    document.querySelector('[aria-label="Step forward"]')
  );
  const { left, top, width, height } = layer.getBoundingClientRect();
  // Reading a pixel makes the browser carry out the drawing that it has put off.
  const rasterise = () => (strokes ? layer : plan).getContext('2d')?.getImageData(0, 0, 1, 1);
  /** @param {number} i Along a spiral, with the mouse that is down. */
  const movePointer = (i) => {
    const radius = (0.1 + (0.25 * i) / count) * height;
    const clientX = left + width / 2 + radius * Math.cos(i / 4);
    const clientY = top + height / 2 + radius * Math.sin(i / 4);
    layer.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
  };

  const samples = [];
  for (let i = 0; i < count; i++) {
    let start = 0;
    requestAnimationFrame(() => {
      start = performance.now();
      if (strokes) movePointer(i);
    });
    // The player takes the step in a callback of its own, between these two.
    if (!strokes) forward.click();
    rasterise();
    await new Promise(requestAnimationFrame);
    rasterise();
    // A message arrives only after the rest of the frame.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    samples.push(performance.now() - start);
  }
  return samples;
}

/**
 * Runs in the page.
 * @param {string} library Its address.
 * @param {Case[]} cases
 * @param {number} rounds
 * @param {number} roundMilliseconds
 */
async function timeCases(library, cases, rounds, roundMilliseconds) {
  /** @type {import('../../web/lib/index.js').Engine} */
  const engine = await (await import(library)).loadEngine();
  /** @param {Case} which */
  const speedOf = ({ text, runs }) => {
    const start = performance.now();
    let personSteps = 0;
    while (performance.now() - start < roundMilliseconds) {
      for (const run of engine.run(text, { runs }).runs) personSteps += run.personSteps;
    }
    return (1000 * personSteps) / (performance.now() - start);
  };
  // Browsers optimise wasm in the background, so the first samples are dropped.
  for (const which of [...cases, ...cases]) speedOf(which);
  return Object.fromEntries(
    cases.map((which) => [which.name, Array.from({ length: rounds }, () => speedOf(which))]),
  );
}
