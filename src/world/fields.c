#include "world/fields.h"

enum { CACHE_BYTES = 64 * 1024 * 1024 };

void fields_init(Fields *fields, const World *world, bool has_leaders, Arena *arena) {
  fields->world = world;
  if (!has_leaders) return;
  const Grid *grid = &world->grid;
  size_t field_bytes = (size_t)grid->size * sizeof(Distance);
  int capacity = (int)(CACHE_BYTES / field_bytes);
  int sources = grid->open_cells + world->exit_count;
  if (capacity <= FIELDS_HELD) capacity = FIELDS_HELD + 1;
  if (capacity > sources) capacity = sources;

  fields->capacity = capacity;
  fields->slots = ARENA_ARRAY(arena, FieldSlot, capacity + 1);
  fields->slot_of = ARENA_ARRAY(arena, int, grid->size + world->exit_count);
  Distance *pool = arena_reserve(arena, (size_t)capacity, field_bytes);
  if (arena->failed) return;
  for (int slot = 1; slot <= capacity; slot++, pool += grid->size) fields->slots[slot].field = pool;
}

static int evict(Fields *fields) {
  int oldest = 1;
  for (int slot = 2; slot <= fields->capacity; slot++) {
    if (fields->slots[slot].last_used < fields->slots[oldest].last_used) oldest = slot;
  }
  fields->slot_of[fields->slots[oldest].source] = 0;
  return oldest;
}

int fields_fill_slot(Fields *fields, FieldSource source) {
  const World *world = fields->world;
  int slot = fields->used < fields->capacity ? ++fields->used : evict(fields);
  fields->slots[slot].source = source;
  fields->slot_of[source] = slot;
  int exit = source - fields_exit_source(fields, 0);
  Exit from = exit >= 0 ? world->exits[exit] : (Exit){&source, 1};
  flood_from(&world->flood, from.cells, from.cell_count, fields->slots[slot].field, NULL);
  return slot;
}
