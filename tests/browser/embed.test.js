import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createLink, readLink } from '../../web/lib/index.js';
import { engine } from '../engine/drills.js';
import { CLASSROOM, seriousFindings, useHost } from './host.js';

const SHORT = JSON.stringify({ map: ['####', '#A.E', '####'] });
const child = (json) => `<script type="application/json">${json}</script>`;
const classroom = (attributes) => `<fire-drill src="classroom.json" ${attributes}></fire-drill>`;

/** Waits for a part of an element's shadow tree. */
async function part(page, selector, host = 'fire-drill') {
  const find = (host, selector) =>
    document.querySelector(host)?.shadowRoot?.querySelector(selector);
  return (await page.waitForFunction(find, { polling: 20 }, host, selector)).asElement();
}
const textOf = async (...where) => (await part(...where)).evaluate((node) => node.textContent);
const errorOf = (page, host) => textOf(page, '[role=alert]:not(:empty)', host);
const timeline = (page) => part(page, '.timeline[aria-busy=false]');
const stepOf = async (page) => (await timeline(page)).evaluate((input) => input.valueAsNumber);
const letFramesPass = (page) => page.evaluate(() => letFramesPass(5));

async function passStep(page, step) {
  await page.waitForFunction(
    (input, step) => input.value > step,
    { polling: 20 },
    await timeline(page),
    step,
  );
}

async function results(page, count) {
  await page.waitForFunction((count) => seen.results.length >= count, {}, count);
  return page.evaluate(() => seen.results);
}

for (const name of ['chromium', 'firefox']) {
  describe(name, () => {
    const host = useHost(name);

    test("under a strict policy, a file, a link and a child each give Node's result", async (t) => {
      const link = await createLink(CLASSROOM, 'https://example.org/');
      const page = await host.open(
        t,
        `${classroom('id="file" controls seed="2"')}
        <fire-drill id="link" controls seed="3" src="${link}"></fire-drill>
        <fire-drill id="child" controls>${child(CLASSROOM)}</fire-drill>`,
      );
      for (const [id, seed] of Object.entries({ '#file': 2, '#link': 3, '#child': 1 })) {
        await part(page, '.face:not(.idle)', id);
        await (await part(page, '.play', id)).click();
        await (await part(page, '.timeline[aria-busy=false]', id)).press('End');
        const [expected] = engine.run(CLASSROOM, { seed }).runs;
        const outcome = await textOf(page, '.outcome:not(:empty)', id);
        assert.equal(outcome, `Everyone is out in ${expected.seconds.toFixed(1)} s.`);
        assert.deepEqual(await page.evaluate(() => seen.results.at(-1)), expected);
      }
      const position = (canvas) => getComputedStyle(canvas).position;
      assert.equal(await (await part(page, 'canvas')).evaluate(position), 'absolute');
      assert.deepEqual(await page.evaluate(() => seen.violations), []);
    });

    if (name === 'chromium') behaviour(host);
  });
}

