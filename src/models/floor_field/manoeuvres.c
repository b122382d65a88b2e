// Optimise for speed, and unroll loops.

#include "models/floor_field/manoeuvres.h"

#include "models/cells/manoeuvre_table.h"
#include "models/floor_field/attraction.h"

#include <stdlib.h>

// The weights stand in a column for each way of facing, so that the penalty on facing the wrong
// way is one factor for each column.
typedef struct ManoeuvreWeights {
  Floats weights[MANOEUVRE_ROWS];
  Floats penalties;
  int correct_column;
  float cells_to_leader[2]; // of the lead and the partner
  float nearer_to_leader;
} ManoeuvreWeights;

// All that follows from the table, ready for the kernel.
struct ManoeuvreTables {
  Targets targets[2];
  Ints is_manoeuvre[MANOEUVRE_ROWS]; // a mask
  Ints clearance[MANOEUVRE_ROWS];    // the straight moves that must be open, or a corner is cut
  uint8_t costs[BLOCK_COLUMNS][MANOEUVRE_ROWS][2];      // in durations
  int offsets[FACING_COUNT][BLOCK_ROWS][BLOCK_COLUMNS]; // of the block's cells from the lead's
};

// The bit of a child's own move by (dx, dy), each -1, 0 or 1.
static int move_bit(int child, int dx, int dy) {
  int direction = direction_towards(dx, dy);
  if (direction == STAY) return STAYS;
  return child == LEAD ? FROM_L(direction) : FROM_P(direction);
}

static void prepare_move(ManoeuvreTables *tables, int column, int row, int child) {
  Point to = TABLE[column][row].to[child];
  int dx = to.x - STARTS[child].x;
  int dy = to.y;
  int across = (dx > 0) - (dx < 0);
  // In a wide turn the outer child goes by way of the other's cell.
  bool is_wide = abs(dx) == 2;
  bool is_slanted = dx != 0 && dy != 0;

  Targets *targets = &tables->targets[child];
  targets->by[to.y + 1][to.x + 1] = move_bit(is_wide ? 1 - child : child, across, dy);
  targets->entries[to.y + 1][to.x + 1] += 1;
  targets->diagonal[to.y + 1][to.x + 1] = is_slanted;
  if (is_slanted) {
    tables->clearance[row][column] |= move_bit(child, across, 0) | move_bit(child, 0, dy);
  }
  tables->costs[column][row][child] = is_wide ? 2 : dx != 0 || dy != 0;
}

const ManoeuvreTables *manoeuvres_prepare(const Grid *grid, Arena *arena) {
  ManoeuvreTables *tables = ARENA_ARRAY(arena, ManoeuvreTables, 1);
  if (!tables) return NULL;
  for (int column = 0; column < BLOCK_COLUMNS; column++) {
    for (int row = 0; row < MANOEUVRE_ROWS && TABLE[column][row].number; row++) {
      tables->is_manoeuvre[row][column] = -1;
      prepare_move(tables, column, row, LEAD);
      prepare_move(tables, column, row, PARTNER);
    }
  }
  for (int ahead = NORTH; ahead < DIRECTION_COUNT; ahead += 2) {
    int right = turned(ahead, EAST);
    for (int row = 0; row < BLOCK_ROWS; row++) {
      for (int column = 0; column < BLOCK_COLUMNS; column++) {
        tables->offsets[ahead / 2][row][column] =
            (row - 1) * grid->step[ahead] + (column - 1) * grid->step[right];
      }
    }
  }
  return tables;
}

// A cell's open moves as someone who faces `facing` sees them, with north ahead.
KERNEL int turned_moves(const Grid *grid, Cell cell, int facing) {
  return grid->moves[cell] * 0x101 >> direction_of(facing) & 0xFF;
}

