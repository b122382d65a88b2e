// Writes JSON text. Unlike cJSON's printer it builds no tree, and its numbers read back exactly.
//
// `key` names a member of an object. It is null for an item of an array, and for the whole value.

#pragma once

#include "base/geometry.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Json {
  char *text;
  size_t length, capacity;
  bool needs_comma;
  bool failed;
} Json;

void json_object(Json *json, const char *key);
void json_end_object(Json *json);
void json_array(Json *json, const char *key);
void json_end_array(Json *json);

void json_null(Json *json, const char *key);
void json_bool(Json *json, const char *key, bool value);
void json_string(Json *json, const char *key, const char *value); // null gives null
void json_number(Json *json, const char *key, double value);      // NAN gives null
void json_point(Json *json, const char *key, Point point);

// To six decimals, and several times as fast as `json_number`.
void json_rounded(Json *json, const char *key, double value);

// The text, for the caller to free; null if memory ran out.
char *json_finish(Json *json);
