import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink, readLink } from '../../web/lib/index.js';
import { engine } from '../engine/drills.js';
import { assertAccessible } from './accessibility.js';
import { asOldBrowser, STILL } from './actions.js';
import { useBrowser } from './browser.js';
import {
  child,
  classroom,
  errorOf,
  letFramesPass,
  part,
  passStep,
  results,
  stepOf,
  textOf,
  timeline,
} from './element-actions.js';
import { CLASSROOM, useHost } from './host.js';
import { embeddingJourneys } from './journeys/embedding.js';

const openPage = useBrowser('chromium');
const openHost = useHost(openPage);
const SHORT = JSON.stringify({ map: ['####', '#A.E', '####'] });

embeddingJourneys(openHost);

test('it has all the attributes and members that were released', async (t) => {
  const page = await openHost(t, '');
  const lacking = await page.evaluate(() => {
    const { observedAttributes, prototype } = customElements.get('fire-drill');
    // Only the styles read "controls", so the tests below try that one.
    const attributes = ['src', 'seed', 'sliders', 'page', 'autoplay', 'loop', 'theme'];
    return [
      ...attributes.filter((name) => !observedAttributes.includes(name)),
      ...['play', 'pause', 'restart', 'playing'].filter((name) => !(name in prototype)),
    ];
  });
  assert.deepEqual(lacking, []);
});

test('sliders change the run, and the link to the editor carries them', async (t) => {
  const sliders = 'sliders="kS, pairs class.count startMode patience"';
  const page = await openHost(t, classroom(`controls ${sliders} page="${openPage.site}"`));
  await (await part(page, '.sliders [type=range]')).press('End');
  await (await part(page, '.sliders [type=checkbox]')).click();
  await (await part(page, '.sliders label:nth-child(3) input')).press('ArrowLeft');
  await (await timeline(page)).press('End');
  const params = { kS: 15, pairs: false, 'class.count': 21 };
  const { runs } = engine.run(CLASSROOM, { params });
  assert.deepEqual(await results(page, 1), runs);

  const link = await (await part(page, 'a[href]')).evaluate(({ href }) => href);
  assert.ok(link.startsWith(`${openPage.site}#v1=`));
  assert.deepEqual(engine.run(await readLink(link, 1e6)).runs, runs);
  for (const theme of ['light', 'dark']) {
    await page.$eval('fire-drill', (drill, theme) => drill.setAttribute('theme', theme), theme);
    const red = (canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0];
    assert.equal((await (await part(page, 'canvas')).evaluate(red)) < 128, theme === 'dark');
    await assertAccessible(page);
  }
});

test('it loops, and takes a new child', async (t) => {
  const page = await openHost(t, `<fire-drill autoplay loop>${child(SHORT)}</fire-drill>`);
  const [run] = engine.run(SHORT).runs;
  assert.deepEqual(await results(page, 2), [run, run]);
  await page.$eval('fire-drill script', ({ firstChild }) => firstChild.appendData('x'));
  assert.match(await errorOf(page), /^line 1/);
});

test('under reduced motion it waits for Play, which shows even without controls', async (t) => {
  const page = await openHost(t, classroom('autoplay'), STILL);
  assert.equal(await (await timeline(page)).isVisible(), false);
  await letFramesPass(page);
  assert.equal(await page.evaluate(() => seen.frames), 0);
  await (await part(page, '[aria-label=Play]')).click();
  await passStep(page, 0);
});