KERNEL void load_block(const FloorField *model, Person lead, const Distance *field, Block *block) {
  const GridSim *sim = &model->sim;
  Cell cell = sim->people.cell[lead];
  int facing = sim->people.facing[lead];
  for (int row = 0; row < BLOCK_ROWS; row++) {
    const int *at = model->manoeuvres->offsets[facing][row];
    block->field[row] =
        (Ints){field[cell + at[0]], field[cell + at[1]], field[cell + at[2]], field[cell + at[3]]};
    block->vacant[row] = !model->avoids_occupied
                             ? ints_of(0)
                             : (Ints){vacancy(model, cell + at[0]), vacancy(model, cell + at[1]),
                                      vacancy(model, cell + at[2]), vacancy(model, cell + at[3])};
  }
  Cell partner_cell = sim->people.cell[sim->people.partner[lead]];
  block->open = turned_moves(sim->grid, cell, facing) |
                turned_moves(sim->grid, partner_cell, facing) << DIRECTION_COUNT | STAYS;
}

KERNEL float at_target(const Floats attraction[BLOCK_ROWS], int column, int row, int child) {
  Point to = TABLE[column][row].to[child];
  return attraction[to.y + 1][to.x + 1];
}

// The table is constant, so this compiles to shuffles.
KERNEL Floats at_targets(const Floats attraction[BLOCK_ROWS], int row, int child) {
  return (Floats){at_target(attraction, 0, row, child), at_target(attraction, 1, row, child),
                  at_target(attraction, 2, row, child), at_target(attraction, 3, row, child)};
}

// The facing of the heaviest manoeuvre is the correct one. Among equals it is the first, and the
// margin keeps rounding from telling equals apart.
KERNEL void penalise_wrong_facings(const GridSim *sim, Floats heaviest, ManoeuvreWeights *odds) {
  Ints columns = {0, 1, 2, 3};
  Ints is_top = heaviest >= magnitudes_reduce_max(heaviest) * 0.99999F;
  Ints correct = ints_reduce_min(ints_select(is_top, columns, ints_of(BLOCK_COLUMNS)));
  const float *cells = odds->cells_to_leader;
  float nearer = cells[LEAD] < cells[PARTNER] ? cells[LEAD] : cells[PARTNER];
  float penalty =
      nearer > 0 ? (float)sim->params->value[PARAM_PENALTY] / __builtin_sqrtf(nearer) : 0;
  odds->penalties = 1 - floats_where(columns != correct, floats_of(penalty));
  odds->correct_column = correct[0];
  odds->nearer_to_leader = nearer;
}

// A mask of the manoeuvres in a row that leave no thin wall between the two children.
static Ints keeps_hands_joined(const FloorField *model, Person lead, int row) {
  const GridSim *sim = &model->sim;
  const Grid *grid = sim->grid;
  int facing = sim->people.facing[lead];
  Ints joined = {0};
  for (int column = 0; column < BLOCK_COLUMNS; column++) {
    const Point *to = TABLE[column][row].to;
    Cell cell = sim->people.cell[lead] + model->manoeuvres->offsets[facing][to->y + 1][to->x + 1];
    int hand = move_bit(LEAD, to[PARTNER].x - to[LEAD].x, to[PARTNER].y - to[LEAD].y);
    joined[column] = turned_moves(grid, cell, facing) & hand ? -1 : 0;
  }
  return joined;
}

