// The small integers of the engine, by name, as in src/drill.h and src/scenario/scenario.h.

/** Values of `agents().kind`. */
export const KIND = Object.freeze({ adult: 0, child: 1, leader: 2 });

/** Values of `agents().facing`, clockwise. */
export const FACING = Object.freeze({ north: 0, east: 1, south: 2, west: 3 });

/** Values of `grid.cells`: the character codes of the map's symbols. */
export const SYMBOL = Object.freeze({
  wall: '#'.charCodeAt(0),
  floor: '.'.charCodeAt(0),
  outdoor: ','.charCodeAt(0),
  exit: 'E'.charCodeAt(0),
  leader: 'L'.charCodeAt(0),
  child: 'D'.charCodeAt(0),
  adult: 'A'.charCodeAt(0),
});
