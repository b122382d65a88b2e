// The "places": cells with a name, by which goals, crowds and closures know them.

#include "base/spelling.h"
#include "scenario/read/sections.h"

#include <string.h>

void read_places(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!expect_object(source, node, "{ \"door\": [5, 2] }")) return;
  scenario->places = room_for_items(source, node, MAX_NAMED, sizeof(Place));
  if (!scenario->places) return;
  FOR_EACH (member, node) {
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
    const Place *other = &scenario->places[i];
    if (scenario_symbol(scenario, other->cell) == SYMBOL_EXIT)
      spelling_offer(&spelling, other->name);
  }
  Problem *problem = source_error(
      source, node, "no exit is named \"%.60s\". An exit takes the name of a place on it.%s", name,
      spelling_advice(&spelling));
  if (place && scenario_contains(scenario, place->cell)) problem_at_cell(problem, place->cell);
  return NULL;
}
