// From text to a checked scenario: parses it, and runs the reader of each section.

#include "scenario/formats/formats.h"
#include "scenario/read/sections.h"

#include <string.h>

enum { FORMAT_VERSION = 1 };

static const char *const KEYS[] = {
    "version", "engine", "title",    "description", "preset",  "params",    "seed",
    "map",     "places", "goals",    "crowds",      "gates",   "thinWalls", "classes",
    "floors",  "stairs", "closures", "doorways",    "$schema", NULL,
};

// Returns false for a file from a later firedrill, of which nothing else can be judged.
static bool read_version(Source *source) {
  const cJSON *node = node_member(source->root, "version");
  int version = FORMAT_VERSION;
  read_int(source, node, 1, 1000000, &version);
  if (version == FORMAT_VERSION) return true;
  source_error(source, node, "this firedrill reads version %d, not %d. Update firedrill.",
               FORMAT_VERSION, version);
  return false;
}

static void read_header(Scenario *scenario) {
  Source *source = &scenario->source;
  const cJSON *root = source->root;
  const char *unused = NULL;
  int preset = PRESET_PRESCHOOL;
  read_text(source, node_member(root, "$schema"), &unused);
  read_text(source, node_member(root, "engine"), &unused);
  read_text(source, node_member(root, "title"), &scenario->title);
  read_text(source, node_member(root, "description"), &scenario->description);
  read_number(source, node_member(root, "seed"), (Range){0, MAX_SEED, true}, &scenario->seed);
  read_choice(source, node_member(root, "preset"), PRESET_NAMES, &preset);
  scenario->preset = preset;
  scenario->params = params_of_preset(preset);
}

static void count_people(Scenario *scenario) {
  double people = scenario->start_count;
  if (!param_on(&scenario->params, PARAM_LEADER)) people -= scenario->leader_count;
  for (int i = 0; i < scenario->crowd_count; i++) people += scenario->crowds[i].count;
  if (people > MAX_PEOPLE) {
    source_error(&scenario->source, NULL, "there are %.0f people, and the limit is 250,000.",
                 people);
  } else {
    scenario->people = (int)people;
    fit_crowds(scenario);
  }
}

static void require_exit(Scenario *scenario) {
  if (memchr(scenario->symbols, SYMBOL_EXIT, (size_t)scenario->width * scenario->height)) return;
  for (int i = 0; i < scenario->script.count; i++) {
    const Goal *goal = &scenario->script.goals[i];
    if (goal_is_exit(goal) && goal->has_cell) return; // that goal has the better error
  }
  Source *source = &scenario->source;
  source_error(source, node_member(source->root, "map"),
               "there is no exit yet. Draw one (an E in the text).");
}

// What is saved must keep its meaning if the defaults ever change.
static void spell_out_defaults(Scenario *scenario) {
  Source *source = &scenario->source;
  cJSON *root = source->root;
  source_put(source, root, "engine", cJSON_CreateString(FIREDRILL_VERSION), NOT_IN_TEXT);
  if (!node_member(root, "version")) {
    source_put(source, root, "version", cJSON_CreateNumber(FORMAT_VERSION), NOT_IN_TEXT);
  }
  if (!node_member(root, "preset")) {
    const char *preset = PRESET_NAMES[scenario->preset];
    source_put(source, root, "preset", cJSON_CreateString(preset), NOT_IN_TEXT);
  }
  if (!node_member(root, "seed")) {
    source_put(source, root, "seed", cJSON_CreateNumber(scenario->seed), NOT_IN_TEXT);
  }
}

void scenario_read(Scenario *scenario, Arena *arena, const char *text, size_t length,
                   const cJSON *options, Features (*features_of)(const Params *params)) {
  Source *source = &scenario->source;
  source->arena = arena;
  scenario->title = scenario->description = "";
  scenario->seed = 1;
  scenario->params = params_of_preset(scenario->preset);
  scenario->features = features_of(&scenario->params);

  parse_text(source, text, length);
  const cJSON *root = source->root;
  if (!root || arena->failed || !read_version(source)) return;
  refuse_unknown_keys(source, root, KEYS);
  apply_options(source, options);
  read_header(scenario);
  read_params(scenario, node_member(root, "params"));
  scenario->features = features_of(&scenario->params);
  read_map(scenario, require_member(source, root, "map"));
  if (scenario->symbols) {
    read_thin_walls(scenario, node_member(root, "thinWalls"));
    read_doorways(scenario, node_member(root, "doorways"));
    read_places(scenario, node_member(root, "places"));
    read_goals(scenario, node_member(root, "goals"), &scenario->script, -1);
    read_classes(scenario, node_member(root, "classes"));
    read_crowds(scenario, node_member(root, "crowds"));
    read_gates(scenario, node_member(root, "gates"));
    read_floors(scenario, node_member(root, "floors"));
    read_stairs(scenario, node_member(root, "stairs"));
    read_closures(scenario, node_member(root, "closures"));
    count_people(scenario);
    require_exit(scenario);
    refuse_combinations(scenario);
  }
  spell_out_defaults(scenario);
  refuse_too_large_to_save(source);
}
