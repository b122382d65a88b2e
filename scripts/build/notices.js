// The licences of all that ships in dist/.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.js';
import { cjsonLicence } from './engine.js';
import { writeOutput } from './output.js';

/** The npm packages that are bundled into the page. */
const BUNDLED = ['preact', '@preact/signals', '@preact/signals-core'];

export function writeNotices() {
  const notices = [
    ['cJSON, in the engine', cjsonLicence()],
    ...BUNDLED.map((name) => [`${name}, in the page`, licenceIn(join(ROOT, 'node_modules', name))]),
  ];
  const sections = notices.map(([title, text]) => `== ${title} ==\n\n${text}\n`);
  writeOutput('THIRD-PARTY-NOTICES.txt', sections.join('\n'));
  writeOutput('LICENSE', `${licenceIn(ROOT)}\n`);
}

/** @param {string} folder */
function licenceIn(folder) {
  return readFileSync(join(folder, 'LICENSE'), 'utf8').trim();
}
