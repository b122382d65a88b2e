// Random but ordinary schools: one to three floors, each a corridor with rooms on one side or both,
// joined by dog-leg stairs. A seed gives the same school for ever, so a failure can be replayed.

const MARGIN = 3;
const YARD_DEPTH = 14;
const MOST_CLASSES = 30;
/** The cells of a flight on each of the two floors that it joins. */
const FLIGHT = 3;

/** @returns {object} A scenario with no preset. Coordinates are cells of 0.4 m. */
export function randomSchool(seed) {
  const dice = diceOf(seed);
  const layout = drawLayout(dice);
  const school = new School(layout);
  for (let floor = 0; floor < layout.floors; floor++) buildFloor(school, dice, floor);
  addExits(school, dice);
  const classes = dice.shuffled(school.rooms).slice(0, dice.int(2, MOST_CLASSES));
  const shared = Array.from({ length: dice.int(1, 3) }, () => publicCell(school, dice));
  const people = classes.map((room, i) => classIn(school, dice, room, `class ${i + 1}`, shared));
  return {
    title: `Random school ${seed}`,
    seed,
    map: school.rows(),
    floors: school.floors,
    stairs: school.stairs,
    places: school.exits,
    classes: people.map(({ entry }) => entry),
    crowds: [...people.map(({ crowd }) => crowd), ...adults(school, dice)],
    closures: Array.from({ length: dice.pick([0, 0, 0, 1, 1, 2, 3]) }, () => closure(school, dice)),
  };
}

/** Lehmer's generator. The first draws of neighbouring seeds are alike, so they are dropped. */
function diceOf(seed) {
  const MODULUS = 2147483647;
  let state = (seed % (MODULUS - 1)) + 1;
  const fraction = () => {
    state = (state * 48271) % MODULUS;
    return state / MODULUS;
  };
  for (let i = 0; i < 3; i++) fraction();
  const int = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return {
    int,
    chance: (share) => fraction() < share,
    pick: (values) => values[int(0, values.length - 1)],
    cell: ([x0, y0, x1, y1]) => [int(x0, x1), int(y0, y1)],
    shuffled: (values) =>
      values
        .map((value) => ({ value, key: fraction() }))
        .sort((a, b) => a.key - b.key)
        .map(({ value }) => value),
  };
}

function drawLayout(dice) {
  const floors = dice.int(1, 3);
  const stairWidth = dice.int(2, 4);
  return {
    floors,
    stairWidth,
    stairwells: floors === 1 ? 0 : dice.int(1, 2),
    corridor: dice.pick([2, 2, 3, 3, 4, 5, 6]),
    roomsAlong: dice.int(2, 6),
    roomWidth: dice.int(10, 18),
    roomDepth: Math.max(dice.int(10, 16), stairWidth + 2 * FLIGHT + 2),
    twoSided: dice.chance(0.6),
    yard: dice.chance(0.3) ? YARD_DEPTH : 0,
  };
}

/** The map as it is being drawn. Floors lie above each other on it, with the yard at the bottom. */
class School {
  rooms = [];
  corridors = [];
  floors = [];
  stairs = [];
  exits = {};

  constructor(layout) {
    const { floors, corridor, roomsAlong, roomWidth, roomDepth, twoSided, yard } = layout;
    this.layout = layout;
    this.wellWidth = 2 * layout.stairWidth + 1;
    this.length = roomsAlong * (roomWidth + 1) + layout.stairwells * (this.wellWidth + 1) + 1;
    this.depth = corridor + 2 + (twoSided ? 2 : 1) * (roomDepth + 1);
    this.cells = Array.from({ length: yard + floors * (this.depth + MARGIN) + MARGIN }, () =>
      Array(this.length + 2 * MARGIN).fill(','),
    );
  }

  fill([x0, y0, x1, y1], symbol) {
    for (let y = y0; y <= y1; y++) this.cells[y].fill(symbol, x0, x1 + 1);
  }

  /** A cell of bare floor in an area. */
  freeCell(dice, area) {
    for (;;) {
      const [x, y] = dice.cell(area);
      if (this.cells[y][x] === '.') return [x, y];
    }
  }

  rows() {
    return this.cells.map((row) => row.join('')).reverse();
  }
}

function buildFloor(school, dice, floor) {
  const { corridor, roomsAlong, roomWidth, roomDepth, twoSided, stairwells, yard } = school.layout;
  const bottom = yard + MARGIN + floor * (school.depth + MARGIN);
  const area = [MARGIN, bottom, MARGIN + school.length - 1, bottom + school.depth - 1];
  school.fill(area, '#');
  school.floors.push({ name: `floor ${floor}`, area });
  const south = bottom + 1 + (twoSided ? roomDepth + 1 : 0);
  const north = south + corridor - 1;
  school.corridors.push([area[0] + 1, south, area[2] - 1, north]);
  school.fill(school.corridors[floor], '.');
  let x = area[0] + 1;
  if (stairwells > 0) {
    buildStairwell(school, floor, x, north + 1);
    x += school.wellWidth + 1;
  }
  for (let i = 0; i < roomsAlong; i++, x += roomWidth + 1) {
    const right = x + roomWidth - 1;
    buildRoom(school, dice, floor, [x, north + 2, right, north + 1 + roomDepth], north + 1);
    if (twoSided) buildRoom(school, dice, floor, [x, bottom + 1, right, south - 2], south - 1);
  }
  if (stairwells > 1) buildStairwell(school, floor, x, north + 1);
}

