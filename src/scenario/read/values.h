// Typed values from the tree. Each reader reports a node that does not fit, and returns false.
// A node that is absent also gives false, with no error: the caller's default stands.

#pragma once

#include "scenario/source.h"

typedef struct Range {
  double min, max;
  bool whole;
} Range;

bool read_number(Source *source, const cJSON *node, Range range, double *number);

bool read_int(Source *source, const cJSON *node, int min, int max, int *number);

bool read_text(Source *source, const cJSON *node, const char **text);

// One of `names`, which end with null, in any letter case.
bool read_choice(Source *source, const cJSON *node, const char *const *names, int *index);

// A list of exactly `count` whole numbers. `shape` shows it, as in "[x, y]".
bool read_ints(Source *source, const cJSON *node, const char *shape, int count, int *numbers);

// A cell, as [x, y].
bool read_point(Source *source, const cJSON *node, Point *cell);

// `example` shows what the list or object should look like.
bool expect_list(Source *source, const cJSON *node, const char *example);
bool expect_object(Source *source, const cJSON *node, const char *example);

// Zeroed room for the items of a list. Null if it is absent, empty or refused.
void *open_list(Source *source, const cJSON *node, const char *example, int limit, size_t size);

// Whether the node is an object. If so, reports its unknown keys.
bool open_object(Source *source, const cJSON *node, const char *example, const char *const *keys);

// Reports the members that are not among `keys`, which end with null.
void refuse_unknown_keys(Source *source, const cJSON *object, const char *const *keys);

// Returns the member, and reports it if it is missing.
const cJSON *require_member(Source *source, const cJSON *object, const char *key);

// As `open_list`, for a node that is known to be a list or an object.
void *room_for_items(Source *source, const cJSON *node, int limit, size_t size);
