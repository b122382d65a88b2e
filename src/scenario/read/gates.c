// The "gates", at which people are counted.

#include "scenario/read/sections.h"

#include <stdio.h>
#include <string.h>

#define EXAMPLE "{ \"name\": \"door\", \"from\": [5, 1], \"to\": [5, 2] }"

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

// A true width changes how soon people follow each other, but not how many pass abreast.
static void warn_if_drawn_too_narrow(Scenario *scenario, const cJSON *node, const Gate *gate) {
  int drawn = scenario_open_cells_of(scenario, gate);
  int fitting = (int)(gate->metres / scenario->params.value[PARAM_CELL_METRES] + 1e-6);
  if (fitting <= drawn) return;
  Problem *problem = source_warning(&scenario->source, node,
                                    "a door of %g m is %d cells wide, and this one is drawn with "
                                    "%d, so it passes too few people. "
                                    "Widen the door and its gate.",
                                    gate->metres, fitting, drawn);
  problem_at_cell(problem, gate->from);
}

static void read_gate(Scenario *scenario, const cJSON *node, int number) {
  static const char *const KEYS[] = {"name", "from", "to", "metres", NULL};
  Source *source = &scenario->source;
  if (!open_object(source, node, EXAMPLE, KEYS)) return;
  Gate gate = {.name = read_gate_name(scenario, node, number)};
  read_number(source, node_member(node, "metres"), (Range){MIN_GATE_METRES, MAX_GATE_METRES, false},
              &gate.metres);
  bool has_from = read_gate_end(scenario, node, "from", &gate.from);
  if (!read_gate_end(scenario, node, "to", &gate.to) || !has_from) return;
  if (gate.from.x != gate.to.x && gate.from.y != gate.to.y) {
    Problem *problem =
        source_error(source, node,
                     "a gate is a straight run of cells. Give both ends the same x or the same y.");
    problem_at_cell(problem, gate.from);
    return;
  }
  if (gate.metres > 0) warn_if_drawn_too_narrow(scenario, node, &gate);
  scenario->gates[scenario->gate_count++] = gate;
}

void read_gates(Scenario *scenario, const cJSON *node) {
  scenario->gates = open_list(&scenario->source, node, "[" EXAMPLE "]", MAX_NAMED, sizeof(Gate));
  if (!scenario->gates) return;
  int number = 1;
  FOR_EACH (item, node) read_gate(scenario, item, number++);
}
