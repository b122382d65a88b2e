// What the page and the element need to show a drill. It uses no framework.

export { Camera } from './camera.js';
export { allowsMotion, Player } from './playback/player.js';
export { findRunLength } from './playback/run-length.js';
export { Renderer } from './renderer.js';
