import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import { firedrill } from '../../cli/command.js';
import { assertSameAsCommandLine, enter, openTab, STILL, skipToEnd } from '../actions.js';
import {
  bannerText,
  fixture,
  fragmentOf,
  pressInBar,
  reload,
  sharedTexts,
  titleOf,
  waitForTitle,
} from '../bar-actions.js';

const KEPT = fixture('links');

export function sharingJourneys(openPage) {
  test("an edit outlasts a reload, and its link gives a stranger the command line's result", async (t) => {
    const page = await openPage(t, STILL);
    await page.click('.title', { count: 3 });
    await page.keyboard.type('Room 4 <b>\n');
    await openTab(page, 'Settings');
    await enter(page, 'seed', '12');
    await reload(page);
    assert.equal(await titleOf(page), 'Room 4 <b>');

    await pressInBar(page, 'Share');
    const [link] = await sharedTexts(page);
    assert.deepEqual(JSON.parse(firedrill(['convert', link]).stdout), {
      ...JSON.parse(firedrill(['convert', 'classroom', '--seed', '12']).stdout),
      title: 'Room 4 <b>',
    });
    const stranger = await openPage(t, { ...STILL, address: link });
    assert.equal(await titleOf(stranger), 'Room 4 <b>');
    await skipToEnd(stranger);
    await assertSameAsCommandLine(stranger, [link]);
  });

  test('kept links open, and one that cannot be read says why', async (t) => {
    const page = await openPage(t, { ...STILL, address: fragmentOf(KEPT[0].link).slice(0, -30) });
    assert.match(await bannerText(page), /cut off/);
    const follow = (fragment) => page.evaluate((hash) => location.assign(hash), fragment);
    for (const { link, scenario } of KEPT) {
      await follow(fragmentOf(link));
      await waitForTitle(page, scenario.title ?? '');
      if (scenario.engine === '0.0.1') assert.match(await bannerText(page), /firedrill 0\.0\.1/);
    }
    const huge = deflateRawSync(Buffer.alloc(2 ** 24 + 1, ' ')).toString('base64url');
    for (const [fragment, words] of [
      [`#v1=${huge}`, 'too large'],
      ['#v1=____________', 'damaged'],
      ['#v2=abcd', 'later format'],
    ]) {
      await follow(fragment);
      await page.waitForSelector(`.banner ::-p-text(${words})`);
      assert.equal(await titleOf(page), KEPT.at(-1).scenario.title);
    }
  });
}
