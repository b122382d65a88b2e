// The "floors" and "stairs" of a building, and the "closures" that a fire makes in it.

#include "scenario/read/sections.h"

static const char *const EXAMPLE = "{ \"area\": [0, 0, 9, 4] }";

static bool require_area(Scenario *scenario, const cJSON *item, Area *area) {
  const cJSON *node = require_member(&scenario->source, item, "area");
  return node && read_area(scenario, node, area);
}

static void read_floor(Scenario *scenario, const cJSON *item) {
  static const char *const KEYS[] = {"name", "area", NULL};
  Source *source = &scenario->source;
  if (!open_object(source, item, EXAMPLE, KEYS)) return;
  Floor floor = {.name = ""};
  read_text(source, node_member(item, "name"), &floor.name);
  if (require_area(scenario, item, &floor.area)) scenario->floors[scenario->floor_count++] = floor;
}

void read_floors(Scenario *scenario, const cJSON *node) {
  const char *example = "[{ \"name\": \"ground\", \"area\": [0, 0, 9, 4] }]";
  scenario->floors = open_list(&scenario->source, node, example, MAX_NAMED, sizeof(Floor));
  if (!scenario->floors) return;
  FOR_EACH (item, node) read_floor(scenario, item);
}

static bool read_stair(Scenario *scenario, const cJSON *item, Stair *stair) {
  static const char *const KEYS[] = {"name", "area", "down", "continues", NULL};
  Source *source = &scenario->source;
  if (!open_object(source, item, EXAMPLE, KEYS)) return false;
  read_text(source, node_member(item, "name"), &stair->name);
  int down = 0;
  bool has_slope = read_choice(source, require_member(source, item, "down"), FACING_NAMES, &down);
  stair->down = down;
  if (!require_area(scenario, item, &stair->area) || !has_slope) return false;
  const cJSON *below = node_member(item, "continues");
  if (!below || !read_area(scenario, below, &stair->continuation)) return true;
  int widths[] = {area_across(stair->area, down), area_across(stair->continuation, down)};
  stair->continues = widths[0] == widths[1];
  if (!stair->continues) {
    Problem *problem = source_error(
        source, below, "the stair is %d cells wide above and %d below. Make them equal.", widths[0],
        widths[1]);
    problem_at_cell(problem, stair->continuation.min);
  }
  return true;
}

void read_stairs(Scenario *scenario, const cJSON *node) {
  const char *example = "[{ \"area\": [0, 0, 2, 9], \"down\": \"south\" }]";
  scenario->stairs = open_list(&scenario->source, node, example, MAX_NAMED, sizeof(Stair));
  if (!scenario->stairs) return;
  FOR_EACH (item, node) {
    Stair stair = {.name = "", .node = item};
    if (read_stair(scenario, item, &stair)) scenario->stairs[scenario->stair_count++] = stair;
  }
}

static bool read_closure(Scenario *scenario, const cJSON *item, Closure *closure) {
  static const char *const KEYS[] = {"at", "area", "exit", NULL};
  Source *source = &scenario->source;
  if (!open_object(source, item, EXAMPLE, KEYS)) return false;
  read_number(source, require_member(source, item, "at"), (Range){0, MAX_CLOSURE_SECONDS, false},
              &closure->seconds);
  const cJSON *exit = node_member(item, "exit");
  if (!exit == !node_member(item, "area")) {
    source_error(source, item, "a closure needs either an \"area\" or an \"exit\".");
    return false;
  }
  closure->exit = read_exit_name(scenario, exit);
  return exit ? closure->exit != NULL : require_area(scenario, item, &closure->area);
}

void read_closures(Scenario *scenario, const cJSON *node) {
  const char *example = "[{ \"at\": 30, \"exit\": \"main\" }]";
  Closure *closures = scenario->closures =
      open_list(&scenario->source, node, example, MAX_NAMED, sizeof(Closure));
  if (!closures) return;
  int times = 0;
  FOR_EACH (item, node) {
    Closure closure = {0};
    if (!read_closure(scenario, item, &closure)) continue;
    int at = scenario->closure_count;
    while (at > 0 && closures[at - 1].seconds > closure.seconds) at--;
    times += at == 0 || closures[at - 1].seconds < closure.seconds;
    if (times > MAX_CLOSING_TIMES) {
      source_error(&scenario->source, item, "closures can have 8 different times, the limit.");
      return;
    }
    for (int i = scenario->closure_count++; i > at; i--) closures[i] = closures[i - 1];
    closures[at] = closure;
  }
}
