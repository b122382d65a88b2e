/** @import { Viewport } from './camera.js' */

/**
 * Reports an element's size once it is laid out, and again whenever that or the density of the
 * screen changes.
 * @param {Element} element
 * @param {(viewport: Viewport) => void} report
 * @returns {() => void} Stops watching.
 */
export function watchViewport(element, report) {
  const stopped = new AbortController();
  const measure = () =>
    report({
      width: element.clientWidth,
      height: element.clientHeight,
      pixelRatio: devicePixelRatio,
    });
  // A window that moves to another screen changes its density but not its size.
  const watchDensity = () =>
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => {
        measure();
        watchDensity();
      },
      { once: true, signal: stopped.signal },
    );

  const observer = new ResizeObserver(measure);
  observer.observe(element);
  watchDensity();
  return () => {
    observer.disconnect();
    stopped.abort();
  };
}