test('the wheel scrolls the page, and off screen it asks for no frames', async (t) => {
  const page = await openHost(t, `${classroom('autoplay')}${'<p>Text</p>'.repeat(100)}`);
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
  const page = await openHost(t, `${classroom('controls')}<div></div>`);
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

test('in a flex container it takes its share of the width', async (t) => {
  const page = await openHost(t, `<div>${classroom('').repeat(2)}</div>`);
  await timeline(page);
  const widthsIn = (style) =>
    page.$eval(
      'main > div',
      (box, style) => {
        Object.assign(box.style, { display: 'flex', width: '600px' }, style);
        return [...box.children].map((drill) => drill.offsetWidth);
      },
      style,
    );
  assert.deepEqual(await widthsIn({}), [300, 300]);
  assert.deepEqual(await widthsIn({ flexDirection: 'column', alignItems: 'center' }), [600, 600]);
});

test('a slider whose rule is not running is disabled, and the drill plays', async (t) => {
  const page = await openHost(t, classroom('autoplay sliders="kS followerDuration class.count"'));
  await passStep(page, 0);
  const disabled = (box) => [...box.querySelectorAll('input')].map((input) => input.disabled);
  assert.deepEqual(await (await part(page, '.sliders')).evaluate(disabled), [false, true, false]);
});

test('no slider breaks its drill: a count ends where the room is full, and a refusal is undone', async (t) => {
  // Six cells, of which the two crowds take four and one.
  const area = [0, 0, 2, 1];
  const scenario = {
    map: ['...E', '...E'],
    crowds: [
      { name: 'a', count: 4, area },
      { name: 'b', count: 1, area },
    ],
  };
  const sliders = 'sliders="a.count b.count maxSteps"';
  const body = `<fire-drill controls ${sliders}>${child(JSON.stringify(scenario))}</fire-drill>`;
  const page = await openHost(t, body);
  const [a, b, steps] = await Promise.all(
    [1, 2, 3].map((place) => part(page, `.sliders label:nth-child(${place}) input`)),
  );
  const shownIn = (input) => input.evaluate(({ value }) => value);
  await a.press('End');
  assert.deepEqual([await shownIn(a), await textOf(page, '.note')], ['5', '']);
  await b.press('End');
  assert.equal(await shownIn(b), '1');
  assert.match(await textOf(page, '.note'), /not made: 2 people may not fit/);
  const before = await shownIn(steps);
  await steps.click({ count: 3 });
  await page.keyboard.type('-4\n');
  assert.equal(await shownIn(steps), before);
  await (await timeline(page)).press('End');
  assert.equal((await results(page, 1))[0].evacuated, 6);
  await a.press('Home');
  assert.equal(await textOf(page, '.note'), '');
});

test('a value whose rule another slider switches off is set aside', async (t) => {
  const scenario = JSON.stringify({ preset: 'suty-2023', map: ['A..E'] });
  const page = await openHost(t, `<fire-drill sliders="kS choice">${child(scenario)}</fire-drill>`);
  await (await part(page, '.sliders input')).press('End');
  await (await part(page, '.sliders select')).select('cheapest');
  assert.equal(await textOf(page, '.note'), '');
  await part(page, '.sliders input:disabled');
});

test('a misspelt attribute is named, and the drill plays all the same', async (t) => {
  const foreign = 'id="x" class="y" tabindex="-1" title="z" data-v-1 aria-busy="false" _ngcontent';
  const page = await openHost(t, classroom(`autoplay contorls auto-play theme="drak" ${foreign}`));
  await passStep(page, 0);
  const note = await textOf(page, '.note');
  assert.deepEqual(note.match(/"[^"]+"/g), ['"contorls"', '"auto-play"', '"drak"']);
  assert.match(note, /none of: src, autoplay, loop, controls/);
});

test('twenty share one module, and give their memory back on removal', async (t) => {
  const page = await openHost(t, classroom('autoplay').repeat(20));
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
    ['sliders="class.cout" src="classroom.json"', '', /NAME\.count/],
    ['seed="many"', child(SHORT), /^seed: "many"/],
    ['page="javascript:void 0"', child(SHORT), /^page: /],
  ];
  const elements = faults.map(
    ([attributes, content], index) =>
      `<fire-drill id="d${index}" ${attributes}>${content}</fire-drill>`,
  );
  const page = await openHost(t, elements.join(''));
  for (const [index, [, , message]] of faults.entries()) {
    assert.match(await errorOf(page, `#d${index}`), message);
  }
  await page.$eval('#d0', (drill) => drill.setAttribute('src', 'classroom.json'));
  await part(page, '.face:not(.idle) [role=alert]:empty', '#d0');
});

test('it says when it has guessed at a code page', async (t) => {
  const page = await openHost(t, '<fire-drill src="latin.json"></fire-drill>');
  assert.match(await textOf(page, '.note:not(:empty)'), /^latin\.json: .*Windows-1252: "École"/);
});

test("it dots the teacher's way", async (t) => {
  const page = await openHost(t, `<fire-drill>${child('{"map":["L..........E"]}')}</fire-drill>`);
  await timeline(page);
  const redPixels = await (await part(page, 'canvas')).evaluate((canvas) => {
    // The teacher stands left of the middle, and the legend lies below it.
    const [width, height] = [canvas.width / 2, canvas.height * 0.7];
    const { data } = canvas.getContext('2d').getImageData(width, 0, width / 4, height);
    return data.filter((red, at) => at % 4 === 0 && red > data[at + 2] + 80).length;
  });
  assert.ok(redPixels > 0);
});

test("a crowd's slider starts at the value that it has from its class", async (t) => {
  const scenario = {
    map: ['L...E'],
    classes: [{ teacher: [0, 0], params: { delay: 20 } }],
    crowds: [{ name: 'owls', kind: 'child', count: 2 }],
  };
  const body = `<fire-drill controls sliders="owls.delay">${child(JSON.stringify(scenario))}</fire-drill>`;
  assert.equal(await textOf(await openHost(t, body), '.reading'), '20 s');
});

test('it says why it cannot start, in an old browser or under too strict a policy', async (t) => {
  const old = await openHost(t, classroom(''), { prepare: asOldBrowser });
  assert.match(await errorOf(old), /lacks compression streams.*Firefox \d+/);
  const strict = await openHost(t, classroom(''), { wasm: '' });
  assert.match(await errorOf(strict), /must allow 'wasm-unsafe-eval'/);
});

test('a drill with people in a closed area ends as no pass', async (t) => {
  const closures = [{ at: 0.1, area: [0, 0, 2, 0] }];
  const scenario = JSON.stringify({ map: ['A...E'], params: { delay: 0.5 }, closures });
  const src = await createLink(scenario, `${openPage.site}embed.html?autoplay`);
  const page = await openHost(t, `<iframe title="Drill" height="300" src="${src}"></iframe>`);
  const frame = await (await page.$('iframe')).contentFrame();
  const outcome = await textOf(frame, '.outcome:not(:empty)');
  assert.match(outcome, /^No pass: 1 person was in a closed area\. Everyone is out in/);
});

test('embed.html plays the link in its fragment, and names another engine', async (t) => {
  const older = JSON.stringify({ ...JSON.parse(SHORT), engine: '0.0.1' });
  const src = await createLink(older, `${openPage.site}embed.html?autoplay&lop`);
  const page = await openHost(t, `<iframe title="Drill" height="300" src="${src}"></iframe>`);
  const frame = await (await page.$('iframe')).contentFrame();
  assert.match(await textOf(frame, '.outcome:not(:empty)'), /^Everyone is out/);
  assert.match(await textOf(frame, '.note'), /firedrill 0\.0\.1/);
  assert.match(await frame.$eval('main > p', (note) => note.textContent), /ignores "lop"/);
  assert.equal(await frame.evaluate(() => document.documentElement.scrollHeight), 300);
});
