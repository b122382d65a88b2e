// From the parameters to the rule of each stage. combinations.c has refused what cannot run.

#include "sim/choose/swarm.h"
#include "sim/choose/walkers.h"
#include "sim/paced/pace.h"
#include "sim/stages.h"

static void share_cells(Sim *sim) { (void)sim; }

static void settle_and_squeeze_past(Sim *sim) {
  settle_claims(sim);
  paced_squeeze_past(sim);
}

static void schedule_and_move(Sim *sim) {
  schedule_movers(sim);
  apply_moves(sim);
}

static void time_and_move(Sim *sim) {
  paced_time_moves(sim);
  apply_moves(sim);
}

static void pick_resolving(Sim *sim, Arena *arena) {
  Rules *rules = &sim->rules;
  rules->propose = propose_moves;
  if (params_use_costs(sim->params)) {
    sim->swarm = swarm_prepare(sim, arena);
    rules->resolve = share_cells;
  } else if (params_use_bonds(sim->params)) {
    bonds_prepare(sim, arena);
    rules->propose = make_bonds;
    rules->resolve = follow_bonds;
  } else {
    claims_prepare(sim, arena);
    rules->resolve = params_use_speeds(sim->params) ? settle_and_squeeze_past : settle_claims;
  }
}

static void use_steps(Sim *sim, Arena *arena) {
  sim->ticks_per_step = TIMESTEPS_PER_STEP;
  if (param_int(sim->params, PARAM_CHOICE) == CHOICE_MIXTURE) walkers_prepare(sim, arena);
  sim->rules = (Rules){.guide = guide_groups,
                       .select_due = select_once_a_step,
                       .choose = choose_targets,
                       .move = apply_moves,
                       .leader_field = cached_leader_field,
                       .anyone_came_nearer = anyone_came_nearer};
}

static void use_events(Sim *sim, Arena *arena) {
  use_steps(sim, arena);
  sim->ticks_per_step = EVENT_TICKS_PER_STEP;
  sim->due_walkers.ids = ARENA_ARRAY(arena, Person, sim->people.count);
  sim->rules.select_due = select_next_event;
  sim->rules.move = schedule_and_move;
}

static void use_speeds(Sim *sim, Arena *arena) {
  sim->ticks_per_step = EVENT_TICKS_PER_STEP;
  sim->due_walkers.ids = ARENA_ARRAY(arena, Person, sim->people.count);
  sim->pace = pace_prepare(sim, arena);
  sim->rules = (Rules){.guide = paced_guide,
                       .select_due = select_next_round,
                       .choose = paced_choose,
                       .move = time_and_move,
                       .leader_field = paced_leader_field,
                       .anyone_came_nearer = paced_anyone_came_nearer};
}

void pick_rules(Sim *sim, Arena *arena) {
  if (params_use_speeds(sim->params)) {
    use_speeds(sim, arena);
  } else if (params_use_events(sim->params)) {
    use_events(sim, arena);
  } else {
    use_steps(sim, arena);
  }
  pick_resolving(sim, arena);
}
