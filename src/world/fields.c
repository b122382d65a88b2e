#include "world/fields.h"

#include "base/order.h"

void fields_init(Fields *fields, const World *world, int sources, int megabytes, Arena *arena) {
  fields->world = world;
  if (sources == 0) return;
  const Grid *grid = &world->grid;
  int worlds = 1;
  for (const World *next = world->later; next; next = next->later) worlds++;
  size_t field_bytes = (size_t)grid->size * sizeof(Distance);
  int affordable = max((int)(((size_t)megabytes << 20) / field_bytes), FIELDS_HELD + 1);
  int capacity = min(affordable, worlds * sources);

  fields->capacity = capacity;
  fields->slots = ARENA_ARRAY(arena, FieldSlot, capacity + 1);
  fields->first_slot_of = fields->slot_of =
      ARENA_ARRAY(arena, int, (size_t)worlds *(grid->size + world->exit_count));
  Distance *pool = arena_reserve(arena, (size_t)capacity, field_bytes);
  if (arena->failed) return;
  for (int slot = 1; slot <= capacity; slot++, pool += grid->size) fields->slots[slot].field = pool;
}

void fields_enter(Fields *fields, const World *world, int index) {
  fields->world = world;
  if (fields->capacity == 0) return;
  fields->slot_of = fields->first_slot_of + (size_t)index * (world->grid.size + world->exit_count);
}

static int evict(Fields *fields) {
  int oldest = 1;
  for (int slot = 2; slot <= fields->capacity; slot++) {
    if (fields->slots[slot].last_used < fields->slots[oldest].last_used) oldest = slot;
  }
  *fields->slots[oldest].entry = 0;
  return oldest;
}

int fields_fill_slot(Fields *fields, FieldSource source) {
  const World *world = fields->world;
  int slot = fields->used < fields->capacity ? ++fields->used : evict(fields);
  fields->slots[slot].entry = &fields->slot_of[source];
  fields->slot_of[source] = slot;
  int exit = source - fields_exit_source(fields, 0);
  Exit from = exit >= 0 ? world->exits[exit] : (Exit){&source, 1};
  flood_from(&world->flood, from.cells, from.cell_count, fields->slots[slot].field, NULL);
  return slot;
}

const Distance *fields_get_first(Fields *fields, const World *first, FieldSource source) {
  const World *world = fields->world;
  int *slot_of = fields->slot_of;
  fields_enter(fields, first, 0);
  const Distance *field = fields_get(fields, source);
  fields->world = world;
  fields->slot_of = slot_of;
  return field;
}
