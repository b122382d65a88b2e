// The entry of dist/embed.js.

import { FireDrill } from './element.js';

// A page may load the script once for each snippet that was pasted into it.
if (!customElements.get('fire-drill')) customElements.define('fire-drill', FireDrill);
