// What the element needs of a browser. The page's own test is web/page/old-browser.js.

/** A module whose one function has a local of the type v128. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11,
];

/** @type {Record<string, () => unknown>} */
const NEEDS = {
  'WebAssembly SIMD': () => WebAssembly.validate(new Uint8Array(SIMD_PROBE)),
  'compression streams': () => new DecompressionStream('deflate-raw'),
  'constructed style sheets': () => new CSSStyleSheet().replaceSync,
  'container queries': () => CSS.supports('height', '1cqw'),
};

/** @returns {string | undefined} Why the element cannot start, if it cannot. */
export function whyUnsupported() {
  const lacking = Object.keys(NEEDS).filter((name) => {
    try {
      return !NEEDS[name]();
    } catch {
      return true;
    }
  });
  if (lacking.length === 0) return undefined;
  return (
    `firedrill cannot start: this browser lacks ${lacking.join(', ')}. ` +
    'It needs Chrome or Edge 111, Firefox 115, Safari 16.4, or a later one.'
  );
}