KERNEL void weigh_manoeuvres(const FloorField *model, Person lead, const Distance *field,
                             const Distance *leader_field, ManoeuvreWeights *odds) {
  const GridSim *sim = &model->sim;
  const ManoeuvreTables *tables = model->manoeuvres;
  const People *people = &sim->people;
  Block block;
  load_block(model, lead, field, &block);

  Person pair[2] = {lead, people->partner[lead]};
  Floats attraction[2][BLOCK_ROWS];
#pragma GCC unroll 2
  for (int child = LEAD; child <= PARTNER; child++) {
    odds->cells_to_leader[child] = cells_to_leader(leader_field, people->cell[pair[child]]);
    Sensitivities sensitivities =
        sensitivities_of(people, pair[child], odds->cells_to_leader[child]);
    compute_attraction(&block, &tables->targets[child], sensitivities, attraction[child]);
  }

  Floats corner_factor = floats_of((float)sim->params->value[PARAM_CORNER_FACTOR]);
  Floats heaviest = floats_of(0);
#pragma GCC unroll 5
  for (int row = 0; row < MANOEUVRE_ROWS; row++) {
    Floats first = at_targets(attraction[LEAD], row, LEAD);
    Floats second = at_targets(attraction[PARTNER], row, PARTNER);
    Ints is_possible = tables->is_manoeuvre[row] & (first > 0) & (second > 0);
    if (sim->grid->has_thin_walls) is_possible &= keeps_hands_joined(model, lead, row);
    Ints is_clear = (tables->clearance[row] & ~block.open) == 0;
    Floats weights = floats_where(is_possible, first + second);
    odds->weights[row] = floats_select(is_clear, weights, weights * corner_factor);
    heaviest = magnitudes_max(heaviest, odds->weights[row]);
  }
  penalise_wrong_facings(sim, heaviest, odds);
}

KERNEL void propose_manoeuvre(FloorField *model, Person lead, Pick pick,
                              const ManoeuvreWeights *odds) {
  GridSim *sim = &model->sim;
  const People *people = &sim->people;
  const ManoeuvreTables *tables = model->manoeuvres;
  int facing = people->facing[lead];
  Cell origin = people->cell[lead];
  Person pair[2] = {lead, people->partner[lead]};
  Move *moves = sim->moves + sim->move_count;
  for (int child = LEAD; child <= PARTNER; child++) {
    Point to = TABLE[pick.column][pick.row].to[child];
    Cell target = origin + tables->offsets[facing][to.y + 1][to.x + 1];
    int duration = move_duration(sim, pair[child], target, odds->cells_to_leader[child]);
    moves[child] = (Move){
        .person = pair[child],
        .from = people->cell[pair[child]],
        .to = target,
        .ready_at = sim_timestep(sim) + tables->costs[pick.column][pick.row][child] * duration,
        .facing = (facing + COLUMN_FACINGS[pick.column]) % FACING_COUNT,
        .direction = STAY,
    };
  }
  sim->move_count += 2;
}

OUT_OF_LINE void choose_manoeuvres(FloorField *model, Roster leads, const Distance *field,
                                   const Distance *leader_field) {
  for (int i = 0; i < leads.count; i++) {
    ManoeuvreWeights odds;
    weigh_manoeuvres(model, leads.ids[i], field, leader_field, &odds);
    uint64_t bits = random_bits(&model->sim.random);
    Pick pick = draw_pick(odds.weights, MANOEUVRE_ROWS, odds.penalties, bits, (Pick){0, 0});
    propose_manoeuvre(model, leads.ids[i], pick, &odds);
    bool faces_wrong_way = pick.column != odds.correct_column;
    model->draws[model->draw_count++] = (DrawnManoeuvre){odds.nearer_to_leader, faces_wrong_way};
  }
}

void manoeuvre_probabilities(const FloorField *model, Person lead, const Distance *field,
                             const Distance *leader_field, float probabilities[MANOEUVRE_COUNT]) {
  ManoeuvreWeights odds;
  weigh_manoeuvres(model, lead, field, leader_field, &odds);
  Floats total = floats_of(0);
  for (int row = 0; row < MANOEUVRE_ROWS; row++) total += odds.weights[row] * odds.penalties;
  for (int row = 0; row < MANOEUVRE_ROWS; row++) {
    Floats shares = odds.weights[row] * odds.penalties / floats_reduce_sum(total);
    for (int column = 0; column < BLOCK_COLUMNS; column++) {
      int number = TABLE[column][row].number;
      if (number) probabilities[number - 1] = shares[column];
    }
  }
}
