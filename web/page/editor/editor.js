// All of the editor that loads on first use.

export { Announcement, areErrorsAnnounced, QuickFixes } from './edit-notices.jsx';
export { cancel, cursor, drag, hover, press, release } from './gesture.js';
export { HelpDialog } from './help-dialog.jsx';
export { drawLayer } from './layer-drawing.js';
export { deleteSelection, deselect, nudgeSelection, selectAll, selection } from './selection.js';
export { ToolOptions } from './tool-options.jsx';
