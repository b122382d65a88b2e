// All of this folder is fetched with the first picture, or with a draft that has one.

export { PictureControls } from './controls.jsx';
export { drawPicture } from './drawing.js';
export { openPicture } from './laid.js';
export { lacksOnlyExit, TracingSteps } from './steps.jsx';
export { forgetUnusedPicture } from './store.js';
