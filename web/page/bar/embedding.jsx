// The part of the Share dialog that writes the HTML for someone's own page.

import { signal } from '@preact/signals';
import { escapeHtml } from '../../lib/escape-html.js';
import { Fold } from '../controls/fold.jsx';
import { ownAddress, publicAddress } from '../state/address.js';
import { engine } from '../state/engine.js';
import { report } from '../state/scenario.js';
import { CopyField } from './copy-field.jsx';

/** @typedef {[name: string, label: string]} Offer */

/** @type {Offer[]} */
const SWITCHES = [
  ['autoplay', 'Autoplay'],
  ['loop', 'Loop'],
];

/** The names of the switches and sliders that are ticked. They outlast the dialog. */
const ticked = signal(/** @type {string[]} */ ([]));

/** @param {{ fragment: string }} props */
export function Embedding({ fragment }) {
  const page = publicAddress.value ?? ownAddress;
  // The single file has no embed.js beside it.
  const site = SINGLE_FILE && page === ownAddress ? PUBLIC_ADDRESS : page;
  if (!site) return null;

  const offered = listSliders();
  const [switches, sliders] = [SWITCHES, offered].map((offers) =>
    offers.map(([name]) => name).filter((name) => ticked.value.includes(name)),
  );
  const [attributes, query] = [['controls', ...switches], [...switches]];
  if (sliders.length > 0) {
    attributes.push(`sliders="${escapeHtml(sliders.join(' '))}"`);
    query.push(`sliders=${sliders.map(encodeURIComponent).join(',')}`);
  }
  /** @param {string} name */
  const file = (name) => escapeHtml(new URL(name, site).href);
  const title = escapeHtml(report.value.title || 'A fire drill');
  const framePage = query.length > 0 ? `embed.html?${query.join('&')}` : 'embed.html';
  const element = `<script src="${file('embed.js')}"></script>
<fire-drill ${attributes.join(' ')} page="${escapeHtml(site)}" src="${escapeHtml(site)}${fragment}"></fire-drill>`;
  const frame = `<iframe src="${file(framePage)}${fragment}" title="${title}" width="100%" height="480" style="border: 0" loading="lazy"></iframe>`;
  return (
    <>
      <h3 class="heading">In your own page</h3>
      <Ticks label="Playback" offers={SWITCHES} />
      <Fold
        title="Sliders for the reader"
        note={sliders.length > 0 ? `${sliders.length} chosen` : 'none'}
      >
        <Ticks label="Sliders" offers={offered} />
      </Fold>
      <CopyField label="Snippet" text={element} rows={3} />
      <CopyField label="Iframe, for hosts that allow no scripts" text={frame} rows={3} />
    </>
  );
}

/** @returns {Offer[]} The crowds that the attribute can name, and the parameters in use. */
function listSliders() {
  const { crowds, inUse } = report.value;
  /** @type {Offer[]} */
  const counts = crowds
    .filter(({ name }) => name && !/[\s,]/.test(name))
    .map(({ name }) => [`${name}.count`, `People in ${name}`]);
  const parameters = engine.parameters.filter(({ name }) => inUse.includes(name));
  return counts.concat(parameters.map(({ name, label }) => [name, label]));
}

/** @param {{ label: string, offers: Offer[] }} props */
function Ticks({ label, offers }) {
  return (
    <fieldset class="ticks" aria-label={label}>
      {offers.map(([name, text]) => (
        <label key={name}>
          <input
            type="checkbox"
            value={name}
            checked={ticked.value.includes(name)}
            onChange={({ currentTarget }) => {
              const others = ticked.value.filter((each) => each !== name);
              ticked.value = currentTarget.checked ? [...others, name] : others;
            }}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}
