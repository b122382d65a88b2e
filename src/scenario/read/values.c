#include "scenario/read/values.h"

#include "base/spelling.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct Shown {
  char text[72];
} Shown;

// A value as a message quotes it.
static Shown show(const cJSON *node) {
  Shown shown;
  const char *word = "null";
  if (cJSON_IsBool(node)) word = cJSON_IsTrue(node) ? "true" : "false";
  if (cJSON_IsArray(node)) word = "a list";
  if (cJSON_IsObject(node)) word = "an object";
  if (cJSON_IsNumber(node)) {
    (void)snprintf(shown.text, sizeof shown.text, "%.15g", node->valuedouble);
  } else if (cJSON_IsString(node)) {
    (void)snprintf(shown.text, sizeof shown.text, "the text \"%.40s\"", node->valuestring);
  } else {
    (void)snprintf(shown.text, sizeof shown.text, "%s", word);
  }
  return shown;
}

static bool is_within(const cJSON *node, Range range) {
  double value = node->valuedouble;
  return cJSON_IsNumber(node) && value >= range.min && value <= range.max &&
         (!range.whole || value == floor(value));
}

bool read_number(Source *source, const cJSON *node, Range range, double *number) {
  if (!node) return false;
  if (!is_within(node, range)) {
    source_error(source, node, "it must be a %snumber from %.16g to %.16g, not %s.",
                 range.whole ? "whole " : "", range.min, range.max, show(node).text);
    return false;
  }
  *number = node->valuedouble + 0.0; // -0 becomes 0
  return true;
}

bool read_int(Source *source, const cJSON *node, int min, int max, int *number) {
  double value = 0;
  if (!read_number(source, node, (Range){min, max, true}, &value)) return false;
  *number = (int)value;
  return true;
}

bool read_text(Source *source, const cJSON *node, const char **text) {
  if (!node) return false;
  if (!cJSON_IsString(node)) {
    source_error(source, node, "it must be text in quotes, not %s.", show(node).text);
    return false;
  }
  *text = node->valuestring;
  return true;
}

bool read_choice(Source *source, const cJSON *node, const char *const *names, int *index) {
  if (!node) return false;
  const char *word = cJSON_IsString(node) ? node->valuestring : "";
  int found = find_word(word, names);
  if (found < 0) {
    Spelling spelling = spelling_among(word, names);
    if (word[0]) {
      source_error(source, node, "\"%.60s\" is unknown.%s", word, spelling_advice(&spelling));
    } else {
      source_error(source, node, "it cannot be %s.%s", show(node).text, spelling_advice(&spelling));
    }
    return false;
  }
  *index = found;
  return true;
}

bool read_ints(Source *source, const cJSON *node, const char *shape, int count, int *numbers) {
  if (!node) return false;
  int read = 0;
  const cJSON *item = cJSON_IsArray(node) ? node->child : NULL;
  for (; item && read < count && is_within(item, (Range){-1e9, 1e9, true}); item = item->next) {
    numbers[read++] = (int)item->valuedouble;
  }
  if (read == count && !item) return true;
  source_error(source, node, "it must be %s, in whole numbers of cells.", shape);
  return false;
}

bool read_point(Source *source, const cJSON *node, Point *cell) {
  int numbers[2];
  if (!read_ints(source, node, "[x, y]", 2, numbers)) return false;
  *cell = (Point){numbers[0], numbers[1]};
  return true;
}

bool expect_list(Source *source, const cJSON *node, const char *example) {
  if (node && !cJSON_IsArray(node)) {
    source_error(source, node, "it must be a list, such as %s, not %s.", example, show(node).text);
  }
  return cJSON_IsArray(node);
}

bool expect_object(Source *source, const cJSON *node, const char *example) {
  if (node && !cJSON_IsObject(node)) {
    source_error(source, node, "it must be an object, such as %s, not %s.", example,
                 show(node).text);
  }
  return cJSON_IsObject(node);
}

void refuse_unknown_keys(Source *source, const cJSON *object, const char *const *keys) {
  FOR_EACH (member, object) {
    if (problems_full(&source->errors)) return;
    int found = find_word(member->string, keys);
    if (found >= 0 && strcmp(keys[found], member->string) == 0) continue;
    Spelling spelling = spelling_among(member->string, keys);
    Problem *problem = source_error(source, member, "\"%.60s\" is not a known key.%s",
                                    member->string, spelling_advice(&spelling));
    source_blame_key(source, problem, member);
  }
}

const cJSON *require_member(Source *source, const cJSON *object, const char *key) {
  const cJSON *member = node_member(object, key);
  if (!member) source_error(source, object, "\"%s\" is missing. Add it.", key);
  return member;
}

void *room_for_items(Source *source, const cJSON *node, int limit, size_t size) {
  int count = cJSON_GetArraySize(node);
  if (count > limit) source_error(source, node, "there are %d, and the limit is %d.", count, limit);
  return count > 0 && count <= limit ? arena_alloc(source->arena, (size_t)count, size) : NULL;
}

void *open_list(Source *source, const cJSON *node, const char *example, int limit, size_t size) {
  return expect_list(source, node, example) ? room_for_items(source, node, limit, size) : NULL;
}

bool open_object(Source *source, const cJSON *node, const char *example, const char *const *keys) {
  if (!expect_object(source, node, example)) return false;
  refuse_unknown_keys(source, node, keys);
  return true;
}