/** People go in on the left, turn on a landing, and come out on the right, one floor down. */
function buildStairwell(school, floor, x, doorRow) {
  const { stairWidth, floors } = school.layout;
  const [left, right] = [x + stairWidth - 1, x + stairWidth + 1];
  const east = right + stairWidth - 1;
  const arrival = (row) => [right, row + 1, east, row + FLIGHT];
  if (floor < floors - 1) school.fill([right, doorRow, east, doorRow + FLIGHT], '.');
  if (floor === 0) return;
  const landing = doorRow + 2 * FLIGHT + 3;
  const flight = [right, landing - FLIGHT, east, landing - 1];
  for (const part of [
    [x, doorRow, left, landing],
    [x, landing, east, landing + stairWidth - 1],
    flight,
  ]) {
    school.fill(part, '.');
  }
  school.stairs.push(
    { area: [x, doorRow + 2, left, landing - 1], down: 'north' },
    { area: flight, down: 'south', continues: arrival(doorRow - school.depth - MARGIN) },
  );
}

function buildRoom(school, dice, floor, area, doorRow) {
  const [x0, y0, x1, y1] = area;
  school.fill(area, '.');
  const [deskWidth, aisle] = [dice.int(2, 3), dice.int(1, 2)];
  const hasDesks = dice.chance(0.7);
  for (let y = y0 + 2; hasDesks && y < y1 - 1; y += 1 + aisle) {
    for (let x = x0 + 1; x + deskWidth <= x1; x += deskWidth + aisle) {
      school.fill([x, y, x + deskWidth - 1, y], '#');
    }
  }
  const doorWidth = dice.pick([1, 2, 2, 2, 3]);
  const x = dice.int(x0, x1 - doorWidth + 1);
  school.fill([x, doorRow, x + doorWidth - 1, doorRow], '.');
  const inward = doorRow < y0 ? 1 : -1;
  const [inside, outside] = [doorRow + inward, doorRow - inward].map((y) => [x, y]);
  school.rooms.push({ floor, area, inside, outside });
}

/** With a yard, the doors lead into it and its gate is the exit. */
function addExits(school, dice) {
  const [x0, south, x1, north] = school.corridors[0];
  const { yard } = school.layout;
  const ends = dice.pick([['west'], ['east'], ['west', 'east'], ['west', 'east']]);
  for (const end of ends) {
    const [x, outward] = end === 'west' ? [x0 - 1, -1] : [x1 + 1, 1];
    const top = Math.min(north, south + dice.int(1, 3));
    school.fill([x, south, x, top], '.');
    if (yard) continue;
    // Some people draw an exit in the wall, and some on the ground before the door.
    const exitX = dice.chance(0.3) ? x + outward : x;
    school.fill([exitX, south, exitX, top], 'E');
    school.exits[end] = [exitX, south];
  }
  if (!yard) return;
  const x = dice.int(0, school.length);
  school.fill([x, 0, x + dice.int(2, 5), 0], 'E');
  school.exits.gate = [x, 0];
}

/** Somewhere in the yard, or else in a corridor, most often the lowest. */
function publicCell(school, dice) {
  const { yard } = school.layout;
  if (yard && dice.chance(0.7)) return dice.cell([MARGIN, 4, MARGIN + school.length, yard - 2]);
  return dice.cell(dice.chance(0.7) ? school.corridors[0] : dice.pick(school.corridors));
}

function classIn(school, dice, room, name, shared) {
  const teacher = school.freeCell(dice, room.area);
  school.fill([...teacher, ...teacher], 'L');
  const params = dice.chance(0.6) ? { delay: dice.int(0, 45) } : {};
  const crowd = { kind: 'child', class: name, count: dice.int(8, 28), area: room.area };
  if (dice.chance(0.3)) crowd.params = { speed: { uniform: [0.6, 1.3] } };
  return { entry: { name, teacher, params, goals: script(school, dice, room, shared) }, crowd };
}

function script(school, dice, room, shared) {
  const mode = () => dice.pick(['', '', ' front', ' back']);
  const wait = () => dice.pick(['', '', '', ' wait 5s', ' wait 20s']);
  const goal = (verb, [x, y]) => `${verb} ${x} ${y}${wait()}${mode()}`;
  const verb = () => dice.pick(['gather', 'gather', 'guard']);
  const goals = [];
  if (dice.chance(0.6)) goals.push(goal(verb(), dice.pick([room.inside, room.outside])));
  if (dice.chance(0.25)) goals.push(goal(verb(), dice.cell(school.corridors[room.floor])));
  if (dice.chance(0.3)) goals.push(goal('gather', dice.pick(shared)));
  const exit = dice.chance(0.5) ? ` ${dice.pick(Object.keys(school.exits))}` : '';
  return [...goals, `exit${exit}${mode()}`];
}

function adults(school, dice) {
  return Array.from({ length: dice.int(0, 2) }, () => ({
    count: dice.int(1, 8),
    area: dice.pick(school.corridors),
    params: { delay: { uniform: [0, 30] } },
    ...(dice.chance(0.3) && { exit: dice.pick(Object.keys(school.exits)) }),
  }));
}

/** An exit, a flight of stairs, a room, or a stretch of a corridor. Some of them trap people. */
function closure(school, dice) {
  const at = dice.chance(0.3) ? 0 : dice.int(1, 90);
  const exits = Object.keys(school.exits);
  if (exits.length > 1 && dice.chance(0.4)) return { at, exit: dice.pick(exits) };
  if (school.layout.stairwells > 1 && dice.chance(0.5)) {
    return { at, area: dice.pick(school.stairs).area };
  }
  if (dice.chance(0.4)) return { at, area: dice.pick(school.rooms).area };
  const [x0, south, x1, north] = dice.pick(school.corridors);
  const x = dice.int(x0, x1 - 3);
  return { at, area: [x, south, x + 3, north] };
}