function behaviour(host) {
  test('sliders change the run, and the link to the editor carries them', async (t) => {
    const sliders = 'sliders="kS, pairs class.count startMode patience"';
    const page = await host.open(t, classroom(`controls ${sliders} page="${host.site}"`));
    await (await part(page, '.sliders [type=range]')).press('End');
    await (await part(page, '.sliders [type=checkbox]')).click();
    await (await part(page, '.sliders label:nth-child(3) input')).press('ArrowLeft');
    await (await timeline(page)).press('End');
    const params = { kS: 10, pairs: false, 'class.count': 21 };
    const { runs } = engine.run(CLASSROOM, { params });
    assert.deepEqual(await results(page, 1), runs);

    const link = await (await part(page, 'a[href]')).evaluate(({ href }) => href);
    assert.ok(link.startsWith(`${host.site}#v1=`));
    assert.deepEqual(engine.run(await readLink(link, 1e6)).runs, runs);
    for (const theme of ['light', 'dark']) {
      await page.$eval('fire-drill', (drill, theme) => drill.setAttribute('theme', theme), theme);
      const red = (canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0];
      assert.equal((await (await part(page, 'canvas')).evaluate(red)) < 128, theme === 'dark');
      assert.deepEqual(await seriousFindings(page), []);
    }
  });

  test('it loops, and takes a new child', async (t) => {
    const page = await host.open(t, `<fire-drill autoplay loop>${child(SHORT)}</fire-drill>`);
    const [run] = engine.run(SHORT).runs;
    assert.deepEqual(await results(page, 2), [run, run]);
    await page.$eval('fire-drill script', ({ firstChild }) => firstChild.appendData('x'));
    assert.match(await errorOf(page), /^line 1/);
  });

  test('under reduced motion it waits for Play, which shows even without controls', async (t) => {
    const prepare = (page) =>
      page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const page = await host.open(t, classroom('autoplay'), { prepare });
    assert.equal(await (await timeline(page)).isVisible(), false);
    await letFramesPass(page);
    assert.equal(await page.evaluate(() => seen.frames), 0);
    await (await part(page, '[aria-label=Play]')).click();
    await passStep(page, 0);
  });

  test('the wheel scrolls the page, and off screen it asks for no frames', async (t) => {
    const page = await host.open(t, `${classroom('autoplay')}${'<p>Text</p>'.repeat(100)}`);
    await passStep(page, 0);
    await page.mouse.move(300, 200);
    await page.mouse.wheel({ deltaY: 2000 });
    await page.waitForFunction(() => scrollY > 1000);
    await letFramesPass(page);
    const frames = await page.evaluate(() => seen.frames);
    await letFramesPass(page);
    assert.equal(await page.evaluate(() => seen.frames), frames);
    const step = await stepOf(page);
    await page.evaluate(() => scrollTo(0, 0));
    await passStep(page, step);
  });

  test('it fits its container, and keeps its run when it is moved', async (t) => {
    const page = await host.open(t, `${classroom('controls')}<div></div>`);
    await (await timeline(page)).press('PageUp');
    await letFramesPass(page);
    const step = await stepOf(page);
    assert.ok(step > 0);
    await page.$eval('main > div', (box) => {
      const drill = document.querySelector('fire-drill');
      box.style.width = drill.style.height = '300px';
      box.append(drill);
    });
    await letFramesPass(page);
    assert.equal(await stepOf(page), step);
    const { width, height } = await (await part(page, '.face')).boundingBox();
    assert.deepEqual([width, height], [300, 300]);
    assert.equal(await (await part(page, 'canvas')).evaluate((canvas) => canvas.width), 298);
  });

  test('twenty share one module, and give their memory back on removal', async (t) => {
    const page = await host.open(t, classroom('autoplay').repeat(20));
    await page.waitForFunction(() => {
      window.drills = [...document.querySelectorAll('fire-drill')];
      return drills.every(({ shadowRoot }) => shadowRoot.querySelector('.face:not(.idle)'));
    });
    const counts = await page.evaluate(() => [seen.modules.size, seen.memories.length]);
    assert.deepEqual(counts, [1, 20]);

    await page.evaluate(() => document.querySelector('main').replaceChildren());
    await letFramesPass(page);
    await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
    assert.equal(await page.evaluate(() => seen.memories.filter((ref) => ref.deref()).length), 0);

    await page.evaluate(() => document.querySelector('main').append(drills[0]));
    await passStep(page, 0);
  });

  test('each fault is shown in place, as text', async (t) => {
    const cutLink = (await createLink(CLASSROOM)).slice(0, 100);
    const faults = [
      ['', '', /There is no scenario/],
      ['src="gone.json"', '', /gone\.json.*404/],
      [`src="${cutLink}"`, '', /cut off/],
      ['', child('{"map":["AE"],"<b>x</b>":1}'), /<b>x<\/b>/],
      ['sliders="pars"', child(SHORT), /^sliders: .*"pairs"/],
      ['seed="many"', child(SHORT), /^seed: "many"/],
      ['page="javascript:void 0"', child(SHORT), /^page: /],
    ];
    const elements = faults.map(
      ([attributes, content], index) =>
        `<fire-drill id="d${index}" ${attributes}>${content}</fire-drill>`,
    );
    const page = await host.open(t, elements.join(''));
    for (const [index, [, , message]] of faults.entries()) {
      assert.match(await errorOf(page, `#d${index}`), message);
    }
    await page.$eval('#d0', (drill) => drill.setAttribute('src', 'classroom.json'));
    await part(page, '.face:not(.idle) [role=alert]:empty', '#d0');
  });

  test('it says why it cannot start, in an old browser or under too strict a policy', async (t) => {
    const prepare = (page) => page.evaluateOnNewDocument(() => delete window.DecompressionStream);
    const old = await host.open(t, classroom(''), { prepare });
    assert.match(await errorOf(old), /lacks compression streams.*Firefox \d+/);
    const strict = await host.open(t, classroom(''), { wasm: '' });
    assert.match(await errorOf(strict), /must allow 'wasm-unsafe-eval'/);
  });

  test('embed.html plays the link in its fragment, and names another engine', async (t) => {
    const older = JSON.stringify({ ...JSON.parse(SHORT), engine: '0.0.1' });
    const src = await createLink(older, `${host.site}embed.html?autoplay`);
    const page = await host.open(t, `<iframe title="Drill" height="300" src="${src}"></iframe>`);
    const frame = await (await page.$('iframe')).contentFrame();
    assert.match(await textOf(frame, '.outcome:not(:empty)'), /^Everyone is out/);
    assert.match(await textOf(frame, '.note'), /firedrill 0\.0\.1/);
    assert.equal(await frame.evaluate(() => document.documentElement.scrollHeight), 300);
  });
}
