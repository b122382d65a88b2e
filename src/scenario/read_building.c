// The "floors" and "stairs" of a building, and the "closures" that a fire makes in it.

#include "scenario/sections.h"
#include "scenario/size_limits.h"
#include "scenario/values.h"

// Returns room for the items of a list, or null if there are none to read.
static void *open_list(Scenario *scenario, const cJSON *node, const char *example, size_t size) {
  Source *source = &scenario->source;
  if (!expect_list(source, node, example)) return NULL;
  int count = count_items(source, node, MAX_NAMED);
  return count > 0 ? arena_alloc(source->arena, (size_t)count, size) : NULL;
}

static bool open_item(Source *source, const cJSON *node, const char *const *keys) {
  if (!expect_object(source, node, "{ \"area\": [0, 0, 9, 4] }")) return false;
  refuse_unknown_keys(source, node, keys);
  return true;
}

static bool require_area(Scenario *scenario, const cJSON *item, Area *area) {
  const cJSON *node = require_member(&scenario->source, item, "area");
  return node && read_area(scenario, node, area);
}

void read_floors(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  scenario->floors = open_list(scenario, node, "[{ \"name\": \"ground\", \"area\": [0, 0, 9, 4] }]",
                               sizeof(Floor));
  for (const cJSON *item = scenario->floors ? node->child : NULL; item; item = item->next) {
    Floor floor = {.name = ""};
    if (!open_item(source, item, (const char *const[]){"name", "area", NULL})) continue;
    read_text(source, node_member(item, "name"), &floor.name);
    if (require_area(scenario, item, &floor.area))
      scenario->floors[scenario->floor_count++] = floor;
  }
}

static int width_across(Area area, Facing down) {
  return 1 + (down % 2 ? area.max.y - area.min.y : area.max.x - area.min.x);
}

static bool read_stair(Scenario *scenario, const cJSON *item, Stair *stair) {
  Source *source = &scenario->source;
  if (!open_item(source, item, (const char *const[]){"name", "area", "down", "continues", NULL}))
    return false;
  read_text(source, node_member(item, "name"), &stair->name);
  int down = 0;
  bool has_slope = read_choice(source, require_member(source, item, "down"), FACING_NAMES, &down);
  stair->down = down;
  if (!require_area(scenario, item, &stair->area) || !has_slope) return false;
  const cJSON *below = node_member(item, "continues");
  if (!below || !read_area(scenario, below, &stair->continuation)) return true;
  int widths[] = {width_across(stair->area, down), width_across(stair->continuation, down)};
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
  scenario->stairs =
      open_list(scenario, node, "[{ \"area\": [0, 0, 2, 9], \"down\": \"south\" }]", sizeof(Stair));
  for (const cJSON *item = scenario->stairs ? node->child : NULL; item; item = item->next) {
    Stair stair = {.name = "", .node = item};
    if (read_stair(scenario, item, &stair)) scenario->stairs[scenario->stair_count++] = stair;
  }
}

static bool read_closure(Scenario *scenario, const cJSON *item, Closure *closure) {
  Source *source = &scenario->source;
  if (!open_item(source, item, (const char *const[]){"at", "area", "exit", NULL})) return false;
  read_number(source, require_member(source, item, "at"), (Range){0, 1e6, false},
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
  Closure *closures = scenario->closures =
      open_list(scenario, node, "[{ \"at\": 30, \"exit\": \"main\" }]", sizeof(Closure));
  int times = 0;
  for (const cJSON *item = closures ? node->child : NULL; item; item = item->next) {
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
