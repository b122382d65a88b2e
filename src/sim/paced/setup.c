// What the clock of speeds keeps, and how it starts.

#include "base/order.h"
#include "sim/paced/pace.h"

#include <string.h>

static int round_ticks(const Scenario *scenario) {
  const double *value = scenario->params.value;
  double fastest = scenario_trait_range(scenario, PARAM_SPEED).max;
  double cells_per_step = fastest * value[PARAM_STEP_SECONDS] / value[PARAM_CELL_METRES];
  int rounds = 2;
  while (rounds < cells_per_step || EVENT_TICKS_PER_STEP % rounds != 0) rounds++;
  return EVENT_TICKS_PER_STEP / rounds;
}

static void mark_door(const Sim *sim, const Gate *gate, float *narrowing) {
  const Grid *grid = sim->grid;
  Cell first = least(grid_cell(grid, gate->from), grid_cell(grid, gate->to));
  Cell last = greatest(grid_cell(grid, gate->from), grid_cell(grid, gate->to));
  int along = grid->step[gate->from.x == gate->to.x ? NORTH : EAST];
  double drawn =
      scenario_open_cells_of(sim->scenario, gate) * sim->params->value[PARAM_CELL_METRES];
  for (Cell cell = first; cell <= last; cell += along)
    narrowing[cell] = (float)(drawn / gate->metres);
}

static void mark_doors(const Sim *sim, Pace *pace, Arena *arena) {
  for (int i = 0; i < sim->scenario->gate_count; i++) {
    const Gate *gate = &sim->scenario->gates[i];
    if (gate->metres == 0) continue;
    if (!pace->narrowing) {
      pace->narrowing = ARENA_ARRAY(arena, float, sim->grid->size);
      if (!pace->narrowing) return;
      for (Cell cell = 0; cell < sim->grid->size; cell++) pace->narrowing[cell] = 1;
    }
    mark_door(sim, gate, pace->narrowing);
  }
}

Pace *pace_prepare(const Sim *sim, Arena *arena) {
  int people = sim->people.count;
  Pace *pace = ARENA_ARRAY(arena, Pace, 1);
  if (!pace) return NULL;
  pace->round_ticks = round_ticks(sim->scenario);
  pace->ticks_per_second = (float)(EVENT_TICKS_PER_STEP / sim->params->value[PARAM_STEP_SECONDS]);
  pace->open_at = ARENA_ARRAY(arena, int, sim->grid->size);
  pace->aim = ARENA_ARRAY(arena, FieldSource, people);
  pace->held = ARENA_ARRAY(arena, int, people);
  pace->queued = ARENA_ARRAY(arena, int, people);
  pace->single_until = ARENA_ARRAY(arena, int, people);
  pace->is_idle = ARENA_ARRAY(arena, bool, people);
  pace->keeps_exit = ARENA_ARRAY(arena, bool, people);
  pace->pushing.ids = ARENA_ARRAY(arena, Person, people);
  mark_doors(sim, pace, arena);
  if (sim->scenario->leader_count == 0) return pace;
  flood_init(&pace->nearby_flood, sim->grid, arena);
  pace->flooded = (Flooded){.ends = {pace->nearby_flood.queues[0], pace->nearby_flood.queues[1]}};
  pace->nearby = ARENA_ARRAY(arena, Distance, sim->grid->size);
  for (Cell cell = 0; pace->nearby && cell < sim->grid->size; cell++)
    pace->nearby[cell] = UNREACHABLE;
  return pace;
}

void pace_restart(Sim *sim) {
  sim->pace->deadline = 0;
  memset(sim->pace->open_at, 0, sizeof(int) * sim->grid->size);
}

void pace_give_up(Sim *sim, Person person) {
  sim->pace->held[person] = 0;
  sim->pace->is_idle[person] = true;
}

void pace_place(Sim *sim, Person person, const Place *exit) {
  Pace *pace = sim->pace;
  pace->open_at[sim->people.cell[person]] = OCCUPIED;
  sim->people.ready_at[person] = pace->single_until[person] = delay_ticks(sim, person);
  pace->held[person] = pace->queued[person] = 0;
  pace->is_idle[person] = true;
  pace->keeps_exit[person] = exit != NULL;
  pace->aim[person] = NEAREST_EXIT_AIM;
  if (!exit) return;
  int index = sim->world->nearest_exit[grid_cell(sim->grid, exit->cell)];
  pace->aim[person] = sim_exit_source(sim, index);
}
