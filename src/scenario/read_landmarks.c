// The "places" that goals can name, and the "gates" at which people are counted.

#include "base/order.h"
#include "base/spelling.h"
#include "scenario/sections.h"
#include "scenario/size_limits.h"
#include "scenario/values.h"

#include <stdio.h>
#include <string.h>

void read_places(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!expect_object(source, node, "{ \"door\": [5, 2] }")) return;
  int count = count_items(source, node, MAX_NAMED);
  scenario->places = ARENA_ARRAY(source->arena, Place, count);
  if (!scenario->places || count == 0) return;
  const cJSON *member = NULL;
  cJSON_ArrayForEach(member, node) {
    Place *place = &scenario->places[scenario->place_count++];
    *place = (Place){.name = member->string, .cell = {-1, -1}};
    place->is_valid =
        read_point(source, member, &place->cell) && !refuse_wall(scenario, member, place->cell);
  }
}

// A name in the very same letter case wins.
const Place *find_place(const Scenario *scenario, const char *name) {
  const Place *found = NULL;
  for (int i = 0; i < scenario->place_count; i++) {
    const Place *place = &scenario->places[i];
    if (!same_word(place->name, name)) continue;
    if (!found || strcmp(place->name, name) == 0) found = place;
  }
  return found;
}

const Place *read_exit_name(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  const char *name = NULL;
  if (!read_text(source, node, &name)) return NULL;
  const Place *place = find_place(scenario, name);
  if (place && scenario_symbol(scenario, place->cell) == SYMBOL_EXIT) return place;
  Spelling spelling = spelling_of(name);
  for (int i = 0; i < scenario->place_count; i++) {
    place = &scenario->places[i];
    if (scenario_symbol(scenario, place->cell) == SYMBOL_EXIT)
      spelling_offer(&spelling, place->name);
  }
  source_error(source, node,
               "no exit is named \"%.60s\". An exit takes the name of a place on it.%s", name,
               spelling_advice(&spelling));
  return NULL;
}

bool read_area(Scenario *scenario, const cJSON *node, Area *area) {
  *area = (Area){.max = {scenario->width - 1, scenario->height - 1}};
  if (!node) return true;
  int n[4];
  if (!read_ints(&scenario->source, node, "[x0, y0, x1, y1]", 4, n)) return false;
  if (refuse_off_map(scenario, node, (Point){n[0], n[1]})) return false;
  if (refuse_off_map(scenario, node, (Point){n[2], n[3]})) return false;
  area->min = (Point){least(n[0], n[2]), least(n[1], n[3])};
  area->max = (Point){greatest(n[0], n[2]), greatest(n[1], n[3])};
  return true;
}

// A gate with no name is known by its number.
static const char *read_gate_name(Scenario *scenario, const cJSON *node, int number) {
  enum { SIZE = 16 };
  Source *source = &scenario->source;
  const char *name = NULL;
  if (!read_text(source, node_member(node, "name"), &name)) {
    char *numbered = ARENA_ARRAY(source->arena, char, SIZE);
    if (!numbered) return "";
    (void)snprintf(numbered, SIZE, "gate%d", number);
    name = numbered;
  }
  for (int i = 0; i < scenario->gate_count; i++) {
    if (strcmp(scenario->gates[i].name, name) != 0) continue;
    source_error(source, node, "another gate is named \"%.60s\" too. Rename one.", name);
    break;
  }
  return name;
}

static bool read_gate_end(Scenario *scenario, const cJSON *gate, const char *key, Point *cell) {
  const cJSON *node = require_member(&scenario->source, gate, key);
  return read_point(&scenario->source, node, cell) && !refuse_off_map(scenario, node, *cell);
}

static void read_gate(Scenario *scenario, const cJSON *node, int number) {
  Source *source = &scenario->source;
  if (!expect_object(source, node, "{ \"name\": \"door\", \"from\": [5, 1], \"to\": [5, 2] }")) {
    return;
  }
  refuse_unknown_keys(source, node, (const char *const[]){"name", "from", "to", "metres", NULL});
  Gate gate = {.name = read_gate_name(scenario, node, number)};
  read_number(source, node_member(node, "metres"), (Range){0.1, 1000, false}, &gate.metres);
  bool has_from = read_gate_end(scenario, node, "from", &gate.from);
  if (!read_gate_end(scenario, node, "to", &gate.to) || !has_from) return;
  if (gate.from.x != gate.to.x && gate.from.y != gate.to.y) {
    Problem *problem =
        source_error(source, node,
                     "a gate is a straight run of cells. Give both ends the same x or the same y.");
    problem_at_cell(problem, gate.from);
    return;
  }
  scenario->gates[scenario->gate_count++] = gate;
}

void read_gates(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!expect_list(source, node, "[{ \"name\": \"door\", \"from\": [5, 1], \"to\": [5, 2] }]")) {
    return;
  }
  int count = count_items(source, node, MAX_NAMED);
  scenario->gates = ARENA_ARRAY(source->arena, Gate, count);
  if (!scenario->gates || count == 0) return;
  int number = 1;
  const cJSON *item = NULL;
  cJSON_ArrayForEach(item, node) read_gate(scenario, item, number++);
}
