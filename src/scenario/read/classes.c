// The "classes": what is particular to one teacher and her children.

#include "base/spelling.h"
#include "scenario/read/sections.h"

#include <string.h>

#define EXAMPLE "{ \"name\": \"Bees\", \"teacher\": [5, 2] }"

static const Class *find_class(const Scenario *scenario, const char *name) {
  for (int i = 0; name[0] && i < scenario->class_count; i++) {
    if (strcmp(scenario->classes[i].name, name) == 0) return &scenario->classes[i];
  }
  return NULL;
}

const Class *read_class_name(Scenario *scenario, const cJSON *node) {
  const char *name = NULL;
  if (!read_text(&scenario->source, node, &name)) return NULL;
  const Class *class = find_class(scenario, name);
  if (class) return class;
  Spelling spelling = spelling_of(name);
  for (int i = 0; i < scenario->class_count; i++)
    spelling_offer(&spelling, scenario->classes[i].name);
  source_error(&scenario->source, node, "no class is named \"%.60s\".%s", name,
               spelling_advice(&spelling));
  return NULL;
}

static void read_teacher(Scenario *scenario, const cJSON *node, Point *cell) {
  Source *source = &scenario->source;
  if (!read_point(source, node, cell) || refuse_off_map(scenario, node, *cell)) return;
  bool is_teacher = scenario_symbol(scenario, *cell) == SYMBOL_LEADER;
  if (is_teacher && !scenario_class_at(scenario, *cell)) return;
  Problem *problem = source_error(
      source, node, "(%d, %d) %s. Give this class a teacher of its own, or remove the class.",
      cell->x, cell->y, is_teacher ? "is another class's teacher" : "holds no teacher");
  problem_at_cell(problem, *cell);
}

// A faulty class is kept too, so that each has the index of its entry.
static Class read_class(Scenario *scenario, const cJSON *node) {
  static const char *const KEYS[] = {"name", "colour", "teacher", "goals", "params", NULL};
  Source *source = &scenario->source;
  Class class = {.name = "", .teacher = {-1, -1}, .node = node};
  if (!open_object(source, node, EXAMPLE, KEYS)) return class;
  read_text(source, node_member(node, "name"), &class.name);
  if (find_class(scenario, class.name)) {
    source_error(source, node, "another class is named \"%.60s\" too. Rename one.", class.name);
  }
  read_text(source, node_member(node, "colour"), &class.colour);
  read_teacher(scenario, require_member(source, node, "teacher"), &class.teacher);
  class.has_script = node_member(node, "goals") != NULL;
  read_goals(scenario, node_member(node, "goals"), &class.script, scenario->class_count);
  read_traits(scenario, node_member(node, "params"), class.traits);
  return class;
}

static void list_teachers(Scenario *scenario) {
  Arena *arena = scenario->source.arena;
  Teacher *teachers = scenario->teachers = ARENA_ARRAY(arena, Teacher, scenario->leader_count);
  Label *labels = ARENA_ARRAY(arena, Label, scenario->leader_count);
  if (arena->failed) return;
  for (int i = 0, count = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind != KIND_LEADER) continue;
    const Class *class = scenario_class_at(scenario, start.cell);
    Label *label = &labels[count];
    teachers[count++] = (Teacher){.cell = start.cell, .class = class, .label = label};
    if (!class) continue;
    label->name = class->name;
    scenario->classes[class - scenario->classes].label = label;
  }
  number_labels(labels, scenario->leader_count, "class");
}

void read_classes(Scenario *scenario, const cJSON *node) {
  scenario->classes =
      open_list(&scenario->source, node, "[" EXAMPLE "]", MAX_LEADERS, sizeof(Class));
  FOR_EACH (item, scenario->classes ? node : NULL) {
    Class class = read_class(scenario, item);
    scenario->classes[scenario->class_count++] = class;
  }
  list_teachers(scenario);
}
