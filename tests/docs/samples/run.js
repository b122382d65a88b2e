// How each kind of fenced block is run. `reader` is the state that a page's blocks share.

import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serveFolder } from '../../../cli/static-server.js';
import { ROOT } from '../../../scripts/project.js';
import { loadEngine } from '../../../web/lib/index.js';
import { scratchFolder } from '../../cli/command.js';
import { freshClone } from './folder.js';
import { assertScriptsExist, execute, runInClone, runShortened, shell } from './shell.js';
import { withSlurm } from './slurm.js';

const MARKS = 'file from on output in-page opens slow needs clone tables'.split(' ');
const engine = await loadEngine();
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

const PROGRAMS = {
  sh: shell,
  js: (code, reader) => execute([process.execPath, '--input-type=module', '-e', code], reader),
  r: (code, reader) => execute(['Rscript', save('sample.R', code, reader)], reader),
};

export async function runSample({ language, marks, code }, reader) {
  for (const mark in marks) assert.ok(MARKS.includes(mark), `"${mark}" is not a mark.`);
  const { printed } = reader;
  reader.printed = undefined;

  if (marks.from) {
    assert.ok(squeezed(read(marks.from)).includes(squeezed(code)), `${code} not in ${marks.from}`);
  } else if ('output' in marks) {
    assert.notEqual(printed, undefined, `No command comes before this output:\n${code}`);
    if (printed !== null) assertShows(printed, code);
  } else if (language === 'json') {
    assertEveryoneLeaves(code);
    if (marks.file) save(marks.file, code, reader);
  } else if (language === 'goals') {
    const scenario = JSON.parse(read(`maps/${marks.on}.json`));
    assertEveryoneLeaves(JSON.stringify({ ...scenario, goals: code.split('\n') }));
  } else if (marks.file) {
    reader.unusedFiles.push(save(marks.file, code, reader));
    if (language === 'sh' && !reader.full) runShortened(code, reader);
  } else if (language === 'html') {
    reader.lastHtml = `<!doctype html><meta charset="utf-8">${code}`;
    await visit(save('sample.html', reader.lastHtml, reader), reader);
  } else if (language === 'js' && 'in-page' in marks) {
    reader.printed = await runInPage(code, reader);
  } else if (language in PROGRAMS) {
    reader.unusedFiles = [];
    reader.printed = await runProgram(language, marks, code, reader);
  } else assert.fail(`There is no way to run this block of "${language}":\n${code}`);
}

/** @returns What it printed, or null if it was not run in full. */
async function runProgram(language, marks, code, reader) {
  const { t } = reader;
  if ('clone' in marks) {
    assertScriptsExist(code);
    if (!reader.clone) return null;
    reader.cloned ??= [freshClone(t), scratchFolder(t)];
    return runInClone(code, ...reader.cloned);
  }
  if (('slow' in marks || marks.needs) && !reader.full) {
    if (language === 'sh') runShortened(code, reader);
    return null;
  }
  const run = (env) => PROGRAMS[language](code, { ...reader, env });
  const printed = marks.needs === 'slurm' ? await withSlurm(run) : run();
  if ('tables' in marks) assertTablesStand(printed, marks.tables || reader.page);
  if (marks.opens) await visit(marks.opens, reader);
  return printed;
}

const squeezed = (text) => text.replace(/\s+/g, '');

function save(file, content, { folder }) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), `${content}\n`);
  return file;
}

function assertEveryoneLeaves(text) {
  assert.equal(engine.run(text).summary.unfinished, 0, `Someone is left inside:\n${text}`);
}

/** In `shown`, a line "..." stands for any lines. */
export function assertShows(printed, shown) {
  const pattern = shown
    .split('\n')
    .map((line) => (line === '...' ? '(.*\n)*' : `${line.replace(/[^\w ]/g, '[$&]')} *\n`));
  const message = `The manual shows:\n${shown}\n\nThe output is:\n${printed}`;
  assert.match(printed, new RegExp(`^${pattern.join('')}$`), message);
}

function assertTablesStand(printed, page) {
  const rows = printed.split('\n').filter((line) => line.startsWith('|'));
  assert.ok(rows.length > 0, `No table was printed:\n${printed}`);
  const lines = new Set(read(page).split('\n'));
  const comparable = rows.filter((row) => !/on this machine|not checked\.\*\* It needs/.test(row));
  const missing = comparable.filter((row) => !lines.has(row));
  assert.deepEqual(missing, [], `${page} lacks these rows:\n${missing.join('\n')}`);
}

/** Opens a file of the reader's folder, and waits until its drill, or its iframe's, is ready. */
async function visit(file, reader) {
  if (!reader.site) {
    const { server, url } = await serveFolder(reader.folder, 0);
    reader.t.after(() => server.close());
    reader.site = url;
  }
  const { t, site, openPage } = reader;
  const page = await openPage(t, {
    address: site + file,
    ready: 'fire-drill, iframe',
    mayFetch: [site],
    media: { 'prefers-reduced-motion': 'reduce' },
  });
  const drill = await page
    .frames()
    .at(-1)
    .waitForFunction(() => {
      const root = document.querySelector('fire-drill')?.shadowRoot;
      return root?.querySelector('.face:not(.idle), [role=alert]:not(:empty)') && root;
    });
  assert.equal(await drill.evaluate((root) => root.querySelector('[role=alert]').textContent), '');
  return page;
}

/** Runs a script in the last HTML sample, ends the drill, and returns the first line logged. */
async function runInPage(code, reader) {
  const page = await visit(save('sample.html', reader.lastHtml, reader), reader);
  await page.evaluate(`console.log = (...values) => { window.logged = values.join(' ') }; ${code}`);
  const timeline = await page.waitForFunction(() =>
    document.querySelector('fire-drill').shadowRoot.querySelector('.timeline[aria-busy=false]'),
  );
  await timeline.press('End');
  return `${await (await page.waitForFunction(() => window.logged)).jsonValue()}\n`;
}
