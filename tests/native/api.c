// What only a C caller can do with drill.h. It prints each check that fails.

#include "drill.h"

#include <stdio.h>
#include <string.h>

static int failures;

static void check(bool holds, const char *claim) {
  if (!holds) printf("failed: %s\n", claim);
  failures += !holds;
}

#define CHECK(claim) check(claim, #claim)

static Drill *read_text(const char *text) { return drill_read(text, strlen(text), NULL); }

static bool says(char *json, const char *words) {
  bool has_them = json && strstr(json, words);
  drill_free(json);
  return has_them;
}

static void check_class_indices(Drill *drill) {
  CHECK(drill_class_count(drill) == 1);
  CHECK(says(drill_set_goals(drill, 1, "[\"exit\"]"), "there is no class 1: there are 1"));
  CHECK(says(drill_set_goals(drill, DRILL_NONE, "[\"exit\"]"), "there is no class -1"));
  CHECK(says(drill_set_goals(drill, 0, "[\"exit\"]"), "[]"));
  CHECK(drill_field(drill, 1) == NULL);
  CHECK(drill_field(drill, -2) == NULL);
  float *field = drill_field(drill, 0);
  CHECK(field && field[0] == 5);
  drill_free(field);
}

static void check_agents(Drill *drill) {
  const DrillAgents *agents = drill_agents(drill);
  CHECK(agents->count == 3);
  CHECK(agents->kind[0] == DRILL_CHILD && agents->group[0] == 0 && agents->leader_distance[0] == 2);
  CHECK(agents->kind[1] == DRILL_LEADER && agents->x[1] == 2 && agents->y[1] == 0);
  CHECK(agents->kind[2] == DRILL_ADULT && agents->group[2] == DRILL_NONE);
}

int main(void) {
  Drill *drill = read_text("{\"map\": [\"D.LA.E\"]}");
  if (!drill || !drill_start(drill)) return 1;
  check_agents(drill);
  check_class_indices(drill);
  CHECK(drill_status(drill) == DRILL_RUNNING);
  CHECK(drill_step(drill, 1000) == DRILL_EVACUATED);
  CHECK(strcmp(drill_status_name(DRILL_TRAPPED), "trapped") == 0);
  CHECK(drill_status_name(4) == NULL);
  drill_close(drill);

  Drill *faulty = read_text("{");
  CHECK(faulty && !drill_start(faulty) && !drill_symbols(faulty) && !drill_nearest_exits(faulty));
  drill_close(faulty);
  return failures > 0;
}
