#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct ArenaBlock {
  ArenaBlock *next;
  alignas(max_align_t) char bytes[];
};

void *arena_reserve(Arena *arena, size_t count, size_t size) {
  bool fits = size == 0 || count <= (SIZE_MAX - sizeof(ArenaBlock)) / size;
  ArenaBlock *block = fits ? malloc(sizeof(ArenaBlock) + count * size) : NULL;
  if (!block) {
    arena->failed = true;
    return NULL;
  }
  block->next = arena->blocks;
  arena->blocks = block;
  return block->bytes;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
  void *bytes = arena_reserve(arena, count, size);
  return bytes ? memset(bytes, 0, count * size) : NULL;
}

void arena_free(Arena *arena) {
  while (arena->blocks) {
    ArenaBlock *next = arena->blocks->next;
    free(arena->blocks);
    arena->blocks = next;
  }
}
