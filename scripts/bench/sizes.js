// What a browser must fetch, gzipped, beside the limits that we hold it to.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from '../project.js';
import { visitSite } from '../visit-site.js';

/** @returns {Promise<{ name: string, files: string[], bytes: number, limit: number }[]>} */
export async function measureSizes() {
  return [
    { name: 'embed.js', files: ['embed.js'], limit: 100_000 },
    { name: 'the page, before its first frame', files: await firstFrameFiles(), limit: 150_000 },
  ].map((load) => ({ ...load, bytes: load.files.reduce((sum, file) => sum + gzipped(file), 0) }));
}

/** @param {string} file From dist/. */
function gzipped(file) {
  return gzipSync(readFileSync(join(DIST, file))).length;
}

/** All that a first visit asks for before the plan is drawn, whether or not it has arrived. */
function firstFrameFiles() {
  return visitSite(async (page, address) => {
    await page.setViewport({ width: 1280, height: 800 });
    await page.evaluateOnNewDocument(markFrames);
    await page.goto(address);
    await page.waitForFunction(() => performance.getEntriesByName('frame').length > 0);
    await page.waitForNetworkIdle({ idleTime: 100 });
    const fetched = await page.evaluate(() => {
      const [frame] = performance.getEntriesByName('frame');
      return performance
        .getEntriesByType('resource')
        .filter(({ startTime }) => startTime <= frame.startTime)
        .map(({ name }) => name);
    });
    return ['index.html', ...fetched.map((url) => new URL(url).pathname.slice(1))];
  });
}

/** Runs in the page. Every frame starts by copying the backdrop to the canvas on screen. */
function markFrames() {
  const { prototype } = CanvasRenderingContext2D;
  prototype.drawImage = new Proxy(prototype.drawImage, {
    apply(drawImage, context, args) {
      if (context.canvas.isConnected) performance.mark('frame');
      return Reflect.apply(drawImage, context, args);
    },
  });
}
