import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { DIST } from '../../scripts/project.js';
import { firedrill, onScenario, scratchFolder } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import {
  asOldBrowser,
  assertSameAsCommandLine,
  openExample,
  openText,
  STILL,
  skipToEnd,
  textOf,
} from './actions.js';
import { bannerText, pressInBar, reload, retitle, titleOf, waitForTitle } from './bar-actions.js';
import { useBrowser } from './browser.js';
import { enterScenario } from './code-actions.js';

const openPage = useBrowser('chromium');
const HOSTILE = "</title></script><!--<script><img src=x> $& $'";

/** Picks an item of the Save menu, and returns the path of the file that arrives. */
async function save(t, page, item) {
  const downloadPath = scratchFolder(t);
  const session = await page.browser().target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    browserContextId: page.browserContext().id,
    downloadPath,
    eventsEnabled: true,
  });
  const named = new Promise((resolve) => session.on('Browser.downloadWillBegin', resolve));
  const done = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await page.bringToFront();
  await pressInBar(page, 'Save');
  await page.click(`.menu-item::-p-text(${item})`);
  await done;
  return join(downloadPath, (await named).suggestedFilename);
}

async function choose(page, path) {
  await pressInBar(page, 'Open');
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('dialog .filled')]);
  await chooser.accept([path]);
  await page.waitForSelector('dialog', { hidden: true });
}

async function drop(page, path) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
}

test('a chosen or dropped file opens, and one that is no scenario changes nothing', async (t) => {
  const folder = scratchFolder(t, {
    'room.txt': '######\n#LDD.E\n######\n',
    'wide.json': Buffer.from('\ufeff{ "title": "Třída", "map": ["A.E"] }', 'utf16le'),
    'notes.txt': 'Buy milk',
    'old.json': Buffer.from('{ "title": "Café", "map": ["A.E"] }', 'latin1'),
  });
  const page = await openPage(t, STILL);
  await choose(page, join(folder, 'room.txt'));
  assert.equal(await textOf(page, '.people-out dd'), '0 of 3');
  await drop(page, join(folder, 'old.json'));
  await waitForTitle(page, 'Café');
  assert.match(await bannerText(page), /^old\.json: line 1 is not UTF-8.*save the file as UTF-8/);
  await drop(page, join(folder, 'wide.json'));
  await waitForTitle(page, 'Třída');
  await drop(page, join(folder, 'notes.txt'));
  assert.match(await bannerText(page), /^notes\.txt was not opened: this is not a scenario/);
  assert.equal(await titleOf(page), 'Třída');
  await pressInBar(page, 'Save');
  await assertAccessible(page, 'header');
});

test('a map from a spreadsheet runs as the plain one, whether opened, dropped or pasted', async (t) => {
  const rows = ['########', '#A....A#', '#..A...E', '#......E', '########'];
  const sheet = (title, separator) =>
    [title, ...rows.map((row) => [...row].join(separator))].join('\r\n');
  const folder = scratchFolder(t, {
    'plain.txt': rows.join('\n'),
    'commas.csv': sheet('Commas', ','),
    'semicolons.csv': sheet('\ufeffStředníky', ';').replaceAll('.', ''),
  });
  const page = await openPage(t, STILL);
  for (const [title, give] of Object.entries({
    Commas: () => choose(page, join(folder, 'commas.csv')),
    Středníky: () => drop(page, join(folder, 'semicolons.csv')),
    Tabs: () => enterScenario(page, sheet('Tabs', '\t').replaceAll('.', '')),
  })) {
    await give();
    await waitForTitle(page, title);
    const doubt = await page.$('.notice.warning ::-p-text(outdoor ground)');
    assert.equal(Boolean(doubt), title === 'Commas');
    await skipToEnd(page);
    await assertSameAsCommandLine(page, [join(folder, 'plain.txt')]);
  }
});

test('Save writes the scenario, a picture of it, and a page that opens again', async (t) => {
  const page = await openPage(t, STILL);
  await openExample(page, 'suty-2023/map23');
  const json = firedrill(['convert', 'map23']).stdout;
  assert.equal(readFileSync(await save(t, page, 'Scenario'), 'utf8'), json);

  const png = readFileSync(await save(t, page, 'Picture'));
  const { width, colours } = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(100, 100).getContext('2d');
    context.drawImage(image, 0, 0, 100, 100);
    const pixels = new Uint32Array(context.getImageData(0, 0, 100, 100).data.buffer);
    return { width: image.width, colours: new Set(pixels).size };
  }, png.toString('base64'));
  assert.equal(width, 1600);
  assert.ok(colours > 10, `${colours} colours`);

  const title = await titleOf(page);
  const html = await save(t, page, 'Web page');
  assert.equal(firedrill(['convert', html]).stdout, json);
  await openExample(page, 'classroom');
  await choose(page, html);
  assert.equal(await titleOf(page), title);
});

test('the single file runs from file://, and saves a copy of itself that does', async (t) => {
  const path = join(scratchFolder(t), 'drill.html');
  const classroom = JSON.parse(firedrill(['convert', 'classroom']).stdout);
  onScenario('html', { ...classroom, title: HOSTILE }, ['--seed', '5', '-o', path]);
  const page = await openPage(t, { ...STILL, address: pathToFileURL(path).href });
  assert.equal(await page.title(), `${HOSTILE} · firedrill`);
  await skipToEnd(page);
  await assertSameAsCommandLine(page, ['--seed', '5']);

  // On the site, an example and the editor are fetched on first use.
  await openExample(page, 'suty-2023/map23');
  await openText(page);
  await retitle(page, `2 ${HOSTILE}`);
  await reload(page);
  const copy = await save(t, page, 'Web page');
  const reopened = await openPage(t, { ...STILL, address: pathToFileURL(copy).href });
  assert.equal(await titleOf(reopened), `2 ${HOSTILE}`);
  await skipToEnd(reopened);
  await assertSameAsCommandLine(reopened, ['map23']);
});

test('the page says why it cannot start', async (t) => {
  const reason = async (options) =>
    textOf(await openPage(t, { ...options, ready: '.cannot-start' }), '.cannot-start');
  assert.match(await reason({ prepare: asOldBrowser }), /lacks compression streams.*Firefox 115/);

  // To this browser, the bundle now looks as it does to one that lacks its syntax.
  const html = readFileSync(join(DIST, 'firedrill.html'), 'utf8');
  const folder = scratchFolder(t, { 'a.html': html.replace(/<script type="module".*?>/, '$&@@') });
  const { href } = pathToFileURL(join(folder, 'a.html'));
  const expectError = (page) => page.removeAllListeners('pageerror');
  assert.match(await reason({ address: href, prepare: expectError }), /cannot run its code/);
});
