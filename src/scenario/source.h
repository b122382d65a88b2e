// A scenario's text, its tree, and what is wrong with it.
//
// Every format becomes the tree of a JSON scenario, in which each node knows where in the text it
// came from. So one reader checks them all, and each error points at the user's own line.

#pragma once

#include "base/arena.h"
#include "base/problems.h"

#include <cJSON.h>

typedef struct Source {
  const char *text; // ends with a zero byte
  int length;
  bool is_json; // else a node stands for the rest of its line
  cJSON *root;
  Arena *arena;
  Problems errors, warnings;
} Source;

enum { NOT_IN_TEXT = -1 };

// cJSON keeps `valueint` only for old callers, so it is free to hold the node's offset.
static inline void node_set_offset(cJSON *node, int offset) { node->valueint = offset + 1; }

static inline int node_offset(const cJSON *node) { return node->valueint - 1; }

// Marks a node, and all below it, as not in the text.
void node_forget_offsets(cJSON *node);

static inline cJSON *node_member(const cJSON *object, const char *key) {
  return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

// Over the items of a list or the members of an object, which may be null.
// NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name to declare, not an expression.
#define FOR_EACH(item, parent)                                                                     \
  for (cJSON *item = (parent) ? (parent)->child : NULL; item; item = item->next)
// NOLINTEND(bugprone-macro-parentheses)

// Sets a member of an object, or appends to an array if `key` is null. The parent takes the node
// over. Returns it, or null if memory ran out here or when either node was made.
cJSON *source_put(Source *source, cJSON *parent, const char *key, cJSON *node, int offset);

// The offset just past the JSON string, number or word that starts at `offset`.
int source_token_end(const Source *source, int offset);

// Where a stretch of a string node's value stands in the text.
Span source_span_within(const Source *source, const cJSON *string, Span within);

// These name the node's key and span, if there is a node.
Problem *source_error(Source *source, const cJSON *node, const char *format, ...) PRINTF_LIKE(3);
Problem *source_warning(Source *source, const cJSON *node, const char *format, ...) PRINTF_LIKE(3);

// Narrows a problem with a string node to a stretch of its value.
void source_narrow(const Source *source, Problem *problem, const cJSON *string, Span within);

// Moves a problem with an object's member from its value to its key.
void source_blame_key(const Source *source, Problem *problem, const cJSON *member);
