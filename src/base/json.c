#include "base/json.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void append(Json *json, const char *text, size_t length) {
  if (json->failed) return;
  if (json->length + length >= json->capacity) {
    size_t capacity = 2 * (json->length + length) + 256;
    char *grown = realloc(json->text, capacity);
    json->failed = !grown;
    if (!grown) return;
    json->text = grown;
    json->capacity = capacity;
  }
  memcpy(json->text + json->length, text, length);
  json->length += length;
  json->text[json->length] = '\0';
}

static void append_text(Json *json, const char *text) { append(json, text, strlen(text)); }

static void append_quoted(Json *json, const char *text) {
  append_text(json, "\"");
  while (*text) {
    size_t plain = 0;
    while ((unsigned char)text[plain] >= ' ' && text[plain] != '"' && text[plain] != '\\') plain++;
    append(json, text, plain);
    text += plain;
    if (!*text) break;
    char escape[8];
    (void)snprintf(escape, sizeof escape, "\\u%04x", (unsigned char)*text++);
    append_text(json, escape);
  }
  append_text(json, "\"");
}

static void put(Json *json, const char *key, const char *value) {
  if (json->needs_comma) append_text(json, ",");
  if (key) {
    append_quoted(json, key);
    append_text(json, ":");
  }
  append_text(json, value);
  json->needs_comma = *value != '{' && *value != '[';
}

static void end(Json *json, const char *bracket) {
  append_text(json, bracket);
  json->needs_comma = true;
}

void json_object(Json *json, const char *key) { put(json, key, "{"); }

void json_end_object(Json *json) { end(json, "}"); }

void json_array(Json *json, const char *key) { put(json, key, "["); }

void json_end_array(Json *json) { end(json, "]"); }

void json_null(Json *json, const char *key) { put(json, key, "null"); }

void json_bool(Json *json, const char *key, bool value) {
  put(json, key, value ? "true" : "false");
}

void json_string(Json *json, const char *key, const char *value) {
  put(json, key, value ? "" : "null");
  if (value) append_quoted(json, value);
}

// `exponent` is empty, or scales the number as "e-6" does.
static void put_whole(Json *json, const char *key, double value, const char *exponent) {
  char digits[24] = {0};
  char *first = digits + sizeof digits - 1;
  uint64_t rest = (uint64_t)fabs(value);
  do {
    *--first = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest);
  if (value < 0) *--first = '-';
  put(json, key, first);
  append_text(json, exponent);
}

void json_number(Json *json, const char *key, double value) {
  if (!isfinite(value)) {
    json_null(json, key);
  } else if (value == floor(value) && fabs(value) < 0x1p53) {
    put_whole(json, key, value, "");
  } else {
    char text[32];
    (void)snprintf(text, sizeof text, "%.17g", value);
    put(json, key, text);
  }
}

void json_rounded(Json *json, const char *key, double value) {
  if (value != 0 && fabs(value) < 1e9) {
    put_whole(json, key, rint(value * 1e6), "e-6");
  } else {
    json_number(json, key, rint(value));
  }
}

void json_point(Json *json, const char *key, Point point) {
  json_array(json, key);
  json_number(json, NULL, point.x);
  json_number(json, NULL, point.y);
  json_end_array(json);
}

char *json_finish(Json *json) {
  if (!json->failed) return json->text;
  free(json->text);
  return NULL;
}
