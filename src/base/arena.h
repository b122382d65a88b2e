// Memory that is freed all at once.
//
// A failed allocation returns null and marks the arena, so a caller may allocate several arrays
// and test `failed` once before it uses any of them.

#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
  ArenaBlock *blocks;
  bool failed;
} Arena;

// Zeroed memory for `count` items.
void *arena_alloc(Arena *arena, size_t count, size_t size);

// The same, but not zeroed: its pages cost nothing until they are written.
void *arena_reserve(Arena *arena, size_t count, size_t size);

void arena_free(Arena *arena);

#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))
