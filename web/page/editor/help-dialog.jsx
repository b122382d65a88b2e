import { Dialog } from '../controls/dialog.jsx';
import { isOffered } from './active-tool.js';
import { BRUSHES, listTools } from './toolbox.js';

/** @returns {Record<string, string[][]>} What is done, and then the keys to hold together. */
const listSections = () => ({
  Tools: listTools()
    .filter(([, listing]) => isOffered(listing))
    .map(([, { label, key }]) => [label, key]),
  Editing: [
    ['Undo', 'Ctrl', 'Z'],
    ['Redo', 'Ctrl', 'Shift', 'Z'],
    ['Select all', 'Ctrl', 'A'],
    ['Move the selection', 'Arrows'],
    ['Delete the selection', 'Delete'],
    ['Copy selected cells', 'Alt', 'drag'],
    ['Erase thin walls or doorways', 'Alt', 'drag'],
    ['Keep straight', 'Shift', 'drag'],
    ['Cancel', 'Esc'],
  ],
  Playback: [
    ['Play or pause', 'Space'],
    ['Step back', '←'],
    ['Step forward', '→'],
    ['Restart', 'Home'],
  ],
  Brushes: BRUSHES.filter(isOffered).map((each) => [each.label, `${BRUSHES.indexOf(each) + 1}`]),
  View: [
    ['Zoom in', '+'],
    ['Zoom out', '−'],
    ['Fit the map', '0'],
    ['Pan', 'Shift', 'Arrows'],
    ['This help', '?'],
  ],
});

/** @param {{ onClose: () => void }} props */
export function HelpDialog({ onClose }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div class="shortcut-lists">
        {Object.entries(listSections()).map(([title, rows]) => (
          <section key={title}>
            <h3 class="heading">{title}</h3>
            <dl>
              {rows.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p class="hint">
        The wheel or a pinch zooms. Two fingers, or the middle or right button, pan. On a Mac, ⌘
        stands for Ctrl.
      </p>
    </Dialog>
  );
}
