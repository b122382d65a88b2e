// The "crowds": people who are placed at random, anew for each seed.

#include "scenario/read/sections.h"

#include <string.h>

#define EXAMPLE "{ \"kind\": \"child\", \"count\": 20 }"

static void read_crowd(Scenario *scenario, const cJSON *node) {
  static const char *const KEYS[] = {"name",   "kind",  "count", "area",
                                     "params", "class", "exit",  NULL};
  Source *source = &scenario->source;
  if (!open_object(source, node, EXAMPLE, KEYS)) return;

  Crowd crowd = {.name = "", .node = node};
  read_text(source, node_member(node, "name"), &crowd.name);
  for (int i = 0; crowd.name[0] && i < scenario->crowd_count; i++) {
    if (strcmp(scenario->crowds[i].name, crowd.name) != 0) continue;
    source_error(source, node, "another crowd is named \"%.60s\" too. Rename one.", crowd.name);
    break;
  }
  int kind = KIND_ADULT;
  const char *const kinds[] = {KIND_NAMES[KIND_ADULT], KIND_NAMES[KIND_CHILD], NULL};
  read_choice(source, node_member(node, "kind"), kinds, &kind);
  crowd.kind = kind;
  read_int(source, require_member(source, node, "count"), 0, MAX_PEOPLE, &crowd.count);
  crowd.class = read_class_name(scenario, node_member(node, "class"));
  crowd.exit = read_exit_name(scenario, node_member(node, "exit"));
  if (crowd.class && kind != KIND_CHILD) {
    source_error(
        source, node,
        "only children belong to a class. Make them children (\"kind\": \"child\" in the text).");
  } else if (crowd.exit && kind == KIND_CHILD && scenario->leader_count > 0) {
    source_error(source, node, "children take their teacher's exit. Name it in her goals.");
  }
  read_traits(scenario, node_member(node, "params"), crowd.traits);
  if (read_area(scenario, node_member(node, "area"), &crowd.area)) {
    scenario->crowds[scenario->crowd_count++] = crowd;
  }
}

void read_crowds(Scenario *scenario, const cJSON *node) {
  scenario->crowds = open_list(&scenario->source, node, "[" EXAMPLE "]", MAX_NAMED, sizeof(Crowd));
  if (!scenario->crowds) return;
  FOR_EACH (item, node) read_crowd(scenario, item);
}
