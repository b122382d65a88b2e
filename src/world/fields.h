// A cache of distance fields by their source. It lasts through all the runs of a scenario.

#pragma once

#include "world/world.h"

// A cell, or a whole exit as `fields_exit_source` names it.
typedef int32_t FieldSource;

// A field stays valid until this many other fields have been asked for.
enum { FIELDS_HELD = 7 };

typedef struct FieldSlot {
  int *entry; // in `slot_of`
  uint64_t last_used;
  Distance *field;
} FieldSlot;

typedef struct Fields {
  const World *world;
  FieldSlot *slots;   // slot 0 is unused
  int *slot_of;       // by source, for the present world; 0 if it is not in the cache
  int *first_slot_of; // the first world's, which the others follow
  int capacity, used;
  uint64_t clock;
} Fields;

// Sets all the memory aside, so that nothing is allocated later. `sources` is how many fields a
// world may be asked for.
void fields_init(Fields *fields, const World *world, int sources, int megabytes, Arena *arena);

// From now on, gives the fields of the world that is `index` closing times after the first.
void fields_enter(Fields *fields, const World *world, int index);

// A field as it was before any closure.
const Distance *fields_get_first(Fields *fields, const World *first, FieldSource source);

// Floods a field into a free slot, or into the one that has gone unused for longest.
int fields_fill_slot(Fields *fields, FieldSource source);

static inline FieldSource fields_exit_source(const Fields *fields, int exit) {
  return fields->world->grid.size + exit;
}

static inline const Distance *fields_get(Fields *fields, FieldSource source) {
  int slot = fields->slot_of[source];
  if (slot == 0) slot = fields_fill_slot(fields, source);
  fields->slots[slot].last_used = ++fields->clock;
  return fields->slots[slot].field;
}
