// A cache of distance fields by their source. It lasts through all the runs of a scenario.

#pragma once

#include "world/world.h"

// A cell, or a whole exit as `fields_exit_source` names it.
typedef int32_t FieldSource;

// A field stays valid until this many other fields have been asked for.
enum { FIELDS_HELD = 7 };

typedef struct FieldSlot {
  FieldSource source;
  uint64_t last_used;
  Distance *field;
} FieldSlot;

typedef struct Fields {
  const World *world;
  FieldSlot *slots; // slot 0 is unused
  int *slot_of;     // by source; 0 if it is not in the cache
  int capacity, used;
  uint64_t clock;
} Fields;

// Sets all the memory aside, so that nothing is allocated later. With no leaders, none is needed.
void fields_init(Fields *fields, const World *world, bool has_leaders, Arena *arena);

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
