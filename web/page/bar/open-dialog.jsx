import { useRef } from 'preact/hooks';
import { Dialog } from '../controls/dialog.jsx';
import { Icon } from '../controls/icon.jsx';
import { lazy } from '../controls/lazy.jsx';
import { openFile } from '../state/documents.js';

const DraftList = lazy(
  'The list of drafts',
  async () => (await import('./draft-list.jsx')).DraftList,
);

/** @param {{ onClose: () => void }} props */
export function OpenDialog({ onClose }) {
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  return (
    <Dialog title="Open" onClose={onClose}>
      <div class="narrow-dialog">
        <div class="file-choice">
          <button type="button" class="button filled" onClick={() => picker.current?.click()}>
            <Icon name="folder" />
            Choose a file
          </button>
          <p class="hint">
            A scenario, a text map, a NetLogo .map, a DXF or WKT drawing, a picture of a plan or a
            saved web page. You can also drop one anywhere.
          </p>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ currentTarget: { files } }) =>
              files?.[0] && openFile(files[0]).then(onClose)
            }
          />
        </div>
        <h3 class="heading">Recent drafts</h3>
        <DraftList onOpened={onClose} />
      </div>
    </Dialog>
  );
}
