// What children wear on a light ground: on the page, and in the report.

/** For a class that is the only one. */
export const CHILD_COLOUR = '#3d9bdb';

/** For several, in turn. */
export const CLASS_COLOURS = {
  amber: '#e69f00',
  indigo: '#5f55d4',
  rose: '#c4566e',
  cyan: '#62c4de',
  brown: '#8a5a1a',
  lilac: '#b49be6',
};
