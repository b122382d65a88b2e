// move_odds STEPS FILE
//
// Runs a scenario for some steps, and then has each walker, child and pair that is due choose many
// times over. Prints a line of JSON for each: who chose, the cells round them, and what they chose.

#include "models/floor_field/floor_field.h"
#include "models/real_people/real_people.h"
#include "opened.h"

// Two Fibonacci numbers. Their lattice covers a square so evenly that a share is off by a few draws
// at most, where random points would be off by fifty.
enum { DRAWS = 10946, LATTICE_STEP = 6765 };
enum { MOST_OUTCOMES = 32, SIGHT = 2 };

typedef struct Outcome {
  Cell to[2];
  int facing, count;
} Outcome;

// The model in force is one of these, and the other is null.
static FloorField *papers;
static RealPeople *real;

static uint64_t unshift(uint64_t z, int by) { return z ^ z >> by ^ z >> 2 * by; }

// A generator that gives `bits` after `earlier` other numbers: SplitMix64, run backwards.
static Random random_giving(uint64_t bits, int earlier) {
  uint64_t z = unshift(bits, 31) * 0x319642B2D24D8EC3U;
  z = unshift(z, 27) * 0x96DE1B173F119089U;
  return (Random){unshift(z, 30) - (earlier + 1) * 0x9E3779B97F4A7C15U};
}

// A kernel takes one fraction from the lowest 24 bits, and another from the next 24 or the top 32.
static uint64_t lattice_bits(uint64_t draw) {
  uint64_t first = ((2 * (draw * LATTICE_STEP % DRAWS) + 1) << 23) / DRAWS;
  uint64_t second = ((2 * draw + 1) << 23) / DRAWS;
  return first | second << 24 | second >> 8 << 48;
}

static double trait(const GridSim *sim, int which, Person person) {
  return sim->people.trait[which] ? sim->people.trait[which][person] : 0;
}

static void print_point(const GridSim *sim, Cell cell) {
  Point point = grid_point(sim->grid, cell);
  printf("[%d,%d]", point.x, point.y);
}

static void print_person(const GridSim *sim, Person person, const Distance *leader_field) {
  Cell cell = sim->people.cell[person];
  printf("{\"at\":");
  print_point(sim, cell);
  printf(",\"kS\":%.9g,\"kO\":%.9g,\"kD\":%.9g,\"kP\":%.9g,\"toLeader\":%.12g}",
         trait(sim, PARAM_KS, person), trait(sim, PARAM_KO, person), trait(sim, PARAM_KD, person),
         trait(sim, PARAM_KP, person), leader_field ? (double)leader_field[cell] / STRAIGHT : 0);
}

static void print_cell(const GridSim *sim, Cell cell, const Distance *field) {
  Person there = sim->occupant[cell];
  printf("{\"at\":");
  print_point(sim, cell);
  printf(",\"field\":%.12g,\"moves\":%d,\"narrow\":%d,\"open\":%d", (double)field[cell] / STRAIGHT,
         sim->grid->moves[cell], (sim->grid->flags[cell] & CELL_NARROW) != 0,
         real && real->open_at[cell] < real->deadline);
  if (there != NOBODY) {
    printf(",\"occupant\":{\"resting\":%d,\"momentum\":%d}", papers && papers->overlooked[there],
           papers ? papers->momentum[there] : STAY);
  }
  printf("}");
}

static void print_surroundings(const GridSim *sim, Cell centre, const Distance *field) {
  const Grid *grid = sim->grid;
  Point at = grid_point(grid, centre);
  const char *comma = "";
  for (int y = at.y - SIGHT; y <= at.y + SIGHT; y++) {
    for (int x = at.x - SIGHT; x <= at.x + SIGHT; x++) {
      if (x < 0 || y < 0 || x >= grid->width || y >= grid->height) continue;
      printf("%s", comma);
      print_cell(sim, grid_cell(grid, (Point){x, y}), field);
      comma = ",";
    }
  }
}

