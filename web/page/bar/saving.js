// The files that the page writes.

import { fillPage } from '../../lib/saved-page.js';
import { formatScenario } from '../../lib/scenario-text.js';
import { Renderer } from '../../view/index.js';
import { fileStem } from '../file-stem.js';
import { showError } from '../state/notices.js';
import { report, scenarioText } from '../state/scenario.js';
import { scene } from '../state/scene.js';

/** In CSS pixels. The margin is for the legend and the labels. */
const PICTURE = { width: 1600, minHeight: 400, maxHeight: 1600, margin: 120 };
/** A browser may ask where to save before it reads the file. */
const KEEP_MILLISECONDS = 60_000;

export function saveJson() {
  return save('json', () => new Blob([textToSave()], { type: 'application/json' }));
}

export function savePicture() {
  return save('png', drawPicture);
}

export function savePage() {
  return save('html', async () => {
    const page = fillPage(await singleFile(), textToSave(), report.value.title);
    return new Blob([page], { type: 'text/html' });
  });
}

/** With errors, the text goes as it was typed: what the engine could not read is kept too. */
function textToSave() {
  const { scenario, errors } = report.value;
  return scenario && errors.length === 0 ? formatScenario(scenario) : scenarioText.value;
}

/**
 * @param {string} extension
 * @param {() => Blob | Promise<Blob>} make
 * @param {string} [title] What the file is named after.
 */
export async function save(extension, make, title = report.value.title) {
  const name = `${fileStem(title)}.${extension}`;
  try {
    const href = URL.createObjectURL(await make());
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
  } catch (error) {
    showError(`${name} was not saved: ${/** @type {Error} */ (error).message}`);
  }
}

async function singleFile() {
  if (SINGLE_FILE) {
    // Only the page's own elements: an editor or a browser extension adds others.
    const head = [...document.querySelectorAll('head > [data-page]')].map((tag) => tag.outerHTML);
    return `<!doctype html>\n<html lang="en"><head>${head.join('\n')}</head>
<body><div id="root"></div>${document.querySelector('noscript')?.outerHTML}</body></html>\n`;
  }
  const response = await fetch('firedrill.html').catch(() => undefined);
  const page = response?.ok ? await response.text() : '';
  if (page.includes('id="saved-scenario"')) return page;
  throw new Error('firedrill.html could not be fetched. Check your connection and try again.');
}

/** The whole plan, with the people where they now stand. */
async function drawPicture() {
  const { grid } = report.value;
  if (!grid) throw new Error('there is no map to draw. Mend the scenario first.');
  const { width, minHeight, maxHeight, margin } = PICTURE;
  const height = Math.min(
    Math.max((width * grid.height) / grid.width + margin, minHeight),
    maxHeight,
  );
  const canvas = document.createElement('canvas');
  canvas.style.cssText = `position: fixed; visibility: hidden; width: ${width}px; height: ${height}px`;
  document.body.append(canvas);
  const renderer = new Renderer(canvas);
  try {
    // The renderer learns its size from the layout of the next frame.
    while (!renderer.camera) {
      await new Promise(requestAnimationFrame);
      renderer.draw({ ...scene.value, camera: undefined });
    }
    const picture = await new Promise((resolve) => canvas.toBlob(resolve));
    if (!picture) throw new Error('this browser could not make the picture.');
    return /** @type {Blob} */ (picture);
  } finally {
    renderer.close();
    canvas.remove();
  }
}
