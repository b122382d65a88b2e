// All of this folder is fetched with the first picture, or with a draft that has one.

export { openPicture } from './background-image.js';
export { PictureControls } from './controls.jsx';
export { drawPicture } from './drawing.js';
export { lacksOnlyExit, TracingSteps } from './steps.jsx';
export { forgetUnusedPicture } from './store.js';
