import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chord, press, STILL, skipToEnd, textOf } from '../actions.js';
import { drag, locateMap, marksOn, ROOM, retype, scenarioOf, start, YARD } from '../map-actions.js';

export function drawingJourneys(openPage) {
  test('a new user draws a classroom, mends it, runs it, and undoes', async (t) => {
    // With motion, so that the edits meet a drill that is playing.
    const page = await openPage(t);
    const at = await start(page, YARD);
    await press(page, 'Room');
    await drag(page, at(1, 7), at(7, 1));
    assert.deepEqual((await scenarioOf(page)).map.slice(2, 4), ROOM);

    await page.keyboard.press('3');
    await page.mouse.click(...at(3, 4));
    assert.match(await textOf(page, '.notice.warning'), /teacher at \(3, 4\) has no way out/);
    await page.mouse.move(0, 0);
    const { left, top, right, bottom } = await marksOn(page);
    const [x, y] = at(3, 4);
    assert.ok(left < x && x < right && top < y && y < bottom && right - left < 3 * at.scale);

    const underMessage = await page.$eval('.notice.warning', (notice) => {
      const { x, y, width, height } = notice.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2).className;
    });
    assert.equal(underMessage, 'editor-layer');

    await page.keyboard.press('e');
    await drag(page, at(7, 3), at(7, 4));
    await page.mouse.move(0, 0);
    assert.equal(await marksOn(page), null);

    await page.keyboard.press('c');
    await drag(page, at(2, 2), at(6, 6));
    await retype(page, 'Count', '8');
    await press(page, 'Goal');
    await page.mouse.click(...at(5, 4));
    assert.deepEqual((await scenarioOf(page)).goals, ['gather 5 4']);
    await page.keyboard.press('v');
    await drag(page, at(5, 4.7), at(10, 3.7));
    const drawn = await scenarioOf(page);
    assert.deepEqual(drawn.goals, ['gather 10 3']);
    assert.deepEqual(drawn.crowds, [
      { name: 'children1', kind: 'child', count: 8, area: [2, 2, 6, 6] },
    ]);

    await skipToEnd(page);
    assert.equal(await textOf(page, '.people-out dd'), '9 of 9');

    await chord(page, 'Control', 'z');
    assert.deepEqual((await scenarioOf(page)).goals, ['gather 5 4']);
    for (let step = 0; step < 6; step++) await press(page, 'Undo');
    assert.deepEqual(await scenarioOf(page), YARD);
    for (let step = 0; step < 7; step++) await chord(page, 'Control', 'Shift', 'Z');
    assert.deepEqual(await scenarioOf(page), drawn);
  });

  test('places, gates and cells are named, moved, and follow a growing map', async (t) => {
    const page = await openPage(t, STILL);
    const places = { door: [9, 3], desk: [12, 3] };
    const at = await start(page, { ...YARD, places, goals: ['gather door'] });
    await page.mouse.click(...at(9, 2.8));
    await retype(page, 'Place name', 'desk');
    assert.match(await textOf(page, '.refusal'), /Another place is named "desk"/);
    await retype(page, 'Place name', 'main door');
    assert.deepEqual((await scenarioOf(page)).goals, ['gather "main door"']);

    await press(page, 'Gate');
    await drag(page, at(6, 2), at(7, 4));
    await drag(page, at(6, 4.5), at(6, 5.5));
    await page.keyboard.press('1');
    await drag(page, at(0, 0), at(5, 0), { beforeRelease: () => page.keyboard.press('Escape') });
    await drag(page, at(1, 1), at(2, 1));
    await page.mouse.click(...at(3, 1));
    await page.keyboard.press('v');
    await drag(page, at(1, 1), at(2, 2));
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
    await page.keyboard.press('m');
    await drag(page, at(-0.5, 4), at(-1.5, 4));

    const scenario = await scenarioOf(page);
    assert.deepEqual(scenario.map.slice(-2), ['....###..........', '................E']);
    assert.deepEqual(scenario.gates, [{ name: 'gate1', from: [7, 2], to: [7, 5] }]);
    assert.deepEqual(scenario.places, { 'main door': [10, 3], desk: [13, 3] });
  });

  test('the wheel zooms, the right button pans, and 0 fits', async (t) => {
    const page = await openPage(t, STILL);
    const fitted = await start(page, YARD);
    await page.mouse.move(...fitted(8, 5));
    await page.mouse.wheel({ deltaY: 200 });
    const zoomed = await locateMap(page);
    assert.ok(zoomed.scale < 0.9 * fitted.scale);
    const [x, y] = zoomed(0, 0);
    await drag(page, [x, y], [x + 30, y - 20], { button: 'right' });
    assert.deepEqual((await locateMap(page))(0, 0), [x + 30, y - 20]);
    await page.keyboard.press('0');
    assert.deepEqual((await locateMap(page))(0, 0), fitted(0, 0));
    await page.keyboard.press('?');
    await page.waitForSelector('dialog .shortcut-lists');
  });
}
