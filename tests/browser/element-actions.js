// What a visitor does with <fire-drill> in the host's page, and what they read there.

export const child = (json) => `<script type="application/json">${json}</script>`;
export const classroom = (attributes) =>
  `<fire-drill src="classroom.json" ${attributes}></fire-drill>`;

/** Waits for a part of an element's shadow tree. */
export async function part(page, selector, host = 'fire-drill') {
  const find = (host, selector) =>
    document.querySelector(host)?.shadowRoot?.querySelector(selector);
  return (await page.waitForFunction(find, { polling: 20 }, host, selector)).asElement();
}
export const textOf = async (...where) =>
  (await part(...where)).evaluate((node) => node.textContent);
export const errorOf = (page, host) => textOf(page, '[role=alert]:not(:empty)', host);
export const timeline = (page) => part(page, '.timeline[aria-busy=false]');
export const stepOf = async (page) =>
  (await timeline(page)).evaluate((input) => input.valueAsNumber);
export const letFramesPass = (page) => page.evaluate(() => letFramesPass(5));

export async function passStep(page, step) {
  await page.waitForFunction(
    (input, step) => input.value > step,
    { polling: 20 },
    await timeline(page),
    step,
  );
}

export async function results(page, count) {
  await page.waitForFunction((count) => seen.results.length >= count, {}, count);
  return page.evaluate(() => seen.results);
}