// Leaves the people as they were.
static Outcome choose_once(GridSim *sim, Person person, Random random) {
  People *people = &sim->people;
  Person partner = people->partner[person];
  Outcome outcome = {.to = {people->cell[person], partner == NOBODY ? 0 : people->cell[partner]},
                     .facing = people->facing[person]};
  sim->random = random;
  if (real) {
    real->held[person] = 0; // or a pair would tire and let go
    choose_moves(real);
  } else {
    uint8_t momentum = papers->momentum[person];
    papers->draw_count = 0;
    choose_targets(papers);
    papers->momentum[person] = momentum;
  }
  for (int i = 0; i < sim->move_count; i++) {
    const Move *move = &sim->moves[i];
    if (move->person == person) outcome.to[0] = move->to;
    if (move->person != partner) continue;
    outcome.to[1] = move->to;
    outcome.facing = move->facing;
  }
  return outcome;
}

static bool is_same(Outcome a, Outcome b) {
  return a.to[0] == b.to[0] && a.to[1] == b.to[1] && a.facing == b.facing;
}

static void print_outcomes(GridSim *sim, Person person, int earlier) {
  Outcome outcomes[MOST_OUTCOMES];
  int count = 0;
  for (int draw = 0; draw < DRAWS; draw++) {
    Outcome outcome = choose_once(sim, person, random_giving(lattice_bits(draw), earlier));
    int i = 0;
    while (i < count && !is_same(outcomes[i], outcome)) i++;
    if (i == MOST_OUTCOMES) abort();
    if (i == count) outcomes[count++] = outcome;
    outcomes[i].count++;
  }
  for (int i = 0; i < count; i++) {
    printf("%s{\"share\":%.9g,\"to\":[", i ? "," : "", (double)outcomes[i].count / DRAWS);
    print_point(sim, outcomes[i].to[0]);
    if (sim->people.partner[person] == NOBODY) {
      printf("]}");
      continue;
    }
    printf(",");
    print_point(sim, outcomes[i].to[1]);
    printf("],\"facing\":%d}", outcomes[i].facing);
  }
}

// Nobody else is due, but for a teacher, who draws first.
static void print_choice(GridSim *sim, Person person, const Distance *field, const Group *group) {
  const Distance *leader_field =
      group && papers ? group_leader_field(sim, group, cached_leader_field) : NULL;
  printf("{\"facing\":%d,\"people\":[", sim->people.facing[person]);
  print_person(sim, person, leader_field);
  if (sim->people.partner[person] != NOBODY) {
    printf(",");
    print_person(sim, sim->people.partner[person], leader_field);
  }
  printf("],\"cells\":[");
  print_surroundings(sim, sim->people.cell[person], field);
  printf("],\"outcomes\":[");
  print_outcomes(sim, person, group && group->leader != NOBODY);
  puts("]}");
}

static void print_class(GridSim *sim, Group *group) {
  if (real) { // so that no child waits for the teacher
    group->leader = NOBODY;
    real->formations->children_limit = -1;
  }
  Roster singles = group->due_singles;
  Roster pairs = group->due_pairs;
  for (int i = 0; i < singles.count + pairs.count; i++) {
    bool is_single = i < singles.count;
    Person *child = is_single ? &singles.ids[i] : &pairs.ids[i - singles.count];
    group->due_singles = (Roster){child, is_single};
    group->due_pairs = (Roster){child, !is_single};
    print_choice(sim, *child, sim_field(sim, group->children_aim), group);
  }
}

int main(int argc, char **argv) {
  if (argc != 3) return 1;
  Run *run = open_run(argv[2]);
  GridSim *sim = run->state;
  long steps = strtol(argv[1], NULL, 10);
  while (run->step < steps && run->status == STATUS_RUNNING) run_step(run);
  if (run->status != STATUS_RUNNING || sim->group_count > 1) return 1;
  if (run->scenario->features & FEATURE_SPEEDS) {
    real = run->state;
    lead_classes(real);
    if (!select_next_round(real)) return 1;
  } else {
    papers = run->state;
    guide_groups(papers);
    if (!select_due(papers)) return 1;
  }

  Roster *due = real ? &real->due_walkers : &papers->due_walkers;
  Roster walkers = *due;
  int groups = sim->group_count;
  sim->group_count = 0;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    *due = (Roster){&walkers.ids[i], 1};
    print_choice(sim, person, real ? aim_field(sim, real->aim[person]) : sim->world->static_field,
                 NULL);
  }
  due->count = 0;
  sim->group_count = groups;
  if (groups) print_class(sim, sim->groups);
  return 0;
}
