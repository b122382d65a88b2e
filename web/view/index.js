// What the page and the element need to show a drill. It uses no framework.

export { Camera } from './camera.js';
export { Player } from './player.js';
export { Renderer } from './renderer.js';
export { findRunLength } from './run-length.js';
