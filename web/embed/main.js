// The entry of dist/embed.js.

// The engine's bytes go first: in the middle, they would keep gzip from matching the code on
// either side of them.
import '../../dist/engine-wasm.js';
import { FireDrill } from './element.js';

// A page may load the script once for each snippet that was pasted into it.
if (!customElements.get('fire-drill')) customElements.define('fire-drill', FireDrill);
