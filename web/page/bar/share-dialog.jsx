import { useSignal } from '@preact/signals';
import { useEffect, useId } from 'preact/hooks';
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
import { CopyField } from './copy-field.jsx';
import { Embedding } from './embedding.jsx';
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
