/** @import { ComponentType } from 'preact' */
/** @import { IconName } from '../controls/icon.jsx' */

import { useSignalEffect } from '@preact/signals';
import { useDialog } from '../controls/dialog.jsx';
import { Icon, IconButton } from '../controls/icon.jsx';
import { leaveOnEnter } from '../controls/inputs.jsx';
import { lazy } from '../controls/lazy.jsx';
import logo from '../icon.svg';
import { openBlankPlan } from '../state/documents.js';
import { currentDraft, isDeleted, storageFault } from '../state/drafts.js';
import { editScenario, report } from '../state/scenario.js';
import { theme, toggleTheme } from '../state/theme.js';
import { Banners } from './banners.jsx';
import { DropTarget } from './drop-target.jsx';
import { ExamplesDialog } from './examples-dialog.jsx';
import { Menu, MenuItem } from './menu.jsx';
import { OpenDialog } from './open-dialog.jsx';
import { saveJson, savePage, savePicture } from './saving.js';

const MANUAL = 'manual/index.html';

const ShareDialog = lazy(
  'The Share dialog',
  async () => (await import('./share-dialog.jsx')).ShareDialog,
);

export function TopBar() {
  useSignalEffect(() => {
    document.title = [report.value.title, 'firedrill'].filter(Boolean).join(' · ');
  });
  const otherTheme = theme.value === 'dark' ? 'Light theme' : 'Dark theme';
  return (
    <header>
      <div class="top-bar">
        <img src={logo} alt="" width="26" height="26" />
        <h1 class="brand">firedrill</h1>
        <Title />
        <SaveState />
        <button type="button" class="button wide-only" title="New" onClick={openBlankPlan}>
          <Icon name="newFile" />
          <span class="button-label">New</span>
        </button>
        <DialogButton icon="examples" label="Examples" Content={ExamplesDialog} />
        <DialogButton icon="folder" label="Open" Content={OpenDialog} />
        <SaveMenu />
        <DialogButton icon="share" label="Share" Content={ShareDialog} filled />
        <div class="wide-only">
          {!SINGLE_FILE && (
            <a
              class="icon-button"
              aria-label="Manual"
              title="Manual"
              href={MANUAL}
              target="_blank"
              rel="noopener"
            >
              <Icon name="manual" />
            </a>
          )}
          <IconButton
            icon={theme.value === 'dark' ? 'sun' : 'moon'}
            label={otherTheme}
            onClick={toggleTheme}
          />
        </div>
        <Menu icon="overflow" label="More" class="narrow-only">
          <MenuItem label="New drill" onClick={openBlankPlan} />
          <MenuItem label={otherTheme} onClick={toggleTheme} />
          {!SINGLE_FILE && (
            <a class="menu-item" href={MANUAL} target="_blank" rel="noopener">
              Manual
            </a>
          )}
        </Menu>
      </div>
      <Banners />
      <DropTarget />
    </header>
  );
}

function Title() {
  const { title, scenario } = report.value;
  return (
    <input
      class="title"
      aria-label="Title"
      placeholder="Untitled drill"
      autocomplete="off"
      data-page-history
      value={title}
      disabled={!scenario}
      onInput={({ currentTarget }) =>
        editScenario({ title: currentTarget.value || undefined }, { coalesce: 'title' })
      }
      onKeyDown={leaveOnEnter}
    />
  );
}

const ReportDialog = lazy(
  'The report',
  async () => (await import('./report-dialog.jsx')).ReportDialog,
);

function SaveMenu() {
  const [askForReport, reportDialog] = useDialog(ReportDialog);
  return (
    <>
      <Menu icon="download" label="Save">
        <MenuItem label="Scenario" hint="JSON, to open again or to run" onClick={saveJson} />
        <MenuItem label="Picture" hint="PNG of the plan at this moment" onClick={savePicture} />
        <MenuItem label="Web page" hint="One HTML file that works offline" onClick={savePage} />
        <MenuItem label="Report" hint="Many drills, ready to print" onClick={askForReport} />
      </Menu>
      {reportDialog}
    </>
  );
}

function SaveState() {
  if (!currentDraft.value && !isDeleted.value) return null;
  return storageFault.value || isDeleted.value ? (
    <span class="save-state unsaved">Not saved</span>
  ) : (
    <span class="save-state wide-only">Saved in this browser</span>
  );
}

/**
 * @param {{ icon: IconName, label: string, filled?: boolean,
 *   Content: ComponentType<{ onClose: () => void }> }} props
 */
function DialogButton({ icon, label, filled, Content }) {
  const [open, dialog] = useDialog(Content);
  return (
    <>
      <button
        type="button"
        class={filled ? 'button filled' : 'button'}
        title={label}
        aria-haspopup="dialog"
        onClick={open}
      >
        <Icon name={icon} />
        <span class="button-label">{label}</span>
      </button>
      {dialog}
    </>
  );
}
