import { useSignal } from '@preact/signals';
import { useEffect, useId, useRef } from 'preact/hooks';
import { escapeHtml } from '../../lib/escape-html.js';
import { createLink } from '../../lib/links.js';
import { formatCount } from '../../lib/wording.js';
import { Dialog } from '../controls/dialog.jsx';
import { Icon } from '../controls/icon.jsx';
import {
  isPublished,
  ownAddress,
  publicAddress,
  typeAddress,
  typedAddress,
} from '../state/address.js';
import { placement, report } from '../state/scenario.js';
import { savePage } from './saving.js';

/** In characters. Mail and chat programs differ; this is only when to mention it. */
const LONG_LINK = 2000;
const NO_PICTURE = ' The picture under the plan is left out.';

/** @param {{ onClose: () => void }} props */
export function ShareDialog({ onClose }) {
  const { scenario, errors } = report.value;
  const fragment = useSignal('');
  useEffect(() => {
    if (!scenario) return;
    createLink(JSON.stringify(scenario)).then((link) => {
      fragment.value = link;
    });
  }, [scenario, fragment]);

  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="narrow-dialog share">
        {errors.length > 0 && (
          <p class="field-error">
            {scenario
              ? 'This drill has errors. Its link opens it for editing, but it will not run.'
              : 'The text cannot be read as a scenario, so there is no link. Mend it, or send the file.'}
          </p>
        )}
        {scenario && fragment.value && <Link fragment={fragment.value} />}
        <h3 class="heading">As a file</h3>
        <div class="file-choice">
          <button type="button" class="button outlined" onClick={savePage}>
            <Icon name="download" />
            Save the HTML file
          </button>
          <p class="hint">
            The drill and this page in one file, which opens anywhere, offline too.
            {placement.value && NO_PICTURE}
          </p>
        </div>
        {scenario && fragment.value && <Embedding fragment={fragment.value} />}
      </div>
    </Dialog>
  );
}

/** @param {{ fragment: string }} props */
function Link({ fragment }) {
  const address = publicAddress.value;
  const link = (address ?? ownAddress) + fragment;
  return (
    <>
      <h3 class="heading">As a link</h3>
      {!address && (
        <p class="caution">
          <Icon name="warning" />
          This page is on your own computer, so its link works only for you. Give a public address
          below, or send the HTML file.
        </p>
      )}
      <CopyField label="Link" text={link} rows={1} copyAtOnce={address !== undefined} />
      <p class="hint">
        The whole drill is in the link, and nothing is uploaded.
        {placement.value && <strong>{NO_PICTURE}</strong>}
        {link.length > LONG_LINK &&
          ` It has ${formatCount(link.length)} characters, and some programs cut long links off.`}
      </p>
      {!isPublished && <AddressField />}
    </>
  );
}

function AddressField() {
  const id = useId();
  const isWrong = typedAddress.value.trim() !== '' && !publicAddress.value;
  return (
    <div class="share-field">
      <label for={id}>Public address of firedrill</label>
      <input
        id={id}
        type="url"
        placeholder="https://example.org/firedrill/"
        value={typedAddress.value}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? `${id}-fault` : undefined}
        onInput={({ currentTarget }) => typeAddress(currentTarget.value)}
      />
      {isWrong && (
        <p id={`${id}-fault`} class="field-error">
          Give a web address that other people can open.
        </p>
      )}
    </div>
  );
}

/** @param {{ fragment: string }} props */
function Embedding({ fragment }) {
  const page = publicAddress.value ?? ownAddress;
  // The single file has no embed.js beside it.
  const site = SINGLE_FILE && page === ownAddress ? PUBLIC_ADDRESS : page;
  if (!site) return null;
  /** @param {string} name */
  const file = (name) => escapeHtml(new URL(name, site).href);
  const title = escapeHtml(report.value.title || 'A fire drill');
  const element = `<script src="${file('embed.js')}"></script>
<fire-drill src="${escapeHtml(site)}${fragment}" page="${escapeHtml(site)}" controls></fire-drill>`;
  const frame = `<iframe src="${file('embed.html')}${fragment}" title="${title}" width="100%" height="480" style="border: 0" loading="lazy"></iframe>`;
  return (
    <>
      <h3 class="heading">In your own page</h3>
      <CopyField label="Snippet" text={element} rows={3} />
      <CopyField label="Iframe, for hosts that allow no scripts" text={frame} rows={3} />
    </>
  );
}

/** @param {{ label: string, text: string, rows: number, copyAtOnce?: boolean }} props */
function CopyField({ label, text, rows, copyAtOnce }) {
  const id = useId();
  const field = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const last = useSignal({ text: '', copied: false });

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      last.value = { text, copied: true };
    } catch {
      // A page on plain http has no clipboard API, and a browser may refuse it.
      field.current?.focus();
      field.current?.select();
      last.value = { text, copied: document.execCommand('copy') };
    }
  }
  useEffect(() => {
    if (copyAtOnce) copy();
  }, []);

  const outcome = last.value.copied ? 'Copied' : 'Selected: now copy it';
  return (
    <div class="share-field copy-field">
      <label for={id}>{label}</label>
      <span class="copy-outcome" aria-live="polite">
        {last.value.text === text && outcome}
      </span>
      <textarea
        ref={field}
        id={id}
        rows={rows}
        readOnly
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" class="button outlined" aria-label={`Copy: ${label}`} onClick={copy}>
        Copy
      </button>
    </div>
  );
}
