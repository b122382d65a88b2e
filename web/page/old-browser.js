// Says why the page cannot start. The build writes this into the HTML as ES5, apart from the
// bundle, so that it runs in a browser that cannot even parse the rest.
// biome-ignore-all lint/suspicious/noVar: ES5 has only var.

(() => {
  var root = document.documentElement;
  var ADVICE = 'It needs Chrome or Edge 111, Firefox 115, Safari 16.4, or a later one.';
  /** A module whose one function has a local of the type v128. */
  var SIMD_PROBE = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11,
  ];
  /** @type {Record<string, () => unknown>} */
  var NEEDS = {
    'JavaScript modules': () => 'noModule' in document.createElement('script'),
    WebAssembly: () => WebAssembly.validate,
    'WebAssembly SIMD': () => WebAssembly.validate(new Uint8Array(SIMD_PROBE)),
    'compression streams': () => new DecompressionStream('deflate-raw'),
    dialogs: () => HTMLDialogElement,
  };
  var lacking = Object.keys(NEEDS).filter((name) => {
    try {
      return !NEEDS[name]();
    } catch {
      return true;
    }
  });
  var fetchFailed = false;

  function reason() {
    if (lacking.length > 0) return `this browser lacks ${lacking.join(', ')}. ${ADVICE}`;
    if (!fetchFailed) return `this browser cannot run its code. ${ADVICE}`;
    return location.protocol === 'file:'
      ? 'this file needs a web server. Open firedrill.html, beside it, which needs none.'
      : 'its code could not be fetched. Check your connection and reload the page.';
  }

  // main.jsx goes on only from "allowed", and then sets "begun".
  root.setAttribute('data-start', lacking.length > 0 ? 'refused' : 'allowed');
  addEventListener(
    'error',
    (event) => {
      if (event.target instanceof HTMLScriptElement) fetchFailed = true;
    },
    true,
  );
  addEventListener('load', () => {
    var message = document.createElement('p');
    if (root.getAttribute('data-start') === 'begun') return;
    message.className = 'cannot-start';
    message.setAttribute('role', 'alert');
    message.textContent = `firedrill cannot start: ${reason()}`;
    document.body.appendChild(message);
  });
})();
